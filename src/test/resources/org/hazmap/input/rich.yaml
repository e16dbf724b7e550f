format: 1
title: Most keys
language: en
sites:
  - {name: A, lon: 140, lat: 36, vs30: 500}
map: {bounds: [139.95, 35.95, 140.05, 36.05], step_deg: 0.1, groups: true, branches: [size], fractiles: []}
ground: {vs30: {by: size, small: 400, large: 760}, z1400_m: 100}
hazard:
  measures: [PGA]
  unit: cm/s2
  levels: {from: 10, to: 1000, count: 3}
  years: 30
  start: 2027
  max_distance_km: 100
  probabilities: [0.1]
  thresholds: {PGA: [300]}
  fractiles: [0.5]
  design_spectra: [ss.csv]
  rank: {measure: PGA, annual_rate: 1e-4}
displacement: {model: takao2013, levels_m: [0.1, 1], step_km: 1, on_fault_m: 50, annual_rates: [1e-6]}
logic_tree:
  size: {small: 1/2, large: 1/2}
  pace: {by: size, small: {slow: 1}, large: {slow: 0.3, fast: 0.7}}
ground_motion:
  crustal: &a {model: zhao2006, truncate: 3, regions: [{area: [140, 36, 141, 37], mag: [5, 7], factor: 1.2}]}
  interface: {model: noda2002, sigma: 0.5}
catalogs:
  jma: {files: [events.csv], mag_type: Mj, decluster: herp, complete: [{from: 1926, to: 2010, mag: 5}]}
sources:
  - {name: Mapped, kind: fault, file: faults.geojson, where: class = 'B', type: crustal, mag_type: Mj, group: G,
     dip: 60, dip_dir: E, defaults: {top_km: 3, bottom_km: 18}, scaling: irikura2001, mag_round: 0.1,
     mag_floor: 6.8, activity: $class}
  - {name: Renewing, kind: fault, type: crustal, mag_type: Mw, group: G, trace: [[140, 36.1], [140.1, 36.2]],
     dip: 90, top_km: 0, width_km: 12, mag: 6.8, interval: 100, last: 1950, alpha: 0.3}
  - {name: Joint, kind: fault, type: crustal, mag_type: Mj, group: G, joins: [F, Renewing], share: 1/6, scaling: matsuda1975}
  - {name: Floating, kind: fault, type: crustal, mag_type: Mw, group: G, trace: [[139.8, 36], [139.8, 36.1]],
     dip: 45, dip_dir: 270, top_km: 2, bottom_km: 10, rupture: floating, area: wells1994, aspect: 2, rake: 0,
     mfd: youngs, mmin: 5.5, mmax: 6.5, mag_step: 0.5, b: 0.9, slip_rate: 1, length_km: 11}
  - {name: Trough, kind: fault, type: interface, mag_type: Mw, group: P, prob: 0.2, prob_years: 30, surface: plate.csv,
     parts: [{name: w, polygon: [[140.2, 35.6], [140.3, 35.6], [140.3, 35.7]]},
             {name: e, trace: [[140.4, 35.5], [140.6, 35.6]], dip: 15, dip_dir: N, top_km: 10, width_km: 30, trace_at: top}],
     patterns: [{weight: 0.4, ruptures: [{segments: [w, e], mag: 8}]}, {weight: 0.6, ruptures: [{segments: w, mag: 7.5}]}]}
  - {name: Locked, kind: fault, type: interface, mag_type: Mw, group: P, trace: [[140.4, 36], [140.4, 36.2]], dip: 20,
     dip_dir: W, top_km: 10, width_km: 20, mags: [7, 7.5], rates: [0.01, 0.001], asperities: [{along: [0, 0.5], down: [0.2, 0.6], slip: 2}]}
  - {name: Counted, kind: zone, type: crustal, mag_type: Mj, group: G, polygon: [[139.9, 36], [140.1, 36], [140.1, 36.1]],
     catalog: jma, events_km: [0, 25], smoothed: 0.5, smooth_km: 25, mmax: largest, mag_floor: 6, mag_step: 0.5,
     depth_km: 12, thinning: {5: 1, 7: 0}, when: {pace: slow}}
  - {name: Points, kind: grid, file: grid.csv, type: crustal, mag_type: Mw, group: G, logic_tree: {own: {a: 0.5, b: 0.5}},
     mfd: normal, mag: 6.5, mag_sd: 0.3, mmin: 6, mmax: {by: own, a: 7, b: 7.5}, mag_step: 0.5, top_km: 2, bottom_km: 6,
     planes_at: 7, strike: 30, dip: 50, area: peer}
