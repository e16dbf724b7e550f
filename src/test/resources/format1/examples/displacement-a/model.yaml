# Case (a) of Takao et al. (2013): a site at the middle of a fault 22 km long.
# The paper's six curves are six faults here, each out of reach of the others' sites.
format: 1
title: Principal faulting, case (a) of Takao et al. (2013)

sites:
  - {name: Mw 6.6 every 3000 years, lon: 138.0, lat: 36.0}
  - {name: Mw 6.8 every 3000 years, lon: 138.5, lat: 36.0}
  - {name: Mw 7.0 every 3000 years, lon: 139.0, lat: 36.0}
  - {name: Mw 6.6 every 30000 years, lon: 138.0, lat: 36.5}
  - {name: Mw 6.8 every 30000 years, lon: 138.5, lat: 36.5}
  - {name: Mw 7.0 every 30000 years, lon: 139.0, lat: 36.5}

displacement:
  model: takao2013
  source_length: magnitude        # as in the paper
  step_km: 1                      # as in the paper
  max_distance_km: 20
  levels_m: {from: 0.01, to: 10, count: 31}

sources:
  - &fault
    name: Fault 1
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[138.0, 35.90107], [138.0, 36.09893]]
    mag: 6.6
    interval: 3000
  - {<<: *fault, name: Fault 2, trace: [[138.5, 35.90107], [138.5, 36.09893]], mag: 6.8}
  - {<<: *fault, name: Fault 3, trace: [[139.0, 35.90107], [139.0, 36.09893]], mag: 7.0}
  - {<<: *fault, name: Fault 4, trace: [[138.0, 36.40107], [138.0, 36.59893]], mag: 6.6, interval: 30000}
  - {<<: *fault, name: Fault 5, trace: [[138.5, 36.40107], [138.5, 36.59893]], mag: 6.8, interval: 30000}
  - {<<: *fault, name: Fault 6, trace: [[139.0, 36.40107], [139.0, 36.59893]], mag: 7.0, interval: 30000}
