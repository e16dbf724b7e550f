package org.hazmap.verification;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.Reference;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole models against a separate direct sum, a separate count and HERP's own figures. */
class ReferenceModelsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSpeedWorkloadAgainstADirectSum(boolean exact) throws IOException {
    Path bench = Reference.path("models/bench").toAbsolutePath();
    String model =
        Files.readString(bench.resolve("model.yaml"))
            .replaceAll("(?m)^map:\n(  .*\n)+", "")
            .replace("hazard:\n", "hazard:\n  disaggregate: []\n")
            .replaceAll("(sites|file): ", "$1: " + bench.toString().replace('\\', '/') + "/")
            .replaceAll("file: [^,]*faults.geojson", "file: faults.geojson");
    Map<String, Double> found = new HashMap<>();
    Models models =
        new Models(folder)
            .with("faults.geojson", alongGreatCircles(bench.resolve("faults.geojson")));
    for (CSVRecord row : models.run(model, exact).rows("curves.csv", "group=all")) {
      found.put(key(row, "level"), number(row, "annual_rate"));
    }
    List<CSVRecord> expected = Csv.read(Reference.path("checks/bench/expected-direct.csv"));
    assertEquals(expected.size(), found.size());
    for (CSVRecord row : expected) {
      double rate = number(row, "annual_rate");
      if (rate >= 1e-6) {

        assertClose(rate, found.getOrDefault(key(row, "level_g"), 0.0), 0.01, row.toString());
      }
    }
  }

  /**
   * The direct sum takes the shortest way between a trace's ends, and hazmap the line that a GIS
   * draws.
   */
  private static String alongGreatCircles(Path faults) throws IOException {
    JsonNode layer = new ObjectMapper().readTree(faults.toFile());
    for (JsonNode feature : layer.get("features")) {
      ArrayNode line = (ArrayNode) feature.get("geometry").get("coordinates");
      List<LonLat> ends =
          line.valueStream()
              .map(end -> new LonLat(end.get(0).asDouble(), end.get(1).asDouble()))
              .toList();
      line.removeAll();
      Lines.ofGreatCircles(ends)
          .forEach(place -> line.addArray().add(place.lon()).add(place.lat()));
    }
    return layer.toString();
  }

  private static String key(CSVRecord row, String level) {
    return String.format(
        Locale.ROOT,
        "%.2f %.2f %s %.3g",
        number(row, "lon"),
        number(row, "lat"),
        row.get("measure"),
        number(row, level));
  }

  @Test
  void theNationalModelGivesHerpsProbabilitiesAndRateGridsThatAddUp() {
    Outputs out = sources("japan");
    Map<String, Deque<Double>> published = new HashMap<>();
    Path faults = Reference.path("data/herp/faults.shp");
    for (Feature fault : Layers.read(faults, LayerOptions.NONE, new Diagnostics()).features()) {
      published
          .computeIfAbsent(fault.name().orElseThrow(), name -> new ArrayDeque<>())
          .add(Double.parseDouble(fault.text("p30").orElseThrow()));
    }
    List<CSVRecord> rows = out.rows("sources.csv", "entry=active faults");
    int matched = 0;
    for (CSVRecord row : rows) {
      double p30 = Objects.requireNonNull(published.get(row.get("source"))).remove();
      matched += Math.abs(number(row, "probability") - p30) <= 0.02 * p30 + 1e-5 ? 1 : 0;
    }
    assertEquals(372, rows.size());
    assertTrue(matched >= 348, matched + " faults match");
    for (String entry : List.of("crustal background", "Pacific interface")) {
      double grid = total(out.raster("rates/" + entry.replace(' ', '_') + ".tif"));
      assertClose(meanRate(out, entry), grid, 1e-5, entry);
    }
  }

  @Test
  void theCrustalBackgroundMatchesASeparateCount() {
    assertEquals(8.16, meanRate(sources("japan-crustal"), "background"), 0.01);
  }

  private Outputs sources(String model) {
    Cli cli = Cli.run("sources", Reference.path("models/" + model), "-o", folder.resolve("out"));
    return new Outputs(folder.resolve("out"), cli.succeeded());
  }

  private static double meanRate(Outputs out, String entry) {
    return out.rows("sources.csv", "entry=" + entry).stream()
        .mapToDouble(row -> number(row, "weight") * number(row, "annual_rate"))
        .sum();
  }

  private static double total(Raster raster) {
    float[] values = raster.values();
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).filter(v -> v > 0).sum();
  }
}
