package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.ByHand;
import org.hazmap.HazardModel;
import org.hazmap.HazardResults;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** More sites than are kept in memory. */
class ManySitesTest {
  private static final int SITES = SiteStore.SITES_IN_MEMORY + 3;

  @TempDir private Path folder;

  private Models models;

  @BeforeEach
  void writeTheDesignSpectrum() {
    models = new Models(folder).with("ss.csv", "period_s,horizontal\n0,0.3\n0.02,0.3\n2,0.2\n");
  }

  private static String model(IntStream sites) {
    return """
    format: 1
    sites: [%s]
    hazard:
      measures: [PGA, SA(1.0)]
      unit: g
      levels: [0.01, 0.05, 0.1, 0.2, 0.4, 0.8]
      annual_rates: [1e-3]
      fractiles: [0.9]
      rank: {measure: SA(1.0), annual_rate: 1e-3}
      disaggregate: [PGA]
      design_spectra: {Ss: ss.csv}
    displacement: {model: takao2013, thresholds_m: [0.1]}
    ground_motion: {crustal: {model: sadigh1997}}
    logic_tree: {size: {a: 1/2, b: 1/2}}
    sources:
      - {name: F, kind: fault, mag: 7, %s, %s, logic_tree: {pace: {a: 1/2, b: 1/2}}, rate: {by: pace, a: 0.005, b: 0.015}}
      - {name: G, kind: fault, mag: {by: size, a: 6.6, b: 7}, %2$s, %s, rate: 0.002}
    """
        .formatted(
            sites
                .mapToObj(
                    i ->
                        "{name: S%d, lon: %s, lat: 36}"
                            .formatted(i, ByHand.at(0.1 * (SITES - 1 - i), 0).lon()))
                .collect(Collectors.joining(", ")),
            ByHand.STRIKE_SLIP,
            ByHand.faultAt(5),
            ByHand.faultAt(-9));
  }

  @Test
  void aSiteFromTheFileHasTheRowsThatItHasAlone() {
    Outputs alone = models.run(model(IntStream.of(SITES - 1)), "--threads", "3");
    List<List<List<String>>> expected = rowsOfTheLast(alone);
    assertFalse(expected.contains(List.of()));
    assertEquals(
        expected, rowsOfTheLast(models.run(model(IntStream.range(0, SITES)), "--threads", "2")));
  }

  private static List<List<List<String>>> rowsOfTheLast(Outputs out) {
    return Stream.of(
            "curves",
            "uhs",
            "displacement",
            "shares",
            "disaggregation",
            "disaggregation_means",
            "design_spectra",
            "swings")
        .map(
            table ->
                out.rows(table + ".csv", "site=S" + (SITES - 1)).stream()
                    .map(CSVRecord::toList)
                    .toList())
        .toList();
  }

  @Test
  void javaReadsEverySiteAfterTheWorkFolderIsGone() throws IOException {
    Path model = Files.writeString(folder.resolve("m.yaml"), model(IntStream.range(0, SITES)));
    HazardResults results = HazardModel.load(model).run(folder.resolve("out"), 2);
    assertFalse(Files.exists(folder.resolve(".out.hazmap")));
    ByHand.assertRates(
        ByHand.curve(
            g ->
                0.01 * ByHand.chance(7, 5, g)
                    + 0.001 * (ByHand.chance(6.6, 9, g) + ByHand.chance(7, 9, g))),
        results.curve("S" + (SITES - 1), "PGA").annualRates(),
        0.002,
        "the last site");
  }
}
