format: 1
title: PEER set 1 case 10, an area
sites: area-sites.csv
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
    file: set1-area.geojson
    rake: 0
    rate: 0.0395
    mmax: 6.5
    mag_step: 0.01
    depth_km: 5
