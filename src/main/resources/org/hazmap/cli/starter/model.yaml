# A model to start from. Its fault and zone are made up: replace them with your own.
#   hazmap check .      looks for mistakes
#   hazmap run .        writes curves, maps, report.html and a QGIS project
# Paths start at this file. Distances are in km, and places are [longitude, latitude].
format: 1
title: My first model

# Where curves and spectra are computed. Or a file of points:  sites: sites.csv
sites:
  - {name: Harbour, lon: 140.51, lat: 43.04}

# Leave this out for no map. Or:  {bounds: [139.5, 42, 142, 44], mesh: 1km, mask: land}
map: {around_km: 30, step_deg: 0.01}

# The mean shear-wave speed of the top 30 m, in m/s: a number, a GeoTIFF or a table.
ground: {vs30: 760}

hazard:
  measures: [PGA, SA(0.2), SA(1.0)]   # in cm/s2; some models also have PGV and IJMA
  years: 50
  max_distance_km: 150
  probabilities: [0.10, 0.02]         # in those years: a map and a spectrum for each
  fractiles: [0.16, 0.84]             # of the logic tree

# What you are unsure of. Any value below may be {by: SET, BRANCH: value, ...}.
logic_tree:
  largest: {low: 1/2, high: 1/2}

# One entry for each type of source: crustal, interface or slab.
ground_motion:
  crustal: {model: zhao2006, truncate: 3}

sources:
  - name: Coastal fault
    kind: fault
    type: crustal
    mag_type: Mj
    # Or one fault for each line of a layer:  file: faults.shp
    # An attribute named like a key gives its value; so does  dip: $MY_FIELD
    trace: [[140.35, 42.85], [140.40, 43.05]]
    dip: 60
    dip_dir: W
    top_km: 3
    bottom_km: 18
    scaling: matsuda1975              # magnitude from length; or  mag: 7.1
    slip_rate: 0.25                   # mm a year; or  interval: 5000

  - name: Background
    kind: zone
    type: crustal
    mag_type: Mj
    polygon: [[138, 41], [143, 41], [143, 45], [138, 45]]   # or  file: zones.shp
    rate: 0.3                         # events a year from mmin to mmax; or from a catalogue
    mmin: 5.0
    mmax: {by: largest, low: 6.8, high: 7.3}
    b: 0.9
    depth_km: 10
