# The logic tree and every source of the Tomari study. This is not the licensee's result:
# all geometry is schematic, and README.md lists what is assumed.
format: 1
title: Tomari (schematic geometry; not the licensee's result)

sites:
  - {name: Tomari, lon: 140.515, lat: 43.038}

map:
  around_km: 30
  step_m: 500
  measures: [SA(0.02)]
  annual_rates: [1e-4, 1e-5]
  fractiles: []

hazard:
  # The control periods of Noda et al. (2002), horizontal and vertical.
  measures: [SA(0.02), SA(0.09), SA(0.13), SA(0.3), SA(0.6), SA(1.0), SA(2.0), SA(5.0),
             SA_V(0.02), SA_V(0.09), SA_V(0.13), SA_V(0.3), SA_V(0.6), SA_V(1.0), SA_V(2.0), SA_V(5.0)]
  years: 1
  max_distance_km: 200
  annual_rates: [1e-3, 1e-4, 1e-5, 1e-6]
  fractiles: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
  design_spectra: {Placeholder design spectrum: design-placeholder.csv}
  rank: {measure: SA(0.02), annual_rate: 1e-4}

logic_tree:
  zonation: {hagiwara: 1/2, kakimi: 1/2}
  least_mmax: {model1: 1/2, model2: 1/2}        # at least M 6.8, or at least M 7.3
  # The source models of the four scenario faults. Each picks a feature of the layer.
  shiribetsu: {basic: 1/2, low_dip: 1/2}
  fs10: {basic: 1/2, low_dip: 1/2}
  shakotan: {basic_0: 1/6, low_dip_0: 1/6, basic_20: 1/6, low_dip_20: 1/6, basic_40: 1/6, low_dip_40: 1/6}
  fb2: {basic: 1/2, low_dip: 1/2}

ground_motion:
  plain: &noda {model: noda2002, sigma: 0.53, truncate: 3}
  inland: {<<: *noda, inland: true}
  # PLACEHOLDER: the study only plots its ratio for the eastern margin of the Sea of Japan.
  observed: {<<: *noda, factor: 1.2}

sources:
  # The four scenario faults. The layer gives lengths, classes of activity, dips and depths.
  - name: Shiribetsugawa
    group: scenario faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/tomari-faults.shp
    where:
      by: shiribetsu
      basic: "fault = 'shiribetsu' AND model = 'basic'"
      low_dip: "fault = 'shiribetsu' AND model = 'low_dip'"
    logic_tree:
      relation:
        by: shiribetsu
        basic: &three {matsuda: 1/3, takemura: 1/3, irikura: 1/3}
        low_dip: &two {matsuda: 1/2, takemura: 1/2}
      slip: {class_c: 1/2, fast: 1/4, slow: 1/4}    # fast and slow: Imaizumi et al. (2018)
      correction: &either {corrected: 1/2, plain: 1/2}
    scaling: &relations {by: relation, matsuda: matsuda1975, takemura: takemura1998, irikura: irikura2001}
    mag_round: 0.1
    slip_rate: {by: slip, class_c: 0.047, fast: 0.5, slow: 0.17}
    motion: &inland {by: correction, corrected: inland, plain: plain}

  - &class_b
    name: FS-10
    group: scenario faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/tomari-faults.shp
    where:
      by: fs10
      basic: "fault = 'fs10' AND model = 'basic'"
      low_dip: "fault = 'fs10' AND model = 'low_dip'"
    logic_tree: {relation: *three, correction: *either}
    scaling: *relations
    mag_round: 0.1
    motion: *inland

  - <<: *class_b
    name: North-west of Shakotan
    where:                                          # strikes of 0°, 20° and 40°
      by: shakotan
      basic_0: "fault = 'shakotan' AND model = 'basic_0'"
      low_dip_0: "fault = 'shakotan' AND model = 'low_dip_0'"
      basic_20: "fault = 'shakotan' AND model = 'basic_20'"
      low_dip_20: "fault = 'shakotan' AND model = 'low_dip_20'"
      basic_40: "fault = 'shakotan' AND model = 'basic_40'"
      low_dip_40: "fault = 'shakotan' AND model = 'low_dip_40'"
    logic_tree:
      relation:
        {by: shakotan, basic_0: *three, low_dip_0: *two, basic_20: *three, low_dip_20: *two,
         basic_40: *three, low_dip_40: *two}
      correction: *either

  - <<: *class_b
    name: FB-2
    where:
      by: fb2
      basic: "fault = 'fb2' AND model = 'basic'"
      low_dip: "fault = 'fb2' AND model = 'low_dip'"
    logic_tree:
      relation: {matsuda: 1/3, takemura: 1/3, ohtake: 1/3}
      correction: *either
    scaling: {by: relation, matsuda: matsuda1975, takemura: takemura1998, ohtake: ohtake2002}
    motion: &observed {by: correction, corrected: observed, plain: plain}

  # The other faults: Matsuda's magnitude, at least 7.1. Each draws its own correction.
  - &fault
    name: Major faults
    group: major faults
    kind: fault
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/tomari-faults.shp
    where: "fault = 'major'"
    logic_tree: {correction: *either}
    scaling: matsuda1975
    mag_floor: 7.1
    mag_round: 0.1
    motion: *inland
  - {<<: *fault, name: FB-3, where: "fault = 'fb3'", motion: *observed}
  - <<: *fault
    name: Kuromatsunai
    where: "fault = 'kuromatsunai'"
    logic_tree:
      cycle: {short: 1/2, long: 1/2}
      latest: {older: 1/2, younger: 1/2}
      correction: *either
    interval: {by: cycle, short: 3600, long: 5000}
    elapsed: {by: latest, older: 5900, younger: 4900}
  - {<<: *fault, name: Other faults, group: other faults, where: "fault = 'other'"}

  # Zones of Hagiwara (1991). A rate is taken as that of M 5 and more in the whole zone.
  - &hagiwara
    name: Hagiwara A
    group: zones
    kind: zone
    type: crustal
    mag_type: Mj
    file: ../../shapefiles/hagiwara-zones.shp
    where: "zone = 'A'"
    when: {zonation: hagiwara}
    logic_tree: {correction: *either}
    motion: *inland
    mmax: {by: least_mmax, model1: 6.8, model2: 7.3}
    b: 0.98
    rate: 0.0374
    depth_km: 7.9
  - {<<: *hagiwara, name: Hagiwara B1, where: "zone = 'B1'", b: 0.90, rate: 0.287, depth_km: 10.0,
     mmax: {by: least_mmax, model1: 6.9, model2: 7.3}}
  - {<<: *hagiwara, name: Hagiwara B2, where: "zone = 'B2'", b: 0.81, rate: 0.310, depth_km: 5.3}
  - {<<: *hagiwara, name: Hagiwara B3, where: "zone = 'B3'", b: 0.85, rate: 0.299, depth_km: 15.2}
  - {<<: *hagiwara, name: Hagiwara C, where: "zone = 'C'", b: 1.04, rate: 1.22, depth_km: 7.3}
  - {<<: *hagiwara, name: Hagiwara D, where: "zone = 'D'", b: 0.79, rate: 0.690, depth_km: 11.1,
     mmax: {by: least_mmax, model1: 7.0, model2: 7.3}}
  - {<<: *hagiwara, name: Hagiwara E1, where: "zone = 'E1'", b: 0.71, rate: 0.138, depth_km: 6.1, depth_sd: 3.5}
  - {<<: *hagiwara, name: Hagiwara E2, where: "zone = 'E2'", b: 0.93, rate: 0.793, depth_km: 8.2, depth_sd: 3.6,
     mmax: {by: least_mmax, model1: 7.2, model2: 7.3}}
  - {<<: *hagiwara, name: Hagiwara F, where: "zone = 'F'", b: 0.77, rate: 1.36, depth_km: 19.1, depth_sd: 8.3,
     mmax: 7.8, motion: *observed}

  # Zones of Kakimi et al. (2003).
  - &kakimi
    <<: *hagiwara
    name: Kakimi 7B2
    file: ../../shapefiles/kakimi-zones.shp
    where: "zone = '7B2'"
    when: {zonation: kakimi}
    b: 0.91
    rate: 0.322
    depth_km: 14.7
  - {<<: *kakimi, name: Kakimi 7C, where: "zone = '7C'", b: 0.87, rate: 0.287, depth_km: 4.2}
  - {<<: *kakimi, name: Kakimi 8B, where: "zone = '8B'", b: 0.82, rate: 0.379, depth_km: 9.9, mmax: 7.5}
  - {<<: *kakimi, name: Kakimi 8C, where: "zone = '8C'", b: 0.95, rate: 0.874, depth_km: 8.0, depth_sd: 3.6,
     mmax: {by: least_mmax, model1: 7.2, model2: 7.3}}
  - {<<: *kakimi, name: Kakimi 12W, where: "zone = '12W'", b: 0.82, rate: 0.0330, depth_km: 11.0}
  - {<<: *kakimi, name: Kakimi 12X, where: "zone = '12X'", b: 0.71, rate: 0.0669, depth_km: 11.8}
  - {<<: *kakimi, name: Kakimi 12Y, where: "zone = '12Y'", b: 0.48, rate: 0.0615, depth_km: 4.9}
  - {<<: *kakimi, name: Kakimi 13, where: "zone = '13'", b: 0.75, rate: 1.45, depth_km: 17.9, depth_sd: 8.6,
     mmax: 7.8, motion: *observed}
