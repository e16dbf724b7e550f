# Five sites compared for shaking and for fault displacement. The sites, the faults and every
# rate are made up; only the place is real.
format: 1
title: Five candidate sites (made up)

sites: sites.geojson              # four points and a polygon, each with its own vs30
map:
  bounds: [139.8, 42.35, 140.9, 43.0]
  step_deg: 0.005
  mask: land                      # the built-in coast
  measures: [PGA]
  fractiles: []
ground: {vs30: 760}               # for the map

hazard:
  measures: [PGA, SA(0.1), SA(0.2), SA(0.5), SA(1.0), SA(2.0)]
  annual_rates: [1e-3, 1e-4]
  fractiles: [0.16, 0.5, 0.84]
  max_distance_km: 150
  rank: {measure: PGA, annual_rate: 1e-4}

displacement:
  model: takao2013
  cell_m: 100                     # the size of the building
  thresholds_m: [0.1]
  annual_rates: [1e-5]

logic_tree:
  sigma: {published: 1/2, narrow: 1/2}
  relation: {matsuda: 1/2, takemura: 1/2}
  largest: {low: 1/2, high: 1/2}

ground_motion:
  crustal:
    model: zhao2006
    sigma: {by: sigma, published: model, narrow: 0.55}
    truncate: 3

sources:
  - name: Faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: faults.geojson          # gives dip, dip_dir and the two slip rates
    top_km: 2
    bottom_km: 17
    scaling: {by: relation, matsuda: matsuda1975, takemura: takemura1998}
    logic_tree:
      slip: {low: 1/2, high: 1/2}
    slip_rate: {by: slip, low: $slip_low, high: $slip_high}

  - name: Background
    kind: zone
    type: crustal
    mag_type: Mj
    polygon: [[137.8, 40.9], [142.9, 40.9], [142.9, 44.5], [137.8, 44.5]]
    rate: 0.6
    mmax: {by: largest, low: 6.8, high: 7.3}
    depth_km: 10
