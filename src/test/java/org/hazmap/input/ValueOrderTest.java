package org.hazmap.input;

import static org.hazmap.ByHand.HEAD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A value comes from the entry, the attribute of its name, the defaults, in that order. */
class ValueOrderTest {
  private static final String TRACE = ByHand.line(10, -10, 10, 10);

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mag: 6.1, rate: 1, defaults: {mag: 6.5}         | mag         | 6.1   | 6.1
          rate: 1, defaults: {mag: 6.5}                   | mag         | 7.2   | 6.5
          mag: $other, rate: 1, defaults: {mag: 6.5}      | mag         | 7.2   | 6.9
          rate: 1, defaults: {mag: $OTHER}                | mag         | 7.2   | 6.9
          scaling: wells1994, length_km: 100, rate: 1     | mag         | 7.4   | 7.4
          length_km: 100, rate: 1, defaults: {scaling: wells1994} | mag | 7.2   | 7.4
          mag: 7, defaults: {rate: 0.5}                   | annual_rate | 0.001 | 0.5
          mag: 7, rate: 0.25                              | annual_rate | 0.25  | 0.25
          mag: 7, interval: $other, defaults: {rate: 0.5} | interval_years | 1000 | 6.9
          """)
  void theEarliestWins(String keys, String column, double ofFull, double ofSparse) {
    String layer =
        GeoJson.layer(
            GeoJson.feature(
                "LineString",
                TRACE,
                "Name",
                "Full",
                "MAG",
                7.2,
                "Interval",
                1000,
                "other",
                "",
                "type",
                "thrust",
                "group",
                "X"),
            GeoJson.feature("LineString", TRACE, "Name", "Sparse", "MAG", "", "other", 6.9));
    String entry =
        "sources: {name: E, kind: fault, file: f.geojson, dip: 90, top_km: 0, bottom_km: 9, %s,"
            + " %s}";
    Outputs out =
        new Models(folder)
            .with("f.geojson", layer)
            .sources(HEAD + entry.formatted(ByHand.STRIKE_SLIP, keys));
    assertEquals(ofFull, out.number("sources.csv", column, "source=Full", "group=E"), 1e-9);
    assertEquals(ofSparse, out.ofSource("Sparse", column), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kind: fault, file: f.geojson, dip: 90, top_km: 0, bottom_km: 9, mag: 7 | a rate from slip is Poisson
          kind: zone, BOX, rate: 1, mag: 7, surface: plate.csv, planes_at: 7, dip: 80 | follow the plate's slope
          kind: zone, BOX, catalog: c, mmax: 7, depth_km: 9, smooth_km: 50 | no effect: smooth_km
          """)
  void aValueThatAnotherSetsAsideIsWarnedOf(String keys, String warning) {
    String catalogs =
        "catalogs: {c: {files: [events.csv], mag_type: Mw, decluster: none,"
            + " complete: [{from: 2000, to: 2000, mag: 5}]}}\n";
    String entry = keys.replace("BOX", "polygon: " + GeoJson.box(139.9, 35.9, 140.1, 36.1));
    new Models(folder)
        .with(
            "f.geojson",
            GeoJson.layer(GeoJson.feature("LineString", TRACE, "slip_rate", 1, "elapsed", 900)))
        .with("plate.csv", "lon,lat,depth_km\n139,35,20\n141,35,50\n139,37,20\n141,37,50\n")
        .with("events.csv", "time,lon,lat,depth,mag\n2000-06-01T00:00:00,140,36,10,5.5\n")
        .run(HEAD + catalogs + "sources: {" + ByHand.STRIKE_SLIP + ", " + entry + "}")
        .warned(warning);
  }

  @Test
  void depthsInTheEntryComeBeforeASurfaceInItsDefaults() {
    Models models =
        new Models(folder)
            .with("plate.csv", "lon,lat,depth_km\n139,35,50\n141,35,50\n139,37,50\n141,37,50\n");
    String zone =
        HEAD
            + "sources: {kind: zone, rate: 1, mag: 6, top_km: 3, bottom_km: 9, %s, polygon: %s"
                .formatted(ByHand.STRIKE_SLIP, GeoJson.box(139.9, 35.9, 140.1, 36.1));
    double[] alone = models.run(zone + "}").curve("A");
    ByHand.assertRates(
        alone, models.run(zone + ", defaults: {surface: plate.csv}}").curve("A"), 0, "curve");
    models
        .attempt("run", zone + ", surface: plate.csv}")
        .refused("'surface'", "'top_km'", "alternatives");
  }
}
