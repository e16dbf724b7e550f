format: 1
title: My first map (made-up sources)
sites:
  - {name: Town hall, lon: 140.5, lat: 43.0}
map: {around_km: 40, step_deg: 0.01}
ground: {vs30: 400}
hazard:
  measures: [PGA, PGV]
  probabilities: [0.10, 0.02]         # in 50 years
ground_motion:
  crustal: {model: si1999, sigma: herp, truncate: 3}
catalogs:
  mine:
    files: [events.csv]
    mag_type: Mj
    complete: [{from: 1930, to: 2019, mag: 5.0}]
    decluster: herp
sources:
  - name: Active faults
    kind: fault
    file: faults.geojson
    type: crustal
    mag_type: Mj
    scaling: matsuda1975              # the magnitude, from the length of the trace
    activity: $CLASS                  # the attribute CLASS holds A, B or C
    defaults: {dip: 90, top_km: 3, bottom_km: 18}
  - name: Background
    kind: zone
    file: zones.geojson
    type: crustal
    mag_type: Mj                      # as the catalogue's
    catalog: mine
    events_km: [0, 25]
    smoothed: 0.5
    mmax: 7.3
    depth_km: 10
