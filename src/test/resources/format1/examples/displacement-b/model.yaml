# Case (b) of Takao et al. (2013): a site on no fault, with four faults 5 and 10 km away.
format: 1
title: Distributed faulting, case (b) of Takao et al. (2013)

sites:
  - {name: Site, lon: 138.0, lat: 36.0}
map: {around_km: 15, step_m: 250}

displacement:
  model: takao2013
  cell_m: 500
  source_length: magnitude        # as in the paper
  step_km: 1                      # as in the paper
  levels_m: {from: 0.01, to: 10, count: 31}
  thresholds_m: [0.1]             # a map of the rate of exceeding this
  annual_rates: [1e-7]            # a map of the displacement with this rate

sources:
  - &fault
    name: Fault 1                 # 5 km west
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[137.94442, 35.90107], [137.94442, 36.09893]]
    mag: 6.8
    interval: 3000
  # 5 km east
  - {<<: *fault, name: Fault 2, trace: [[138.05558, 35.90107], [138.05558, 36.09893]], interval: 30000}
  # 10 km east
  - {<<: *fault, name: Fault 3, trace: [[138.11116, 35.90107], [138.11116, 36.09893]]}
  # 10 km west
  - {<<: *fault, name: Fault 4, trace: [[137.88884, 35.90107], [137.88884, 36.09893]], interval: 30000}
