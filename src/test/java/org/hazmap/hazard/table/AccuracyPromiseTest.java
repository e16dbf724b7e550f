package org.hazmap.hazard.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default path against {@code --exact}. {@code -Dhazmap.seeds=N} tries more models. */
class AccuracyPromiseTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("hazmap.seeds", 20));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void holdsOnRandomModels(int seed) throws IOException {
    RandomModels random = new RandomModels(seed);
    String grid = random.grid();
    assertPromise("seed " + seed, grid, random.model(seed % 4 == 3));
  }

  static IntStream halfTheSeeds() {
    return seeds().filter(seed -> seed % 2 == 0);
  }

  /** Each site has its own ground, and a dense map has one that is built into the tables. */
  @ParameterizedTest
  @MethodSource("halfTheSeeds")
  void holdsForCoupledModels(int seed) throws IOException {
    RandomModels random = new RandomModels(seed);
    String grid = random.grid();
    assertPromise("coupled seed " + seed, grid, random.coupledModel(seed % 4 == 0));
  }

  /** So many rows have one sigma that they are joined by median. */
  @ParameterizedTest
  @ValueSource(strings = {"none", "2"})
  void holdsForPlanesOfManyMagnitudesAndDepths(String truncate) throws IOException {
    assertPromise(
        "planes",
        "",
        """
        format: 1
        sites: [{name: S, lon: 140.1, lat: 38}]
        map: {bounds: [140, 38, 140.08, 38.07], step_deg: 0.01}
        ground: {vs30: 400}
        hazard: {measures: [PGA, SA(1.0)], annual_rates: [1e-2, 1e-4, 1e-6], thresholds: {PGA: [20, 300]}}
        ground_motion: {crustal: {model: zhao2006, sigma: 0.5, truncate: %s}}
        sources:
          - {name: F, kind: fault, type: crustal, mag_type: Mw, trace: [[139.9, 37.7], [140.2, 38.4]], dip: 50,
             top_km: 5, bottom_km: 45, rupture: floating, mfd: gr, mmin: 6, mmax: 7.4, rate: 0.02}
          - {name: Z, kind: zone, type: crustal, mag_type: Mw, polygon: [[139, 37], [141.5, 37], [141, 39]],
             surface: plate.csv, mmin: 7, mmax: 8, planes_at: 7, rate: 0.05}
        """
            .formatted(truncate));
  }

  private void assertPromise(String name, String grid, String yaml) throws IOException {
    List<Outputs> runs = new ArrayList<>();
    for (boolean exact : new boolean[] {false, true}) {
      Models models = new Models(Files.createDirectory(folder.resolve("exact-" + exact)));
      runs.add(
          models.with("grid.csv", grid).with("plate.csv", RandomModels.plate()).run(yaml, exact));
    }
    double rates = worst(runs, "curves.csv", "annual_rate", 1e-6);
    double values = worst(runs, "uhs.csv", "value", 0);
    for (JsonNode map : runs.get(1).json("run.json").get("maps")) {
      float[] fast = runs.get(0).raster(map.get("file").asText()).values();
      float[] exact = runs.get(1).raster(map.get("file").asText()).values();
      for (int i = 0; i < exact.length; i++) {
        if (map.has("threshold")) {
          rates = Math.max(rates, difference(fast[i], exact[i], 50 * 1e-6));
        } else {
          values = Math.max(values, difference(fast[i], exact[i], 0));
        }
      }
    }
    if (System.getProperty("hazmap.seeds") != null) {
      System.out.printf(
          Locale.ROOT, "%s: rates %.3f%%, values %.3f%%%n", name, 100 * rates, 100 * values);
    }
    assertTrue(rates <= 0.01, "rates differ by " + rates + " in\n" + yaml);
    assertTrue(values <= 0.005, "values differ by " + values + " in\n" + yaml);
  }

  private static double worst(List<Outputs> runs, String file, String column, double least) {
    List<CSVRecord> fast = runs.get(0).rows(file);
    List<CSVRecord> exact = runs.get(1).rows(file);
    assertEquals(exact.size(), fast.size());
    return IntStream.range(0, exact.size())
        .mapToDouble(
            i ->
                difference(
                    Csv.number(fast.get(i), column), Csv.number(exact.get(i), column), least))
        .max()
        .orElseThrow();
  }

  private static double difference(double fast, double exact, double least) {
    return fast == exact || Math.max(fast, exact) < least ? 0 : Math.abs(fast / exact - 1);
  }
}
