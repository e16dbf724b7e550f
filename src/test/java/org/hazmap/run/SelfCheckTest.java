package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.input.ModelReader;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.results.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of a wide map that has hazard in a few of its cells only. */
class SelfCheckTest {
  private static final String FILE = "maps/PGA_rate0.0001_mean.tif";
  private static final String MODEL =
      """
      format: 1
      map: {bounds: [136, 34, 144, 42], step_deg: 0.25}
      ground: {vs30: 760}
      hazard: {measures: [PGA], annual_rates: [1e-4], max_distance_km: 40}
      ground_motion: {crustal: {model: zhao2006, truncate: 3}}
      sources:
        - {name: Basin, kind: zone, type: crustal, mag_type: Mw, rate: 0.1, mmax: 7, depth_km: 10,
           polygon: [[139.9, 37.9], [140.1, 37.9], [140.1, 38.1], [139.9, 38.1]]}
        - {name: Ridge, kind: fault, type: crustal, mag_type: Mw, trace: [[137.1, 35.1], [137.1, 35.2]],
           dip: 90, top_km: 2, bottom_km: 17, mag: 6.5, rate: 0.0003}
      """;

  @TempDir Path folder;

  @Test
  void takesTheHighestCellOneByAFaultAndOthersWithHazard() {
    Outputs out = new Models(folder).run(MODEL);
    JsonNode check = out.json("run.json").get("self_check");
    Raster map = out.raster(FILE);
    List<LonLat> places = new ArrayList<>();
    check
        .get("at")
        .forEach(at -> places.add(new LonLat(at.get("lon").asDouble(), at.get("lat").asDouble())));
    assertEquals(5, places.size());
    assertTrue(places.stream().allMatch(place -> map.at(place) > 0));
    for (float value : map.values()) {
      assertTrue(value <= map.at(places.get(0)));
    }
    assertEquals(new LonLat(137.125, 35.125), places.get(1));
    double error = check.get("worst_error").asDouble();
    assertTrue(error > 0 && error <= 0.01, check::toString);
  }

  @ParameterizedTest
  @CsvSource({"1.02, 0", "1, 0.25", "NaN, 0"})
  void catchesAnErrorPlantedInTheFile(float factor, double shiftDeg) {
    Models models = new Models(folder);
    Raster right = models.run(MODEL).raster(FILE);
    Grid grid = new Grid(136 + shiftDeg, 42, 0.25, 0.25, 32, 32);
    Progress planting =
        (stage, done, total) -> {
          if (stage.equals("rasters")) {
            try {
              GeoTiffWriter.write(
                  folder.resolve(".out.hazmap/files").resolve(FILE),
                  grid,
                  "",
                  "",
                  (row, values) -> {
                    for (int i = 0; i < values.length; i++) {
                      values[i] = factor * (float) right.at(i, row);
                    }
                  });
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    Results results =
        new Runner(ModelReader.read(folder), new RunOptions(false, 1, false, null), planting, 0)
            .run(models.out());
    assertEquals(RunMessage.SELF_CHECK_FAILED, results.warnings().get(0).code());
  }

  /**
   * Thirteen faults of two branches have 8,192 end branches: listed at a site, sampled on a map.
   */
  @Test
  void statesTheSamplingErrorOfAFractileMapInItsUnit() {
    String faults =
        IntStream.range(0, 13)
            .mapToObj(
                i ->
                    """
                      - {name: F%s, kind: fault, type: crustal, mag_type: Mw, trace: [[140.%s, 37.9], [140.%s, 38.1]], dip: 90,
                         top_km: 2, bottom_km: 17, mag: 7, logic_tree: {pace: {a: 0.5, b: 0.5}}, rate: {by: pace, a: 1e-4, b: 1e-3}}
                    """
                        .formatted(i, 10 + i, 10 + i))
            .collect(Collectors.joining());
    Outputs out =
        new Models(folder)
            .run(
                """
                format: 1
                sites: [{name: A, lon: 140, lat: 38}]
                map: {bounds: [139.95, 37.95, 140.05, 38.05], step_deg: 0.1}
                ground: {vs30: 760}
                hazard: {measures: [PGA], annual_rates: [1e-4], fractiles: [0.9]}
                ground_motion: {crustal: {model: zhao2006}}
                sources:
                """
                    + faults,
                "--exact");
    JsonNode maps = out.json("run.json").get("maps");
    assertFalse(maps.get(0).has("sampling_error"));
    double stated = maps.get(1).get("sampling_error").asDouble();
    double listed = out.number("uhs.csv", "value", "statistic=q0.9");
    assertEquals(listed, out.raster(maps.get(1).get("file").asText()).at(0, 0), 3 * stated);
    assertTrue(stated > 0.1 && stated < 0.02 * listed, maps::toString);
  }

  @Test
  void twoBuildsOfOneVersionAreToldApart() throws IOException {
    Path code = Files.createDirectories(folder.resolve("org/hazmap")).resolve("Some.class");
    Files.writeString(code, "one");
    String first = Provenance.build(folder);
    assertEquals(first, Provenance.build(folder));
    Files.writeString(code, "two");
    assertNotEquals(first, Provenance.build(folder));
  }
}
