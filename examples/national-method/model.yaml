# The method of HERP's national maps (2013) on a small region. The catalogue, the plate and
# every source are made up or schematic, so these are not HERP's maps and say nothing of any place.
format: 1
title: The national-map method (made-up sources and catalogue)

sites:
  - {name: Coast, lon: 144.3, lat: 43.02}
  - {name: Inland, lon: 143.45, lat: 43.0}
  - {name: Shikoku, lon: 133.5, lat: 33.5}   # off the map; only the Nankai Trough reaches it
map:
  bounds: [143.375, 42.85, 144.375, 43.15]
  mesh: 1km                       # JIS X 0410
  mask: land
  groups: true                    # maps of each category, and of the one that dominates
  branches: [model]               # maps of each of the three models
  measures: [IJMA]
ground: {vs30: 400}               # engineering bedrock

hazard:
  measures: [IJMA, PGV]
  years: 30
  start: 2013
  probabilities: [0.03]
  thresholds: {IJMA: [5.5]}       # the lower edge of intensity 6 lower

# HERP compares the three and gives them no weights; equal ones make the mean.
logic_tree:
  model: {conventional: 1/3, revised: 1/3, reference: 1/3}

ground_motion:
  crustal: {model: si1999, intensity: fujimoto2005, sigma: herp_shallow, truncate: 3}
  interface: &subduction {model: si1999, intensity: midorikawa1999, sigma: herp_subduction, truncate: 3}
  slab: *subduction

assumptions:
  - {key: intensity, unconfirmed: true, text: "the relation of each category, inferred from HERP's published values"}
  - {key: shapes, text: "the Nankai Trough is schematic, and its magnitudes and focal depths are made up"}

# Rates are the mean of a long catalogue of moderate events and a short one of small events.
catalogs:
  moderate: &catalogue
    files: [made-up-catalogue.csv]
    mag_type: Mj
    complete: [{from: 1926, to: 2010, mag: 5.0}]
    decluster: herp
  small: {<<: *catalogue, complete: [{from: 1983, to: 2010, mag: 4.0}]}

sources:
  # Category I: great earthquakes that repeat. The reference model has them in its background.
  # These two patches of the plate break together one time in six.
  - name: West patch
    <<: &great
      group: Category I
      kind: fault
      type: interface
      mag_type: Mw
      when: {model: [conventional, revised]}
    polygon: [[143.7, 41.7], [144.8, 42.1], [144.4, 42.6], [143.3, 42.2]]
    surface: plate-placeholder.csv
    mag: 8.0
    interval: 90
    last: 1970
  - {<<: *great, name: East patch, polygon: [[144.8, 42.1], [145.9, 42.5], [145.5, 43.0], [144.4, 42.6]],
     surface: plate-placeholder.csv, mag: 7.9, interval: 90, last: 1950}
  - {<<: *great, name: Both patches, joins: [West patch, East patch], share: 1/6, mag: 8.3}
  # Each time, this one breaks by one of its patterns.
  - <<: *great
    name: Trench
    surface: plate-placeholder.csv
    parts:
      - {name: west, polygon: [[144.1, 41.35], [145.15, 41.7], [144.8, 42.1], [143.7, 41.7]]}
      - {name: east, polygon: [[145.15, 41.7], [146.2, 42.15], [145.9, 42.5], [144.8, 42.1]]}
    interval: 200
    last: 1850
    patterns:
      - {weight: 0.3, ruptures: [{segments: [west, east], mag: 8.2}]}
      - {weight: 0.7, ruptures: [{segments: west, mag: 7.9}, {segments: east, mag: 7.9}]}
  # The Nankai Trough, in all three models. HERP's 15 patterns are cut down to their two kinds.
  - name: Nankai Trough
    group: Category I
    kind: fault
    type: interface
    mag_type: Mw
    shapes: nankai-schematic.csv
    once: 0.665                   # from 2013, by HERP's renewal parameters: see the README
    once_years: 30
    patterns:
      - {weight: 0.5, ruptures: [{segments: [east, west], mag: 8.7, focal_depth_km: 20}]}
      - weight: 0.5
        ruptures:
          - {segments: east, mag: 8.3, focal_depth_km: 18}
          - {segments: west, mag: 8.5, focal_depth_km: 22}

  # Category II: the plate's other earthquakes.
  # An evaluated earthquake that may strike anywhere in an area. The later models drop it, and
  # raise the background's largest magnitude instead.
  - name: Evaluated M7
    <<: &offshore
      group: Category II
      kind: zone
      type: interface
      mag_type: Mj
      polygon: [[142.8, 41.9], [144.6, 41.1], [146.6, 42.2], [145.6, 43.1]]
      surface: plate-placeholder.csv
    when: {model: conventional}
    mfd: uniform
    mmin: 7.1
    mmax: 7.6
    prob: 0.6
    prob_years: 30
  - <<: *offshore
    name: Interface background
    catalog: [moderate, small]
    plate_km: [-8, 8]             # events within 8 km of the plate's top
    smoothed: 0.5
    mmax: {by: model, conventional: 7.0, revised: 7.9, reference: 9.0}
    planes_at: 7.6
    area: peer
  - <<: *offshore
    name: Slab background
    type: slab
    polygon: [[142.8, 41.9], [145.6, 43.1], [145.0, 44.0], [142.4, 43.0]]
    below_km: 20
    catalog: [moderate, small]
    plate_km: [8, 50]
    smoothed: 0.5
    mmax: {by: model, conventional: 7.5, revised: 8.2, reference: 8.2}
    planes_at: 7.6
    area: peer

  # Category III: the land plate.
  - name: Major fault
    <<: &fault
      group: Category III
      kind: fault
      type: crustal
      mag_type: Mj
      trace: [[143.5, 42.82], [143.56, 43.0], [143.55, 43.2]]
      dip: 45
      dip_dir: E
      top_km: 3
      bottom_km: 18
      scaling: matsuda1975
      interval: 2000
    elapsed: 2200
  # Smaller earthquakes on the same fault, whose traces are too faint to be found.
  - {<<: *fault, name: Faint-trace events, when: {model: [revised, reference]}, rupture: floating, area: peer,
     mfd: gr, mmin: 6.8, mag_cap: 7.4, share: 0.5}
  - name: Crustal background
    group: Category III
    kind: zone
    type: crustal
    mag_type: Mj
    polygon: [[142.4, 42.2], [145.4, 43.1], [145.0, 44.0], [142.4, 44.0]]
    catalog: [moderate, small]
    events_km: [0, 25]
    smoothed: 0.5
    mmax: {by: model, conventional: 6.8, revised: 7.3, reference: 7.3}
    depth_km: 10
