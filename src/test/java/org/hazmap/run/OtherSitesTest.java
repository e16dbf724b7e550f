package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.input.ModelReader;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run with other sites must give what the model gives with those sites written into it. */
class OtherSitesTest {
  private static final String MODEL =
      """
      format: 1
      title: T
      sites: SITES
      map: {around_km: 12, step_deg: 0.007}
      ground: {vs30: ground.csv, vs30_elsewhere: 500}
      hazard: {measures: [PGV], annual_rates: [1e-4], years: 50, max_distance_km: 200}
      displacement: {model: takao2013}
      ground_motion: {crustal: {model: si1999, truncate: 3}}
      sources:
        - {name: F, kind: fault, trace: [[140.3, 38], [140.4, 38.3]], type: crustal, mag_type: Mj,
           dip: 90, top_km: 0, bottom_km: 15, mag: 7, rate: 0.001}
      """;
  private static final String OWN = MODEL.replace("SITES", "absent.csv");
  private static final String GROUND =
      "lon,lat,vs30\n140.3,38.1,200\n140.4,38.1,300\n140.3,38.2,700\n140.4,38.2,900\n";

  @TempDir Path folder;
  @TempDir Path elsewhere;
  private Models models;

  @BeforeEach
  void writeGround() {
    models = new Models(folder).with("ground.csv", GROUND);
  }

  private List<String> numbers() throws IOException {
    List<String> contents = new ArrayList<>();
    for (String file :
        List.of("curves.csv", "ranking.csv", "displacement.csv", "maps/PGV_rate0.0001_mean.tif")) {
      contents.add(Files.readString(models.out().resolve(file), StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  @Test
  void aLayerAndPlacesGiveWhatTheEditedModelGivesHereAndOnSpark() throws IOException {
    models.run(
        MODEL.replace(
            "SITES",
            "[{name: P, lon: 140.31, lat: 38.11}, {name: Q, lon: 140.39, lat: 38.19, vs30: 350},"
                + " {name: 140.35E 38.16N, lon: 140.35, lat: 38.16}]"));
    List<String> expected = numbers();
    new Models(elsewhere)
        .with("s.csv", "name,lon,lat,vs30\nP,140.31,38.11,\nQ,140.39,38.19,350\nR,141,39,\n");
    List<String> options =
        new ArrayList<>(
            List.of("--sites", elsewhere.resolve("s.csv").toString(), "--site", "140.35,38.16"));
    options.addAll(List.of("--sites-where", "name <> 'R'"));
    Outputs out = models.run(OWN, options.toArray(String[]::new));
    assertEquals(expected, numbers());
    assertFalse(out.cli().err().contains("sites"), out.cli().err());
    JsonNode run = out.json("run.json");
    assertTrue(run.get("inputs").toString().contains("/s.csv"));
    assertTrue(
        run.get("assumptions")
            .findValuesAsText("value")
            .contains("--sites s.csv --sites-where \"name <> 'R'\" --site 140.35,38.16"));

    System.setProperty("spark.driver.host", "127.0.0.1");
    System.setProperty("spark.driver.bindAddress", "127.0.0.1");
    options.addAll(List.of("--cluster", "local[2]"));
    models.run(OWN, options.toArray(String[]::new));
    assertEquals(expected, numbers());
  }

  @Test
  void tilesAreResumedForTheSamePlacesOnly() throws IOException {
    models.run(OWN, "--site", "140.35,38.16");
    List<String> expected = numbers();
    Progress failing =
        (stage, done, total) -> {
          if (stage.equals("map") && done == 1) {
            throw new IllegalStateException("stopped");
          }
        };
    Study study = ModelReader.read(folder, new OtherSites(null, List.of("140.35,38.16")));
    Runner runner = new Runner(study, new RunOptions(false, 1, false, null), failing, 0);
    assertThrows(IllegalStateException.class, () -> runner.run(models.out()));
    models.attempt("run", OWN, "--resume", "--site", "140.45,38.16").refused("have changed");
    models.run(OWN, "--resume", "--site", "140.35,38.16").warned("resuming with 1 of");
    assertEquals(expected, numbers());
  }

  @Test
  void badPlacesAreRefusedByTheirOption() {
    models.attempt("run", OWN, "--site", "140.3").refused("--site: is '140.3'; give a longitude");
    models.attempt("run", OWN, "--site", "38.1,140.3").refused("--site: ", "(38.1, 140.3)");
    models.attempt("run", OWN, "--sites", "none.csv").refused("none.csv");
    models.attempt("run", OWN, "--sites-crs", "EPSG:6677").refused("--sites: is missing");
    models
        .attempt("run", OWN.replaceAll("(?m)^(map|ground):.*", ""), "--site", "140.3,38.1")
        .refused("needs Vs30", "a layer with a vs30 column");
  }

  @Test
  void whatWasFoundForTheModelsOwnSiteIsNotCarriedToAnother() {
    String unmapped =
        MODEL.replace("SITES", "[{lon: 140.3, lat: 38}]").replaceAll("(?m)^map:.*", "");
    String measured = unmapped.replace("mag: 7,", "mag: 7, measured: principal,");
    models.run(measured);
    models.attempt("run", measured, "--site", "140.4,38.3").refused("measured holds only at");
    Cli.run("run", "examples/tokai", "--site", "140,36", "-o", models.out())
        .refused("xeq_km holds only at the model's own site");
  }
}
