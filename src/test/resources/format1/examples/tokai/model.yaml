# The logic tree and every source of the Tokai No.2 study. This is not the licensee's result:
# zone rates and corrections are placeholders, and README.md lists what is assumed.
format: 1
title: Tokai No.2 (placeholder rates; not the licensee's result)

sites:
  - {name: Tokai No.2, lon: 140.612, lat: 36.466}

hazard:
  # The control periods of Noda et al. (2002), horizontal and vertical.
  measures: [SA(0.02), SA(0.09), SA(0.13), SA(0.3), SA(0.6), SA(1.0), SA(2.0), SA(5.0),
             SA_V(0.02), SA_V(0.09), SA_V(0.13), SA_V(0.3), SA_V(0.6), SA_V(1.0), SA_V(2.0), SA_V(5.0)]
  years: 50
  max_distance_km: 200
  annual_rates: [1e-3, 1e-4, 1e-5, 1e-6]
  fractiles: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
  design_spectra: {Placeholder design spectrum: design-placeholder.csv}
  rank: {measure: SA(0.02), annual_rate: 1e-4}

logic_tree:
  # Specific sources: from the licensee's surveys, or as HERP (2012) has them.
  faults: {survey: 0.5, herp: 0.5}
  f1: {part: 0.9, whole: 0.1}                     # without or with the Shionohira fault of 2011
  relation: {matsuda: 0.5, takemura: 0.5}
  # Zones, and their largest magnitudes.
  zones: {survey: 0.5, herp: 0.5}
  zone2: {low: 0.67, high: 0.33}
  zone4: {low: 0.5, high: 0.5}
  largest: {median: 0.5, low: 0.25, high: 0.25}
  herp_model: {model1: 0.5, model2: 0.5}
  # Ground motion.
  kashima: {small: 0.5, large: 0.5}               # the area off Kashima that is corrected
  inland: {plain: 0.5, corrected: 0.5}
  tohoku_sigma: {usual: 0.5, observed: 0.5}

# PLACEHOLDERS: every `factor`, each sigma of 0.4, the box on the Fukushima-Ibaraki border and
# the Tohoku spectrum. The study only plots them.
ground_motion:
  interface: &noda {model: noda2002, sigma: 0.5, truncate: 3}
  offshore:
    <<: *noda
    regions:
      - area: {by: kashima, small: [141.0, 36.3, 141.2, 36.6], large: [140.9, 36.2, 141.3, 36.7]}
        factor: 2
        sigma: 0.4
  slab: {<<: *noda, factor: 1.5, sigma: 0.4}
  crustal: &crustal {<<: *noda, inland: {by: inland, plain: false, corrected: true}}
  border: {<<: *noda, factor: 1.2, sigma: 0.4}
  crustal_zones:
    <<: *crustal
    regions: [{area: [140.55, 36.65, 140.95, 37.1], factor: 1.2, sigma: 0.4, inland: false}]
  tohoku:
    model: spectrum
    medians:
      horizontal: {0.02: 400, 0.1: 1000, 0.3: 1000, 1: 400, 5: 50}
      vertical: {0.02: 300, 0.1: 700, 0.3: 700, 1: 250, 5: 30}
    sigma: {by: tohoku_sigma, usual: 0.5, observed: 0.4}
    truncate: 3

sources:
  # Crustal faults. The layer gives the study's length, Xeq and interval, so the traces are only
  # for show. It also gives a magnitude where the printed one does not follow from the length.
  - name: Surveyed faults
    group: active faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/tokai-faults.shp
    where:
      by: f1
      part: "model = 'survey' AND (extent IS NULL OR extent = 'part')"
      whole: "model = 'survey' AND (extent IS NULL OR extent = 'whole')"
    when: {faults: survey}
    motion: $motion                               # crustal, or border
    mag: {by: relation, matsuda: $m_matsuda, takemura: $m_takemura}
    defaults:
      scaling: {by: relation, matsuda: matsuda1975, takemura: takemura1998}
      mag_floor: {by: relation, matsuda: 6.8, takemura: 6.9}
  - name: HERP faults
    group: active faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/tokai-faults.shp
    where: "model = 'herp'"
    when: {faults: herp}
    motion: $motion
    scaling: matsuda1975

  # Great plate-boundary earthquakes.
  - name: Kanto
    <<: &great {group: plate earthquakes, kind: fault, type: interface, mag_type: Mj}
    xeq_km: 162
    mfd: uniform
    mmin: 7.9
    mmax: 8.2
    prob: 0.01
    prob_years: 50
  - {<<: *great, name: Off Ibaraki, when: {faults: herp}, xeq_km: 103, mag: 7.0, interval: 21}
  - <<: *great
    name: Tohoku type
    polygon: [[141.0, 36.0], [142.8, 35.8], [143.9, 38.4], [141.6, 38.4]]   # its southern part, schematic
    surface: plate-placeholder.csv
    mag_type: Mw
    mag: 9.0
    interval: 600
    elapsed: 6                                    # from March 2011 to March 2017
    motion: tohoku

  # Zones of the subducting plates. PLACEHOLDERS: every rate (M 5 and more), and the depths.
  - name: Plate zone 1
    <<: &survey_zone
      group: plate zones
      kind: zone
      type: interface
      mag_type: Mj
      file: ../../shapefiles/tokai-plate-zones.shp
      when: {zones: survey}
    where: "zone = '1'"
    type: slab
    surface: plate-placeholder.csv
    mmax: 7.2
    b: 1.388
    rate: 0.5
  - {<<: *survey_zone, name: Plate zone 2, where: "zone = '2'", surface: plate-placeholder.csv, motion: offshore,
     mmax: {by: zone2, low: 7.6, high: 8.0}, b: 0.899, rate: 8}
  - {<<: *survey_zone, name: Plate zone 3, where: "zone = '3'", depth_km: 30,
     mmax: {by: largest, low: 7.3, median: 7.3, high: 7.5}, b: 0.981, rate: 1}
  - {<<: *survey_zone, name: Plate zone 4, where: "zone = '4'", depth_km: 50,
     mmax: {by: zone4, low: 7.2, high: 7.4}, b: 1.237, rate: 1.5}

  - name: HERP zone 1
    <<: &herp_zone
      <<: *survey_zone
      file: ../../shapefiles/herp-zones.shp
      when: {zones: herp}
    where: "zone = '1'"
    surface: plate-placeholder.csv
    mmax: 8.2
    b: 1.031
    rate: 1
  - {<<: *herp_zone, name: HERP zone 2, where: "zone = '2'", surface: plate-placeholder.csv, motion: offshore,
     mmax: {by: herp_model, model1: 8.0, model2: 8.2}, b: 0.936, rate: 3}
  - {<<: *herp_zone, name: HERP zone 3, where: "zone = '3'", surface: plate-placeholder.csv, motion: offshore,
     mmax: {by: herp_model, model1: 8.0, model2: 8.3}, b: 0.873, rate: 3}
  - {<<: *herp_zone, name: HERP zone 4, where: "zone = '4'", surface: plate-placeholder.csv,
     mmax: {by: herp_model, model1: 8.0, model2: 8.3}, b: 1.023, rate: 1}
  - {<<: *herp_zone, name: HERP zone 5, where: "zone = '5'", surface: plate-placeholder.csv, type: slab,
     mmax: {by: herp_model, model1: 7.5, model2: 8.2}, b: 1.054, rate: 0.5}
  - {<<: *herp_zone, name: HERP zone 6, where: "zone = '6'", depth_km: 50, mmax: 7.2, b: 1.165, rate: 2}

  # Crustal zones of Kakimi et al. (2003), in both models. PLACEHOLDERS: the rates and the depth.
  - &kakimi
    name: Kakimi 8B
    group: crustal zones
    kind: zone
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/kakimi-zones.shp
    where: "zone = '8B'"
    motion: crustal_zones
    depth_km: 10
    mmax: {by: zones, herp: 6.8, survey: {by: largest, low: 7.0, median: 7.3, high: 7.5}}
    b: 0.483
    rate: 0.1
  - {<<: *kakimi, name: Kakimi 8C, where: "zone = '8C'", b: 1.124, rate: 0.8,
     mmax: {by: zones, herp: 7.2, survey: {by: largest, low: 7.1, median: 7.3, high: 7.5}}}
  - {<<: *kakimi, name: Kakimi 10A1+10B1, where: "zone = '10A1+10B1'", b: 0.987, rate: 0.5,
     mmax: {by: zones, herp: 7.0, survey: {by: largest, low: 7.3, median: 7.3, high: 7.4}}}
