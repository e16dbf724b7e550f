package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.chance;
import static org.hazmap.ByHand.curve;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.raster.GeoTiffWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Magnitudes, depths and planes of scattered events, seen at one point source. */
class GridHazardTest {
  @TempDir private Path folder;

  /** A point with 0.1 events a year, this far east and north of site A. */
  private String point(double eastKm, double northKm, String keys) {
    LonLat at = ByHand.at(eastKm, northKm);
    new Models(folder).with("grid.csv", "lon,lat,rate\n" + at.lon() + "," + at.lat() + ",0.1\n");
    return "sources: {name: G, kind: grid, file: grid.csv, " + keys + "}\n";
  }

  private void assertBoth(double[] expected, String model, double tolerance) {
    assertRates(expected, new Models(folder).run(model, true).curve("A"), tolerance, "exact");
    assertRates(expected, new Models(folder).run(model).curve("A"), 0.01, "tables");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          top_km: 0, bottom_km: 30  | 0 | 30  | 0  | 1e9
          top_km: 3, bottom_km: 5   | 3 | 5   | 0  | 1e9
          depth_km: 8, depth_sd: 6  | 0 | 50  | 8  | 6
          depth_km: 40, depth_sd: 9 | 0 | 100 | 40 | 9
          """)
  void depthsAreEvenOrNormalAndCutAtTheGround(
      String keys, double top, double bottom, double mean, double sd) {
    double[] depths =
        IntStream.range(0, 2000)
            .mapToDouble(i -> top + (i + 0.5) / 2000 * (bottom - top))
            .toArray();
    DoubleUnaryOperator density = km -> Math.exp(-0.5 * Math.pow((km - mean) / sd, 2));
    double total = Arrays.stream(depths).map(density).sum();
    double[] expected =
        curve(
            g ->
                0.1
                    / total
                    * Arrays.stream(depths)
                        .map(km -> density.applyAsDouble(km) * chance(6, Math.hypot(2, km), g))
                        .sum());
    assertBoth(expected, HEAD + point(2, 0, STRIKE_SLIP + ", mag: 6, " + keys), 0.005);
  }

  /** Gutenberg-Richter in Mj from 5 to 6.95, with a part of each magnitude kept. */
  private static double[] binned(DoubleUnaryOperator keptOfMj) {
    return curve(
        g -> {
          double rate = 0;
          for (int bin = 0; bin < 20; bin++) {
            double from = 5 + bin / 10.0;
            double to = Math.min(6.95, from + 0.1);
            double share =
                (Math.pow(10, -0.9 * from) - Math.pow(10, -0.9 * to))
                    / (Math.pow(10, -4.5) - Math.pow(10, -0.9 * 6.95));
            double mj = (from + to) / 2;
            rate += 0.1 * share * keptOfMj.applyAsDouble(mj) * chance(0.78 * mj + 1.08, 13, g);
          }
          return rate;
        });
  }

  @Test
  void binsInMjAreConvertedAndThinned() {
    String keys = "type: crustal, rake: 0, mag_type: Mj, mmax: 6.95, depth_km: 5";
    assertBoth(binned(mj -> 1), HEAD + point(0, 12, keys), 1e-5);
    assertBoth(
        binned(mj -> 1 / (1 + Math.exp(-32.03 + 4.9 * (0.78 * mj + 1.08)))),
        HEAD + point(0, 12, keys + ", thinning: takao2013"),
        1e-5);
    assertBoth(
        binned(mj -> Math.max(0, Math.min(1, (6.8 - mj) / 0.8))),
        HEAD + point(0, 12, keys + ", thinning: {6: 1, 6.8: 0}"),
        1e-5);
  }

  /**
   * The distance to a plane of M7, 44.7 by 22.4 km, centred 12 km down and dipping 45° to its
   * right.
   */
  private static double toPlaneKm(double northKm, double strike) {
    double along = -northKm * Math.cos(strike);
    double right = northKm * Math.sin(strike);
    double down = (right - 12) / Math.sqrt(2);
    double off = (right + 12) / Math.sqrt(2);
    double width = Math.sqrt(500);
    return Math.hypot(
        off,
        Math.hypot(Math.max(0, Math.abs(along) - width), Math.max(0, Math.abs(down) - width / 2)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 20, 50})
  void planesOfEveryStrikeMatch360ExplicitOnes(double km) {
    double[] expected =
        curve(
            g ->
                IntStream.range(0, 360)
                    .mapToDouble(
                        deg -> 0.1 / 360 * chance(7, toPlaneKm(km, Math.toRadians(deg)), g))
                    .sum());
    assertBoth(
        expected,
        HEAD
            + point(
                0, km, STRIKE_SLIP + ", mag: 7, depth_km: 12, planes_at: 7, dip: 45, area: peer"),
        0.001);
  }

  @Test
  void turningTheStrikeTurnsTheHazard() {
    String keys =
        STRIKE_SLIP + ", mag: 7, depth_km: 12, planes_at: 7, dip: 45, area: peer, strike: ";
    double[] expected = curve(g -> 0.1 * chance(7, toPlaneKm(20, Math.toRadians(30)), g));
    assertBoth(expected, HEAD + point(0, 20, keys + 30), 1e-4);
    // North turns by 0.13° between the site and a point 20 km east of it.
    assertBoth(expected, HEAD + point(20, 0, keys + 120.13), 0.001);
    assertBoth(
        curve(g -> 0.1 * chance(6.9, Math.hypot(20, 12), g)),
        HEAD + point(0, 20, keys.replace("mag: 7", "mag: 6.9") + 30),
        1e-4);
  }

  @Test
  void aZoneOfPlanesMatchesAFineGridOfThem() {
    String keys = STRIKE_SLIP + ", mag: 7, depth_km: 12, planes_at: 7, dip: 45, area: peer";
    double[] expected = new double[ByHand.LEVELS_G.size()];
    int rings = 300;
    for (int ring = 0; ring < rings; ring++) {
      double km = (ring + 0.5) * 60 / rings;
      for (int deg = 0; deg < 360; deg += 4) {
        double toKm = toPlaneKm(km, Math.toRadians(deg));
        double rate = 0.1 * (2 * ring + 1) / rings / rings / 90;
        Arrays.setAll(expected, i -> expected[i] + rate * chance(7, toKm, ByHand.LEVELS_G.get(i)));
      }
    }
    double[] circle =
        IntStream.range(0, 360)
            .mapToDouble(
                i ->
                    60
                        * (i % 2 == 0
                            ? Math.cos(Math.toRadians(i))
                            : Math.sin(Math.toRadians(i - 1))))
            .toArray();
    assertBoth(
        expected,
        HEAD
            + "sources: {kind: zone, rate: 0.1, polygon: "
            + ByHand.line(circle)
            + ", "
            + keys
            + "}",
        0.005);
  }

  @Test
  void rowsKeepTheirOwnAttributes() {
    new Models(folder)
        .with(
            "grid.csv",
            "lon,lat,rate,depth_km,kind\n140,36,0.1,5,x\n140,36,0.2,20,y\n140,36,0.3,5,x\n");
    String source = "{kind: grid, file: grid.csv, mag: 6, " + STRIKE_SLIP;
    assertBoth(
        curve(g -> 0.4 * chance(6, 5, g) + 0.2 * chance(6, 20, g)),
        HEAD + "sources: " + source + "}",
        1e-5);
    String tree =
        "logic_tree: {s: {x: 0.25, y: 0.75}}\nsources: "
            + source
            + ", depth_km: 9, when: [{s: $kind}]}";
    new Models(folder).with("grid.csv", "lon,lat,rate,kind\n140,36,0.4,x\n140,36,0.2,y\n");
    assertBoth(curve(g -> (0.25 * 0.4 + 0.75 * 0.2) * chance(6, 9, g)), HEAD + tree, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.1})
  void aRasterOfRatesPeaksOnItsCellWhateverItsStep(double step) throws IOException {
    Grid grid = new Grid(139.8, 36.2, step, step, 4, 3);
    GeoTiffWriter.write(
        folder.resolve("rates.tif"),
        grid,
        "",
        "",
        (row, values) -> {
          Arrays.fill(values, 0);
          values[3] = row == 0 ? 0.125f : 0;
        });
    String model =
        ByHand.head("annual_rates: [1e-3]")
            + "map: {bounds: [139.8, 35.8, 140.3, 36.2], step_deg: "
            + step
            + "}\n"
            + "sources: {name: G, kind: grid, file: rates.tif, mag: 6, depth_km: 5, "
            + STRIKE_SLIP
            + "}";
    Outputs out = new Models(folder).run(model);
    assertEquals(0.125, out.ofSource("G", "annual_rate"));
    Raster map = out.raster(out.json("run.json").get("maps").get(0).get("file").asText());
    assertClose(
        ByHand.solve(g -> 0.125 * chance(6, 5, g), 1e-3, 0.01, 10), map.at(3, 0), 0.005, "peak");
  }
}
