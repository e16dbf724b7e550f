# Made up. The launcher runs it once, to find the classes that a typical run loads.
format: 1
sites: sites.csv
map: {around_km: 10, step_deg: 0.05}
ground: {vs30: 760}
hazard: {measures: [PGA, SA(1.0)], probabilities: [0.1], fractiles: [0.5], max_distance_km: 60}
logic_tree:
  motion: {zhao: 1/2, morikawa: 1/2}
ground_motion:
  crustal: {model: {by: motion, zhao: zhao2006, morikawa: morikawa2013}, truncate: 3}
sources:
  - {kind: fault, file: faults.geojson, type: crustal, mag_type: Mj, scaling: matsuda1975}
  - {kind: grid, file: sites.csv, type: crustal, mag_type: Mw, rate: 0.01, mmax: 6, depth_km: 10}
  - kind: zone
    polygon: [[140.4, 42.9], [140.7, 42.9], [140.6, 43.2]]
    type: crustal
    mag_type: Mj
    rate: 0.01
    mmax: 6
    depth_km: 20
