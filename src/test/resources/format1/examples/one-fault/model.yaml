# The smallest model: one made-up fault and one site.
format: 1
title: One fault (made up)

sites:
  - {name: Site, lon: 140.0, lat: 36.0}
ground: {vs30: 760}

hazard:
  measures: [PGA]
  probabilities: [0.10, 0.02]     # in 50 years

ground_motion:
  crustal: {model: zhao2006, truncate: 3}

sources:
  - name: Fault
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[140.1, 35.85], [140.1, 36.15]]
    dip: 90
    top_km: 2
    bottom_km: 17
    mag: 6.8
    interval: 300                 # years between earthquakes
