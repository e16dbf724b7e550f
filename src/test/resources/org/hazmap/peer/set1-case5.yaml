format: 1
title: PEER set 1 case 5, truncated exponential
sites: fault-sites.csv
hazard:
  measures: [PGA]
  unit: g
  levels: [0.001, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1.0]
  years: 1
  max_distance_km: 500
ground_motion:
  crustal: {model: sadigh1997, sigma: 0}
sources:
  - name: Fault 1
    kind: fault
    type: crustal
    mag_type: Mw
    trace: [[-122.0, 38.2248], [-122.0, 38.0]]
    trace_at: top
    length_km: 25
    dip: 90
    top_km: 0
    bottom_km: 12
    rake: 0
    slip_rate: 2
    balance: moment
    rupture: floating
    area: peer
    mmax: 6.5
    mag_step: 0.01
