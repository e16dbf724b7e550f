# Converted from jshis. Assumed, approximated or left out:
# * LEFT OUT: faults whose chance HERP did not evaluate (XXX) (F900401)
# * LEFT OUT: shapes that have no row of activity (G900003)
# * NIED's terms forbid passing on this folder or the files that it was made from; results may be
#   published, with credit to HERP and J-SHIS
#
# To add a fault of your own, put an entry like this first under `sources`:
#   - {name: My fault, kind: fault, group: own, type: crustal, mag: 7.0, mag_type: Mj,
#      trace: [[140.9, 38.2], [140.9, 38.45]], dip: 90, top_km: 3, bottom_km: 18, interval: 5000}
# HERP's sources are rows of the tables here, whose `code` names a shape in planes.geojson (top
# edges) or points.csv. Those two and the grids open in QGIS; `hazmap sources` draws everything.
# A ground-motion model other than si1999 needs Vs30: add `vs30: vs30.tif` to `ground`.

format: 1
title: "HERP's national model (J-SHIS P-Y2017_M9, average case, from 2017-01-01)"
sites: sites.csv
ground: {amplification: amplification.tif}
hazard:
  measures: [IJMA, PGV]
  levels:
    IJMA: [3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7]
    PGV: [2, 5, 10, 15, 20, 30, 40, 50, 60, 80, 100, 150, 200, 300]
  years: 30
  max_distance_km: 1000
  probabilities: [0.03, 0.06]
  thresholds: {IJMA: [4.5, 5, 5.5, 6]}
  disaggregate: [IJMA]
ground_motion:
  crustal: {model: si1999, intensity: fujimoto2005, sigma: herp_shallow, truncate: 3}
  subduction NE:
    model: si1999
    intensity: midorikawa1999
    sigma: herp_subduction
    truncate: 3
    anomalous: NE
    anomalous_everywhere: true
  subduction: {model: si1999, intensity: midorikawa1999, sigma: herp_subduction, truncate: 3}
  subduction SW:
    model: si1999
    intensity: midorikawa1999
    sigma: herp_subduction
    truncate: 3
    anomalous: SW
    anomalous_everywhere: true
sources:
  - name: Invented trough
    kind: fault
    group: I
    type: interface
    motion: subduction
    mag_type: Mw
    shapes: points.csv
    once: [0.425, 0.742]
    once_years: [30, 50]
    patterns:
      - {weight: 0.0125, ruptures: [{segments: ANN10, mag: 8.6, focal_depth_km: 13}]}
      - {weight: 0.0125, ruptures: [{segments: ANN11, mag: 7.9, focal_depth_km: 24}]}
      - {weight: 0.0125, ruptures: [{segments: ANN12, mag: 8.2, focal_depth_km: 14}]}
      - {weight: 0.0125, ruptures: [{segments: ANN13, mag: 8.4, focal_depth_km: 19}]}
      - {weight: 0.1625, ruptures: [{segments: ANN20, mag: 8.5, focal_depth_km: 28}]}
      - {weight: 0.1625, ruptures: [{segments: ANN21, mag: 8.5, focal_depth_km: 9}]}
      - {weight: 0.0125, ruptures: [{segments: ANN30, mag: 8.3, focal_depth_km: 26}]}
      - {weight: 0.0125, ruptures: [{segments: ANN31, mag: 8.3, focal_depth_km: 13}]}
      - {weight: 0.025, ruptures: [{segments: ANN40, mag: 8.5, focal_depth_km: 12}]}
      - {weight: 0.025, ruptures: [{segments: ANN41, mag: 8.6, focal_depth_km: 11}]}
      - {weight: 0.05, ruptures: [{segments: ANN50, mag: 8.4, focal_depth_km: 25}]}
      - {weight: 0.05, ruptures: [{segments: ANN60, mag: 8, focal_depth_km: 19}, {segments: ANN70, mag: 8.2, focal_depth_km: 20}]}
      - {weight: 0.325, ruptures: [{segments: ANN80, mag: 8.2, focal_depth_km: 11}, {segments: ANN70, mag: 8.2, focal_depth_km: 20}]}
      - {weight: 0.025, ruptures: [{segments: ANN60, mag: 8, focal_depth_km: 19}, {segments: ANN90, mag: 8.8, focal_depth_km: 20}]}
      - {weight: 0.1, ruptures: [{segments: ANN80, mag: 8.2, focal_depth_km: 11}, {segments: ANN90, mag: 8.8, focal_depth_km: 20}]}
  - name: Invented small trough
    kind: fault
    group: I
    type: interface
    motion: subduction NE
    mag_type: Mw
    shapes: points.csv
    once: [0.13, 0.232]
    once_years: [30, 50]
    patterns:
      - {weight: 0.37, ruptures: [{segments: ASG01, mag: 8.1, focal_depth_km: 14}]}
      - {weight: 0.06, ruptures: [{segments: ASG02, mag: 7.9, focal_depth_km: 13}]}
      - {weight: 0.3, ruptures: [{segments: ASG03, mag: 8.1, focal_depth_km: 16}]}
      - {weight: 0.05, ruptures: [{segments: ASG04, mag: 7.7, focal_depth_km: 22}]}
      - {weight: 0.03, ruptures: [{segments: ASG05, mag: 8.1, focal_depth_km: 14}]}
      - {weight: 0.01, ruptures: [{segments: ASG06, mag: 8, focal_depth_km: 14}]}
      - {weight: 0.01, ruptures: [{segments: ASG07, mag: 8.1, focal_depth_km: 17}]}
      - {weight: 0.02, ruptures: [{segments: ASG08, mag: 7.6, focal_depth_km: 23}]}
      - {weight: 0.11, ruptures: [{segments: ASG09, mag: 7.9, focal_depth_km: 21}]}
      - {weight: 0.04, ruptures: [{segments: ASG10, mag: 7.6, focal_depth_km: 13}]}
  - name: Both invented blocks
    kind: fault
    group: I
    type: interface
    motion: subduction NE
    mag_type: Mw
    shapes: points.csv
    once_years: [30, 50]
    pair:
      - {segments: ATKCH, mag: 7.8, focal_depth_km: 34, once: [0.453, 0.758]}
      - {segments: ANMRO, mag: 7.7, focal_depth_km: 28, once: [0.672, 0.895]}
    together: {segments: ATNI1, mag: 8.2, focal_depth_km: 32, once: [0.0508, 0.113]}
  - name: Evaluated offshore earthquakes
    kind: fault
    file: evaluated-offshore-earthquakes.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: [planes.geojson, points.csv]
    once_years: [30, 50]
  - name: Major active faults
    kind: fault
    file: major-active-faults.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: planes.geojson
    once_years: [30, 50]
  - name: Other active faults
    kind: fault
    file: other-active-faults.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: planes.geojson
  - name: Evaluated areas
    kind: zone
    file: evaluated-areas.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: planes.geojson
    mag_type: Mw
    once_years: [30, 50]
  - name: Faint-trace earthquakes
    kind: fault
    file: faint-traces.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: planes.geojson
    mag_at: steps
    mag_step: 0.1
  - name: Large background earthquakes
    kind: zone
    file: large-background.csv
    group: $group
    type: $type
    motion: $motion
    shape: $code
    shapes: planes.geojson
    mag_type: Mw
  - name: Background LND_CGR5 CRUST
    kind: grid
    file: grid-lnd-cgr5-crust.csv
    group: III
    type: crustal
    motion: $motion
    mag_type: Mj
    mag_at: steps
    mag_step: 0.1
  - name: Background LND_CYNG INTER
    kind: grid
    file: grid-lnd-cyng-inter.csv
    group: III
    type: interface
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
  - name: Background PSE_CPCF INTER
    kind: grid
    file: grid-pse-cpcf-inter.csv
    group: II
    type: interface
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
  - name: Background PSE_CPCF INTRA
    kind: grid
    file: grid-pse-cpcf-intra.csv
    group: II
    type: slab
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
  - name: Background PSE_CPHL INTER
    kind: grid
    file: grid-pse-cphl-inter.csv
    group: II
    type: interface
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
  - name: Background PSE_CPHL INTRA
    kind: grid
    file: grid-pse-cphl-intra.csv
    group: II
    type: slab
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
  - name: Background PSE_CURA CRUST
    kind: grid
    file: grid-pse-cura-crust.csv
    group: II
    type: crustal
    motion: $motion
    mag_type: Mw
    mag_at: steps
    mag_step: 0.1
    planes_at: 0
    plane_shape: disc
    area: peer
assumptions:
  - {key: patterns, text: "the Nankai Trough (ANNKI) has the built-in weights of 2017, matched to its ruptures by their order", unconfirmed: true}
  - {key: patterns, text: "the Sagami Trough (ASGMI) has built-in weights that were recalled from HERP's maps of 2014", unconfirmed: true}
  - {key: pair, text: "ATNI1 is ATKCH and ANMRO (Tokachi-oki and Nemuro-oki) together, and their own chances include it"}
  - {key: once, text: "an earthquake that is not Poisson comes at most once in the window, with the chance that is listed", unconfirmed: true}
  - {key: focal_depth_km, text: "a fault of several planes has the mean depth of their centres, by area", unconfirmed: true}
  - {key: shapes, text: "a faint-trace earthquake breaks all its fault's planes, at every magnitude", unconfirmed: true}
  - {key: mmax, text: "LND_CGR5 CRUST goes up to M7.3, from the built-in table of 2017"}
  - {key: mmax, text: "LND_CGR5 CRUST, zone 22, 23, 25, goes up to M7.5, from the built-in table of 2017", unconfirmed: true}
  - {key: mag_at, text: "the magnitudes of grids and faint traces run in steps of 0.1 with both ends included, and act at those very values", unconfirmed: true}
  - {key: mmax, text: "LND_CYNG INTER goes up to M7.3, from the built-in table of 2017"}
  - {key: mmax, text: "PSE_CPHL INTER, zone 2, goes up to M6.9, from the built-in table of 2017", unconfirmed: true}
  - {key: mmax, text: "PSE_CPHL INTRA, zone 2, goes up to M7.2, from the built-in table of 2017", unconfirmed: true}
  - {key: mmax, text: "PSE_CPHL INTRA, zone 4, goes up to M8, from the built-in table of 2017", unconfirmed: true}
  - {key: mmax, text: "PSE_CURA CRUST goes up to M7.1, from the built-in table of 2017", unconfirmed: true}
  - {key: intensity, text: "categories I and II take the relation of Midorikawa et al. (1999), and III that of Fujimoto and Midorikawa (2005)", unconfirmed: true}
