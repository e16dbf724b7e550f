# The branches and listed sources of the Ohma study of 2006. This is not the licensee's result:
# the study's text gives no weights, rates or corrections. README.md lists what is assumed.
format: 1
title: Ohma (placeholder weights and rates; not the licensee's result)

sites:
  - {name: Ohma, lon: 140.909, lat: 41.507}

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

# The branches are the study's. PLACEHOLDERS: the equal weights.
logic_tree:
  zonation: {kakimi: 1/2, hagiwara: 1/2}
  catalogue: {with_utsu: 1/2, jma_alone: 1/2}
  frequency: {plain: 1/2, thinned: 1/2}           # thinned by the chance of surface rupture
  crustal_mmax:
    by: frequency
    plain: {past_median: 1/3, past_upper: 1/3, tectonic: 1/3}
    thinned: {jnes: 1}
  interface_mmax: {past_median: 1/3, past_upper: 1/3, tectonic: 1/3}
  great_median: {noda: 1/4, observed: 1/4, observed_there: 1/4, uchiyama_stand_in: 1/4}
  interface_median: {noda: 1/3, observed: 1/3, uchiyama_stand_in: 1/3}
  slab_median: {observed_by_mag: 1/3, observed: 1/3, uchiyama_stand_in: 1/3}
  crustal_median:
    {noda: 1/6, inland: 1/6, observed: 1/6, observed_inland: 1/6, uchiyama_stand_in: 1/6, ohno_stand_in: 1/6}
  scatter: {noda: 1/4, by_amplitude: 1/4, by_mag: 1/4, uchiyama_stand_in: 1/4}
  limit: {unlimited: 1/2, three_sigma: 1/2}

# hazmap lacks the models of Uchiyama (2005) and Ohno et al. (2002). Each stand-in is Noda's
# spectrum times a made-up number, and says nothing of what that model would give.
# PLACEHOLDERS: every `factor`, and every sigma but Noda's 0.53.
ground_motion:
  interface: &noda
    model: noda2002
    factor: {by: interface_median, noda: 1, observed: 0.8, uchiyama_stand_in: 1.1}
    sigma:
      by: scatter
      noda: 0.53
      by_amplitude: {amplitude: {100: 0.53, 400: 0.4}, of: PGA}
      by_mag: {mag: {6: 0.6, 8: 0.45}}
      uchiyama_stand_in: 0.6
    truncate: {by: limit, unlimited: none, three_sigma: 3}
  great:
    <<: *noda
    factor: {by: great_median, noda: 1, observed: 0.8, observed_there: 0.7, uchiyama_stand_in: 1.1}
  slab:
    <<: *noda
    factor: {by: slab_median, observed_by_mag: 1.2, observed: 1.3, uchiyama_stand_in: 1.1}
    regions:
      - {mag: [6.5, 9], factor: {by: slab_median, observed_by_mag: 1.2, observed: 1, uchiyama_stand_in: 1}}
  crustal:
    <<: *noda
    inland:
      {by: crustal_median, noda: false, inland: true, observed: false, observed_inland: true,
       uchiyama_stand_in: false, ohno_stand_in: false}
    factor:
      {by: crustal_median, noda: 1, inland: 1, observed: 0.8, observed_inland: 0.8,
       uchiyama_stand_in: 1.1, ohno_stand_in: 0.9}

sources:
  # The layer gives each length and class of activity, and says which magnitudes the study rounds.
  - &fault
    name: Active faults
    group: specific sources
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/ohma-faults.shp
    where: "activity IS NOT NULL"
    dip: 90
    top_km: 3
    bottom_km: 18
    scaling: matsuda1975
    defaults: {slip_table: matsuda1975}
  - {<<: *fault, name: Hakodate plain, where: "activity IS NULL", defaults: {}, prob: 0.016, prob_years: 50}

  # HERP's chances in 50 years, as Poisson rates. The outlines are schematic.
  - &great
    name: Northern Sanriku
    group: specific sources
    kind: fault
    type: interface
    mag_type: Mj
    motion: great
    polygon: [[142.3, 40.1], [143.5, 40.1], [143.4, 41.6], [142.2, 41.6]]
    surface: plate-placeholder.csv
    mag: 8.2
    prob: 0.29
    prob_years: 50
  - {<<: *great, name: Tokachi-oki, polygon: [[143.5, 41.4], [145.0, 42.0], [144.5, 42.8], [143.0, 42.2]],
     mag: 8.1, prob: 0.14}
  # These two have a chance of 0%, so they add nothing.
  - &japan_sea
    name: South-west off Hokkaido
    group: specific sources
    kind: fault
    type: crustal
    mag_type: Mj
    trace: [[139.3, 41.9], [139.3, 43.1]]
    dip: 90
    top_km: 3
    bottom_km: 18
    mag: 7.8
    prob: 0
    prob_years: 50
  - {<<: *japan_sea, name: West off Aomori, trace: [[138.9, 40.2], [139.1, 41.3]], mag: 7.7}

  # Zones. PLACEHOLDERS: every rate (M 5 and more), b and depth, every mmax but 7.3 on the
  # thinned branch, and the `share` that stands for the second catalogue.
  - &crustal
    name: Kakimi 8C
    group: zones
    kind: zone
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/kakimi-zones.shp
    where: "zone = '8C'"
    when: {zonation: kakimi}
    top_km: 3
    bottom_km: 18
    b: 0.9
    mmax: {by: crustal_mmax, past_median: 7.0, past_upper: 7.2, tectonic: 7.5, jnes: 7.3}
    thinning: {by: frequency, plain: none, thinned: takao2013}    # a stand-in for JNES (2005)
    share: &catalogue {by: catalogue, with_utsu: 1, jma_alone: 0.8}
    rate: 0.9
  - {<<: *crustal, name: Kakimi 8B, where: "zone = '8B'", rate: 0.4}
  - {<<: *crustal, name: Kakimi 7B2, where: "zone = '7B2'", rate: 0.3}
  - {<<: *crustal, name: Kakimi 12X, where: "zone = '12X'", rate: 0.1}
  - {<<: *crustal, name: Kakimi 13, where: "zone = '13'", rate: 1.5}
  - &hagiwara
    <<: *crustal
    name: Hagiwara E1
    file: ../../shapefiles/hagiwara-zones.shp
    where: "zone = 'E1'"
    when: {zonation: hagiwara}
    rate: 0.15
  - {<<: *hagiwara, name: Hagiwara E2, where: "zone = 'E2'", rate: 0.8}
  - {<<: *hagiwara, name: Hagiwara B, where: "zone IN ('B2', 'B3')", rate: 0.3}
  - {<<: *hagiwara, name: Hagiwara D, where: "zone = 'D'", rate: 0.7}
  - {<<: *hagiwara, name: Hagiwara F, where: "zone = 'F'", rate: 1.5}

  - &interface
    name: Kakimi interface
    group: zones
    kind: zone
    type: interface
    mag_type: Mj
    file: ../../shapefiles/kakimi-zones.shp
    where: "zone IN ('7A', '8A1+8A2')"
    when: {zonation: kakimi}
    surface: plate-placeholder.csv
    b: 0.8
    mmax: {by: interface_mmax, past_median: 7.6, past_upper: 7.8, tectonic: 8.2}
    share: *catalogue
    rate: 10
  - {<<: *interface, name: Hagiwara interface, file: ../../shapefiles/hagiwara-zones.shp,
     where: "zone IN ('G1', 'G2')", when: {zonation: hagiwara}}

  # As in the study, deep slab events lie on the plate's top, and shallow ones 20 km below it.
  - &slab
    name: Deep slab
    group: zones
    kind: zone
    type: slab
    mag_type: Mj
    file: ../../shapefiles/ohma-slab-zones.shp
    where: "depth = 'deep'"
    surface: plate-placeholder.csv
    b: 1.0
    mmax: 7.5
    share: *catalogue
    rate: 1
  - {<<: *slab, name: Shallow slab, where: "depth = 'shallow'", below_km: 20, b: 0.8}
