package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code check} on a model, and the same findings in a run. */
class ModelCheckTest {
  private static final String HEAD =
      """
      format: 1
      sites: [{name: A, lon: 140.5, lat: 38.5}]
      hazard: {measures: [PGA], max_distance_km: 30}
      logic_tree: {map: {old: 0.5, new: 0.5}}
      ground_motion: {crustal: {model: noda2002}, slab: {model: noda2002}}
      sources:
        - &zone {name: west, kind: zone, type: crustal, mag_type: Mj, rate: 0.1, mmax: 7, depth_km: 10,
            polygon: [[140, 38], [141, 38], [141, 39], [140, 39]]%s}
      """;
  private static final String EAST =
      "  - {<<: *zone, name: east, polygon: [[140.9, 38], [142, 38], [142, 39], [140.9, 39]]%s}\n";

  @TempDir Path folder;

  private List<String> kinds(String yaml, int exitCode) {
    Models models = new Models(folder);
    Cli cli = models.attempt("check", yaml);
    assertEquals(exitCode, cli.exitCode(), cli.out() + cli.err());
    List<String> kinds = new ArrayList<>();
    for (JsonNode feature :
        new Outputs(models.out(), cli).json("findings.geojson").get("features")) {
      kinds.add(feature.get("properties").get("kind").asText());
    }
    return kinds;
  }

  @Test
  void anOverlapFailsTheCheckAndWarnsARun() {
    String yaml = HEAD.formatted("") + EAST.formatted("");
    assertEquals(List.of("overlap"), kinds(yaml, 1));
    new Models(folder).run(yaml).warned("overlaps");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|, type: slab",
        "''|, depth_km: 60",
        ", share: 0.7|, share: 0.3",
        "''|, mmin: 7, mmax: 7.6",
      })
  void zonesOfOtherTypesDepthsSharesOrMagnitudesMayOverlap(String west, String east) {
    assertEquals(List.of(), kinds(HEAD.formatted(west) + EAST.formatted(east), 0));
  }

  @Test
  void eachZonationIsJudgedAlone() {
    String yaml = HEAD.formatted(", when: {map: old}") + EAST.formatted(", when: {map: new}");
    assertEquals(List.of("uncovered"), kinds(yaml, 0));
  }

  @Test
  void aBowTieIsAFindingThatStopsARun() {
    String yaml = HEAD.formatted("").replace("[141, 38], [141, 39]", "[141, 39], [141, 38]");
    assertEquals(List.of("invalid"), kinds(yaml, 1));
    new Models(folder).attempt("run", yaml).refused("model.yaml:7");
  }

  @Test
  void aFeaturesBadValueIsAFindingButTheModelsOwnIsBadInput() {
    new Models(folder)
        .with(
            "faults.csv",
            """
            name,dip,wkt
            steep,120,"LINESTRING (140.1 38.1, 140.2 38.4)"
            one,90,"LINESTRING (140.5 38.1, 140.6 38.4)"
            again,90,"LINESTRING (140.5 38.1, 140.6 38.4)"
            """);
    String yaml =
        HEAD.formatted("")
            + "  - {kind: fault, file: faults.csv, type: crustal, mag_type: Mj, mag: 7, rate: 1e-4,"
            + " top_km: 2, bottom_km: 15}\n";
    assertEquals(List.of("implausible", "duplicate"), kinds(yaml, 1));
    new Models(folder).attempt("check", yaml.replace("top_km", "top_kn")).refused("top_kn");
  }
}
