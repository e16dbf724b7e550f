package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every input is used or reported, and every default is shown. */
class LedgerTest {
  private static final String SOUND =
      """
      format: 1
      sites: [{name: A, lon: 140, lat: 38}]
      ground: {vs30: 400}
      hazard: {measures: [PGA], annual_rates: [1e-4]}
      ground_motion:
        crustal: {model: zhao2006}
      sources:
        - {name: Ridge, kind: fault, type: crustal, mag_type: Mw, dip: 90, top_km: 2, bottom_km: 17,
           trace: [[140.1, 37.9], [140.1, 38.1]], mag: 7.0, rate: 0.001}
        - {name: Basin, kind: zone, type: crustal, mag_type: Mw, mmax: 7.2, depth_km: 10, rate: 0.1,
           polygon: [[137, 36], [143, 36], [143, 40], [137, 40]]}
      """;

  @TempDir Path folder;

  private Study read(String yaml) {
    new Models(folder).with("model.yaml", yaml);
    return ModelReader.read(folder);
  }

  private List<String> codes(String yaml) {
    return read(yaml).warnings().stream().map(warning -> warning.code().name()).toList();
  }

  @Test
  void aSoundModelHasNoWarningAndShowsItsDefaults() {
    Outputs out = new Models(folder).run(SOUND);
    assertEquals("[]", out.json("run.json").get("warnings").toString());
    Map<String, String> shown = new HashMap<>();
    out.json("run.json")
        .get("assumptions")
        .forEach(
            one ->
                shown.put(
                    one.get("key").asText(), one.get("value").asText() + " " + one.get("sources")));
    assertEquals("90 [\"Ridge\",\"Basin\"]", shown.get("rake"));
    assertEquals("0.9 [\"Basin\"]", shown.get("b"));
    assertEquals("200 []", shown.get("max_distance_km"));
    assertEquals("none []", shown.get("truncate"));
    assertFalse(shown.containsKey("dip"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sources: | logic_tree: {pace: {a: 0.5, b: 0.5}}~sources: | SETS_UNUSED
          rate: 0.001 | rate: 0.001, logic_tree: {pace: {a: 0.5, b: 0.5}} | SETS_UNUSED
          zhao2006} | zhao2006}~  soft: {model: zhao2006, factor: 1.5} | MOTIONS_UNUSED
          zhao2006} | zhao2006, regions: [{area: [130, 30, 131, 31], factor: 2}]} | REGION_HOLDS_NOTHING
          mag: 7.0 | mag: 6.3, mag_floor: 6.8 | KEYS_IDLE
          mag: 7.0 | mag: 7.0, defaults: {alpha: 0.3} | KEYS_IDLE
          trace: [[140.1, 37.9], [140.1, 38.1]] | parts: [{trace: [[140.1, 37.9], [140.1, 38.1]], below_km: 5}] | KEYS_IDLE
          [1e-4] | [1e-4], fractiles: [0.9] | FRACTILES_WITHOUT_TREE
          [1e-4] | [1e-4], start: 2020 | START_UNUSED
          vs30: 400 | vs30: 400, z1400_m: 900 | Z1400_UNUSED
          vs30: 400 | vs30: 400, vs30_elsewhere: 300 | ELSEWHERE_IDLE
          zhao2006 | sadigh1997 | GROUND_NOT_ROCK
          zhao2006 | noda2002 | GROUND_NOT_ROCK
          mmax: 7.2 | mmax: 8.3 | GREAT_EVENTS_AS_POINTS
          depth_km: 10 | top_km: 9, bottom_km: 11, planes_at: 7, area: peer, dip: 60 | PLANES_SQUEEZED
          depth_km: 10 | depth_km: 500 | CRUST_TOO_DEEP
          rate: 0.001 | interval: 3 | SLIP_TOO_FAST
          rate: 0.1 | rate: 30000 | MOMENT_TOO_LARGE
          rate: 0.001 | slip_rate: 0.001 | UNIT_DOUBTED
          mag: 7.0 | mag: 7.0, rake: 1.571 | UNIT_DOUBTED
          mmax: 7.2 | mmax: 7.2, b: 2.07 | UNIT_DOUBTED
          zhao2006 | zhao2006, sigma: 0.23 | UNIT_DOUBTED
          zhao2006 | zhao2006, factor: 150 | UNIT_DOUBTED
          [1e-4] | [475] | UNIT_DOUBTED
          [1e-4] | [1e-4], levels: [0.1, 0.5, 2] | AMPLITUDES_DOUBTED
          [1e-4] | [1e-4], unit: g, thresholds: [100] | AMPLITUDES_DOUBTED
          """)
  void oneSlipGetsItsWarning(String sound, String slip, String code) {
    List<String> codes = codes(SOUND.replace(sound, slip.replace('~', '\n')));
    assertEquals(1, Collections.frequency(codes, code), codes::toString);
  }

  @Test
  void aBasinDepthIsReadByItsUsualNameAndDoubtedInKm() {
    String model =
        SOUND
            .replace("zhao2006", "morikawa2013")
            .replace("[{name: A, lon: 140, lat: 38}]", "sites.csv");
    new Models(folder).with("sites.csv", "name,lon,lat,D1400\nA,140,38,2000\n");
    assertEquals(2000, read(model).sites().get(0).z1400M());
    assertFalse(codes(model).contains("Z1400_TOO_SHALLOW"));
    new Models(folder).with("sites.csv", "name,lon,lat,D1400\nA,140,38,1.5\nB,140,38.1,\n");
    assertTrue(codes(model).containsAll(List.of("Z1400_TOO_SHALLOW", "Z1400_MISSING")));
  }

  @Test
  void columnsThatAreIdleOrEmptyAreReported() {
    new Models(folder)
        .with(
            "faults.csv",
            """
            name,rake,alpha,note,wkt
            A,0,0.3,x,"LINESTRING (140.1 37.9, 140.1 38.1)"
            B,,0.3,y,"LINESTRING (140.3 37.9, 140.3 38.1)"
            """);
    List<Message> warnings =
        read(SOUND.replace("trace: [[140.1, 37.9], [140.1, 38.1]]", "file: faults.csv")).warnings();
    assertEquals(
        List.of(SourceMessage.CELL_DEFAULTED, SourceMessage.COLUMNS_IDLE),
        warnings.stream().map(Message::code).toList());
    assertEquals(List.of(Set.of("alpha")), warnings.get(1).values());
  }

  /** Moment balance: μ L W s over the moment of Mw 6.95. */
  @Test
  void aDistributionInOneBinIsStillBalancedByMoment() {
    String model =
        SOUND.replace("mag: 7.0, rate: 0.001", "mfd: uniform, mmin: 6.9, mmax: 7.0, slip_rate: 1");
    double expected = 3e10 * (0.2 * 111_195) * 15_000 * 1e-3 / Math.pow(10, 1.5 * 6.95 + 9.05);
    assertEquals(
        expected,
        new Models(folder).sources(model).ofSource("Ridge", "annual_rate"),
        1e-3 * expected);
  }

  @Test
  void aGridIsOneSourceWithOneDrawHoweverItsRowsDiffer() {
    String model =
        SOUND
                .substring(0, SOUND.indexOf("  - {name: Ridge"))
                .replace("[1e-4]", "[1e-4], levels: [100, 200], fractiles: [0.1]")
            + """
              - {name: Cells, kind: grid, type: crustal, mag_type: Mw, file: grid.csv, depth_km: 10,
                 logic_tree: {top: {low: 0.5, high: 0.5}}, mmax: {by: top, low: 6, high: 7.5}}
            """;
    StringBuilder rows = new StringBuilder("lon,lat,rate,b\n");
    for (int i = 0; i < 12; i++) {
      rows.append(140.1 + i / 100.0).append(",38.1,0.01,").append(0.9 + i * 1e-6).append('\n');
    }
    Models models = new Models(folder).with("grid.csv", rows.toString());
    double[] low = models.run(model.replace("low: 0.5, high: 0.5", "low: 1, high: 0")).curve("A");
    Outputs both = models.run(model);
    assertArrayEquals(
        low, both.column("curves.csv", "annual_rate", "statistic=q0.1"), 1e-6 * low[1]);
    assertEquals(1, both.number("shares.csv", "share", "source=Cells"), 1e-6);
    models.with("grid.csv", rows + "140.1,38.1,0.01,0.9\n");
    assertEquals(List.of("GRID_ROWS_REPEATED"), codes(model));
  }
}
