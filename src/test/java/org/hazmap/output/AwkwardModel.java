package org.hazmap.output;

import java.nio.file.Path;
import org.hazmap.Models;

/** A small model that has every part, with names that would break a careless page or XML file. */
final class AwkwardModel {
  static final String TITLE =
      "</script><b id=\"injected\">A & B</b> ]]> {0} $1 [% 6*7 %] $CURRENT_DATE ${title}";
  static final String SITE = "=1+1 <img id=\"injected\" src=x> 泊";
  static final String AREA = "敷地 <!-- 'B'";
  static final String FAULT = "</script>糸魚川－静岡 & \"co\"";
  static final String GROUP = "../..\\x' <i id=\"injected\"> [% 6*7 %]";

  private static final String MODEL =
      """
      format: 1
      title: TITLE
      language: LANGUAGE
      sites:
        - {name: SITE, lon: 140.51, lat: 43.04}
        - {name: AREA, polygon: [[140.6, 42.9], [140.64, 42.9], [140.62, 42.94]]}
      map:
        bounds: [140.2, 42.8, 140.8, 43.2]
        step_deg: 0.05
        mask: land.geojson
        groups: true
        measures: [PGA, IJMA]
        fractiles: []
      basemap: land.geojson
      ground: {vs30: 400}
      hazard:
        measures: [PGA, SA(0.2), SA(1.0), IJMA]
        annual_rates: [1e-4]
        thresholds: {IJMA: [5.0]}
        fractiles: [0.1, 0.9]
        design_spectra: {'<u id="injected">': design.csv}
      displacement: {cell_m: 250, thresholds_m: [0.1]}
      logic_tree:
        slip: {'<slow>': 1/2, fast: 1/2}
      ground_motion:
        crustal: {model: morikawa2013, truncate: 3}
      catalogs:
        felt: {files: [events.csv], mag_type: Mj, complete: [{from: 1990, to: 2019, mag: 5.0}]}
      sources:
        - name: FAULT
          group: GROUP
          kind: fault
          type: crustal
          mag_type: Mj
          trace: [[140.35, 42.85], [140.40, 43.1]]
          dip: 60
          dip_dir: E
          top_km: 3
          bottom_km: 18
          scaling: matsuda1975
          slip_rate: {by: slip, '<slow>': 0.3, fast: 1}
        - name: back/ground
          kind: zone
          type: crustal
          mag_type: Mj
          polygon: [[140.5, 42.7], [140.9, 42.7], [140.9, 43.1], [140.5, 43.1]]
          catalog: felt
          smoothed: 0.5
          mmax: 6.5
          depth_km: 10
      """;

  private AwkwardModel() {}

  static String yaml(String language) {
    return MODEL
        .replace("LANGUAGE", language)
        .replace("TITLE", quoted(TITLE))
        .replace("SITE", quoted(SITE))
        .replace("AREA", quoted(AREA))
        .replace("FAULT", quoted(FAULT))
        .replace("GROUP", quoted(GROUP));
  }

  /** Writes the model's layers. The land leaves out the north-west corner of the map. */
  static Models in(Path folder) {
    return new Models(folder)
        .with("design.csv", "period_s,horizontal\n0.02,600\n0.2,1500\n2,300\n")
        .with(
            "events.csv",
            "time,lon,lat,depth_km,mag\n"
                + "1995-03-01T00:00:00Z,140.6,42.8,10,5.2\n"
                + "2011-06-01T00:00:00Z,140.8,43.0,8,5.6\n")
        .with(
            "land.geojson",
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
              "geometry": {"type": "Polygon", "coordinates":
                [[[140.1, 42.7], [140.9, 42.7], [140.9, 43.3], [140.5, 43.3], [140.1, 42.94], [140.1, 42.7]]]}}]}
            """);
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
