format: 1
title: PEER set 2 case 1, three sources
sites: [{name: 1, lon: -65, lat: 0}]
hazard:
  measures: [PGA]
  unit: g
  levels: [0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1.0]
  years: 1
  max_distance_km: 500
ground_motion:
  crustal: {model: sadigh1997}
sources:
  - name: Area
    kind: zone
    type: crustal
    mag_type: Mw
    file: set2-area.geojson
    rake: 0
    rate: 0.0395
    mmax: 6.5
    mag_step: 0.01
    depth_km: [5, 6, 7, 8, 9, 10]
  - name: Fault B
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[-65.38222, 0.44966], [-64.61778, 0.44966]]
    trace_at: top
    length_km: 85
    dip: 90
    top_km: 0
    bottom_km: 12
    rake: 0
    slip_rate: 2
    balance: moment
    rupture: floating
    area: peer
    mfd: youngs
    mag: 6.75
    mag_step: 0.01
  - name: Fault C
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[-65.22484, -0.22483], [-64.77516, -0.22483]]
    trace_at: top
    length_km: 50
    dip: 90
    top_km: 0
    bottom_km: 12
    rake: 0
    slip_rate: 1
    balance: moment
    rupture: floating
    area: peer
    mfd: youngs
    mag: 6.5
    mag_step: 0.01
