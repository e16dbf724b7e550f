# A hazard curve corrected by a site's own records. The records are synthetic and the zone is made up.
format: 1
title: Corrected by records (synthetic)

sites:
  - {name: Site, lon: 140.7, lat: 37.2}

hazard:
  measures: [SA(0.02), SA(0.09), SA(0.3), SA(1.0), SA(5.0)]
  annual_rates: [1e-3, 1e-4]

ground_motion:
  interface:
    model: noda2002
    truncate: 3
    # As `hazmap records` prints them. The last region takes whatever the first leaves.
    regions:
      - area: regions.geojson
        factor: correction/factor-offshore.csv
        sigma: correction/sigma-offshore.csv
      - factor: correction/factor-elsewhere.csv
        sigma: correction/sigma-elsewhere.csv

sources:
  - name: Plate boundary
    kind: zone
    type: interface
    mag_type: Mj
    polygon: [[141.1, 36.5], [142.1, 36.5], [142.1, 38.0], [141.1, 38.0]]
    depth_km: 40
    mmin: 6.0
    mmax: 7.4
    rate: 0.5
