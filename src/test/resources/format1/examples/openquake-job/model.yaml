# Converted from job.ini. Assumed, approximated or left out:

format: 1
title: small
sites:
  - {name: site 1, lon: 140.5, lat: 43, vs30: 500, vs30_measured: false}
  - {name: site 2, lon: 140.2, lat: 42.9, vs30: 500, vs30_measured: false}
hazard:
  measures: [PGA, SA(1.0)]
  unit: g
  levels:
    PGA: [0.005098581, 0.006799067, 0.009066702, 0.01209064, 0.01612313, 0.02150054, 0.02867143, 0.03823396, 0.05098581, 0.06799067, 0.09066702, 0.1209064, 0.1612313, 0.2150054, 0.2867143, 0.3823396, 0.5098581, 0.6799067, 0.9066702, 1.209064, 1.612313, 2.150054, 2.867143, 3.823396, 5.098581]
    SA(1.0): [0.005098581, 0.006799067, 0.009066702, 0.01209064, 0.01612313, 0.02150054, 0.02867143, 0.03823396, 0.05098581, 0.06799067, 0.09066702, 0.1209064, 0.1612313, 0.2150054, 0.2867143, 0.3823396, 0.5098581, 0.6799067, 0.9066702, 1.209064, 1.612313, 2.150054, 2.867143, 3.823396, 5.098581]
  years: 50
  probabilities: [0.1, 0.02]
  mean: rates
  disaggregate: []
  max_distance_km: 200
ground_motion: {Active Shallow Crust: {model: chiou2014, interpolate: coefficients, truncate: 3}}
openquake:
  rupture_mesh_spacing: 0.5
  width_of_mfd_bin: 0.1
  area_source_discretization: 2
  maximum_distance: 200
  pointsource_distance: 1000
  uniform_hazard_spectra: true
sources: [{name: job_sources.xml, kind: nrml, file: model-job_sources.xml}]
