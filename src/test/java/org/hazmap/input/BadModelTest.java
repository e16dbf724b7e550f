package org.hazmap.input;

import static org.hazmap.GeoJson.feature;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.Cli;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Bad input gets exit 2 and a message with its place, and all of a model's errors come together.
 */
class BadModelTest {
  private static final String GOOD =
      """
      format: 1
      sites: [{name: A, lon: 140, lat: 36}]
      map: {around_km: 5, step_deg: 0.05}
      ground: {vs30: 760}
      hazard: {measures: [PGA], years: 50, fractiles: [0.5]}
      logic_tree:
        size: {small: 0.5, large: 0.5}
      ground_motion:
        crustal: {model: zhao2006}
      sources:
        - name: Fault
          kind: fault
          type: crustal
          mag_type: Mj
          trace: [[140.1, 35.9], [140.1, 36.1]]
          dip: 60
          dip_dir: E
          top_km: 3
          bottom_km: 18
          mag: {by: size, small: 6.8, large: 7.3}
          rate: 0.001
        - name: Zone
          kind: zone
          type: crustal
          mag_type: Mw
          when: {size: large}
          polygon: [[139, 35], [141, 35], [141, 37], [139, 37]]
          depth_km: 10
          mmax: 7
          interval: 10
      """;

  @TempDir private Path folder;

  @Test
  void theModelThatTheOthersSpoilIsGood() {
    assertEquals(3, new Models(folder).sources(GOOD).rows("sources.csv").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          format: 1        | format: 2              | 1  | upgrade
          lon: 140, lat: 36 | lon: 36, lat: 140     | 2  | swapped
          step_deg: 0.05   | step_deg: 1e-7         | 3  | limit
          vs30: 760        | vs30: nowhere.tif      | 4  | nowhere.tif
          vs30: 760        | z1400_m: 300           | 4  | Vs30
          years: 50        | yeers: 50              | 5  | years
          years: 50        | years: {by: size, small: 1, large: 2} | 5 | cannot vary
          [0.5]            | [50]                   | 5  | fractiles
          large: 0.5       | large: 0.3, huge: 0.1  | 7  | set 'size' sum to 0.9
          large: 0.5       | large: .nan            | 7  | set 'size'
          [PGA]            | [PGV]                  | 9  | PGV
          zhao2006         | zhao2016               | 9  | zhao2006
          mag_type: Mj     | rake: 90               | 11 | mag_type
          rate: 0.001      | defaults: {}           | 11 | 'rate'
          bottom_km: 18    | bottom_km: 2           | 11 | not below
          dip_dir: E       | dip_dir: N             | 11 | along its strike
          dip: 60          | dip: 0.6               | 11 | wide
          [140.1, 36.1]    | [140.1, 35.9]          | 11 | ends where it starts
          [140.1, 36.1]    | [14.01, 36.1]          | 11 | km long
          dip: 60          | dip: 60;mag_floor: 7;mag_cap: 6 | 11 | mag_cap below
          dip: 60          | dip: 120               | 16 | at most 90
          dip: 60          | dip: $DIP              | 16 | $DIP
          dip_dir: E       | dipdir: E              | 17 | dip_dir
          top_km: 3        | top_km: 3000           | 18 | at most 800 km
          by: size         | by: sise               | 20 | size
          , large: 7.3     | ""                     | 20 | branch 'large' of set 'size'
          large: 7.3       | larje: 7.3             | 20 | large
          rate: 0.001      | rate: -0.001           | 21 | at least 0
          rate: 0.001      | rate: 0.001;slip_rate: 1 | 22 | 'Fault' has both
          rate: 0.001      | interval: 900;last: 1700 | 11 | 'start'
          rate: 0.001      | rate: 0.001;xeq_km: 20;motion: rock | 23 | rock
          rate: 0.001      | rate: 0.001;rate: 0.002 | 22 | twice
          [141, 35], [141, 37] | [141, 37], [141, 35] | 22 | 140, 36
          mmax: 7          | mmax: 4.5              | 22 | mmin
          size: large}     | size: huge}            | 26 | no branch 'huge'
          mmax: 7          | mmax: largest          | 29 | catalog
          interval: 10     | catalog: jma           | 30 | jma
          interval: 10     | activity: B            | 30 | a zone takes no 'activity'
          interval: 10     | interval: [10          | 31 | YAML
          """)
  void oneMistake(String good, String bad, int line, String phrase) {
    assertTrue(GOOD.contains(good));
    new Models(folder)
        .attempt("run", GOOD.replace(good, bad.replace(";", "\n    ")))
        .refused("model.yaml:" + line + ":", phrase);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void allErrorsComeInOneGo() {
    String model =
        GOOD.replace("lon: 140, lat: 36", "lon: 36, lat: 140")
            .replace("years: 50", "yeers: 50")
            .replace("zhao2006", "zhao2006, truncate: -1")
            .replace("dip: 60", "dip: 120")
            .replace("rate: 0.001", "rate: -1")
            .replace("polygon: [[139, 35], [141, 35], [141, 37], [139, 37]]", "file: lost.shp");
    Cli cli =
        new Models(folder)
            .attempt("run", model)
            .refused(":2:", ":5:", ":9:", ":16:", ":21:", ":27:");
    assertEquals(6, cli.err().lines().count(), cli.err());
  }

  @Test
  void aBadSetIsReportedOnceAndNotAsUnknownWhereItIsUsed() {
    Cli cli =
        new Models(folder)
            .attempt(
                "run", GOOD.replace("large: 0.5", "large: 0.4").replace("dip: 60", "dip: 120"));
    assertEquals(2, cli.refused(":7:", ":16:").err().lines().count(), cli.err());
  }

  @Test
  void everyBadFeatureIsNamedWithItsPlace() {
    List<String> zones = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      zones.add(
          feature(
              "Polygon",
              List.of(GeoJson.box(100 + i, 35, 101 + i, 36)),
              "name",
              "z" + i,
              "mmax",
              i == 40 ? "high" : 7));
    }
    zones.set(
        7,
        feature(
            "Polygon",
            "[[[107, 35], [108, 36], [108, 35], [107, 36], [107, 35]]]",
            "name",
            "bow tie",
            "mmax",
            7));
    zones.set(
        20,
        feature(
            "Polygon",
            "[[[120, 35], [121, 36], [120, 35], [120, 35]]]",
            "name",
            "line",
            "mmax",
            7));
    zones.set(
        30,
        feature(
            "Polygon",
            List.of(GeoJson.box(130, 35, 131, 36), GeoJson.box(130, 38, 131, 39)),
            "name",
            "apart",
            "mmax",
            7));
    String model =
        GOOD.replaceFirst("polygon: .*", "file: z.geojson").replace("mmax: 7", "mmax: $mmax");
    Models models = new Models(folder).with("z.geojson", GeoJson.layer(zones));
    Cli cli =
        models
            .attempt("run", model)
            .refused(
                "z.geojson",
                "bow tie",
                "107.5, 35.5",
                "line",
                "120, 35",
                "apart",
                "MultiPolygon",
                "z40",
                "'high'");
    assertEquals(4, cli.err().lines().count(), cli.err());
    models
        .attempt("run", model.replace("$mmax", "$mmaks"))
        .refused("model.yaml:29", "z.geojson", "mmax");
    models.attempt("run", model + "    where: mmaks > 1\n").refused("model.yaml:31", "mmaks");
    models.attempt("run", model + "    where: name = 'none'\n").refused("model.yaml:31");
  }

  @Test
  void aJointRuptureNamesTheNearestFault() {
    String joint =
        "  - {kind: fault, type: crustal, mag_type: Mj, mag: 8, share: 0.1, joins: [Fault,"
            + " Falt]}\n";
    new Models(folder).attempt("run", GOOD + joint).refused("model.yaml:31", "'Falt'", "Fault");
  }

  @Test
  void aZoneBeyondReachInDepthIsWarnedOf() {
    new Models(folder)
        .sources(GOOD.replace("depth_km: 10", "depth_km: 300"))
        .warned("deeper than max_distance_km");
  }

  @Test
  void aliasesAndNestingCannotBlowUp() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder merges = new StringBuilder("a0: &a0 {x: 1}\n");
    for (int i = 1; i < 35; i++) {
      bomb.append("a%s: &a%s [*a%s, *a%s, *a%s]\n".formatted(i, i, i - 1, i - 1, i - 1));
      merges.append("a%s: &a%s {<<: [*a%s, *a%s, *a%s]}\n".formatted(i, i, i - 1, i - 1, i - 1));
    }
    String chain =
        IntStream.range(0, 5000)
            .mapToObj(i -> "  s%s: {by: s%s, a: {a: 1}}\n".formatted(i, i + 1))
            .collect(Collectors.joining("", "logic_tree:\n", "  s5000: {a: 1}\n"));
    for (String text :
        List.of(
            bomb + GOOD,
            merges + GOOD,
            "title: &a [*a]\n" + GOOD,
            "title: &a {<<: *a}\n" + GOOD,
            "title: " + "[".repeat(100_000),
            "title: " + "{a: ".repeat(100_000),
            "- ".repeat(100_000),
            "",
            "\0",
            "just words",
            GOOD.replace("logic_tree:\n", chain))) {
      new Models(folder).attempt("run", text).refused("model.yaml");
    }
  }
}
