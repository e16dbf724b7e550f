# The keys and input formats of release 1.1. Everything is made up.
format: 1
title: NGA models, a workbook and a KML
language: ja
sites: sites.xlsx
map: {bounds: [140.3, 42.8, 140.9, 43.2], step_deg: 0.2, mask: land, measures: [PGA], breaks: {PGA: [100, 200, 300, 400]}}
ground: {vs30: 450, z1_m: 200, z2p5_km: 1.2, vs30_measured: true, backarc: false}
hazard: {measures: [PGA, SA(1.0)], return_periods: [475, 2475], fractiles: [0.5], mean: probabilities, max_distance_km: 120}
logic_tree:
  crust: {chiou: 0.6, campbell: 0.4}
  depths: {fitted: 0.5, counted: 0.5}
ground_motion:
  crustal: {model: {by: crust, chiou: chiou2014, campbell: campbell2014}, truncate: 3}
  slab: {model: bchydro2016, truncate: 3}
catalogs:
  mine: {files: [events.csv], mag_type: Mj, complete: [{from: 1930, to: 2019, mag: 5.0}], decluster: herp}
sources:
  - {name: Fault, kind: fault, file: fault.kml, type: crustal, mag_type: Mw, mag: 7, interval: 2000, dip: 45, dip_dir: E, top_km: 2, bottom_km: 16}
  - {name: Background, kind: zone, file: zones.geojson, type: crustal, mag_type: Mj, catalog: mine, mmax: 7.2, mag_step: 0.55,
     depth_km: {by: depths, fitted: fit, counted: events}}
  - {name: Slab, kind: zone, type: slab, mag_type: Mw, polygon: [[140, 42], [141.5, 42], [141.5, 43.5], [140, 43.5]], rate: 0.1, mmax: 7.4, depth_km: 100}
assumptions:
  - {key: interval, text: made up}
