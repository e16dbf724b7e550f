package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A great earthquake lies just beyond the usual 200 km. */
class DistanceLimitTest {
  private static final String SITE = "sites: [{name: A, lon: 140, lat: 38}]";
  private static final String NEARBY =
      """
        - {name: Nearby, kind: fault, type: crustal, mag_type: Mw, trace: [[140.6, 37.9], [140.6, 38.1]],
           dip: 90, top_km: 2, bottom_km: 17, mag: 6.5, rate: 0.0005}
      """;

  @TempDir Path folder;

  private static String model(String places, String hazard) {
    return """
    format: 1
    %s
    ground: {vs30: 400}
    hazard: {measures: [PGV], annual_rates: [1e-4], %s}
    ground_motion: {interface: {model: si1999, truncate: 3}, crustal: {model: si1999, truncate: 3}}
    sources:
      - {name: Megathrust, kind: fault, type: interface, mag_type: Mw, trace: [[144.1, 36], [144.1, 40]],
         trace_at: top, dip: 12, dip_dir: W, top_km: 5, width_km: 150, mag: 9, interval: 600}
    """
        .formatted(places, hazard);
  }

  @Test
  void theFigureIsThatOfARunWithAWiderLimit() {
    Models models = new Models(folder);
    Outputs cut = models.run(model(SITE, "levels: [10]") + NEARBY);
    double level = cut.number("ranking.csv", "value");
    Outputs whole =
        models.run(
            model(SITE, "max_distance_km: 500, levels: [" + level + "]") + NEARBY, "--exact");
    assertFalse(whole.cli().err().contains("max_distance_km"));
    cut.warned(
        "'Megathrust'",
        String.format(
            Locale.ROOT,
            "max_distance_km of 200 leaves out %.1f%%",
            100 * (1 - 1e-4 / whole.curve("A")[0])));
  }

  @Test
  void aSiteWithNothingInReachLosesAll() {
    new Models(folder).run(model(SITE, "levels: [10]")).warned("leaves out 100.0%");
  }

  @Test
  void manySitesGetOneWarningAndAMapGetsOneToo() {
    String sites =
        IntStream.range(0, 10)
            .mapToObj(i -> "{name: S%s, lon: 140, lat: 38.0%s}".formatted(i, i))
            .collect(Collectors.joining(", ", "sites: [", "]"));
    Models models = new Models(folder);
    models.run(model(sites, "levels: [10]") + NEARBY).warned("at 9 more of the 10 places");
    models
        .run(
            model("map: {bounds: [139.8, 37.9, 140, 38.1], step_deg: 0.05}", "levels: [10]")
                + NEARBY)
        .warned("leaves out", "'Megathrust'");
  }

  @Test
  void theGravestWarningComesFirstAndStrictKeepsEarlierResults() throws IOException {
    Models models = new Models(folder);
    String sound = model(SITE, "max_distance_km: 500, levels: [10]").replace("mag: 9", "mag: 8");
    models.run(sound.replace("144.1", "141.5") + NEARBY, "--strict");
    String before = Files.readString(models.out().resolve("run.json"));
    models
        .attempt("run", model(SITE, "levels: [10]") + NEARBY, "--strict")
        .refused("leaves out", "--strict");
    String ragged =
        model(SITE + "\nmap: {bounds: [140, 38, 140.12, 38.1], step_deg: 0.05}", "levels: [10]")
            + NEARBY;
    models.attempt("sources", ragged, "--strict").refused("--strict");
    assertEquals(before, Files.readString(models.out().resolve("run.json")));

    Outputs out = models.run(ragged);
    JsonNode record = out.json("run.json");
    assertEquals("distance_cuts_hazard", record.get("warning_codes").get(0).asText());
    assertTrue(record.get("warning_codes").toString().contains("bounds_extended"));
    List<String> stored = new ArrayList<>();
    record.get("warnings").forEach(warning -> stored.add("warning: " + warning.asText()));
    assertEquals(
        stored, out.cli().err().lines().filter(line -> line.startsWith("warning")).toList());
  }
}
