package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirmRankingTest {
  /** Two faults alike, too far apart to reach each other's sites, each dipping to the east. */
  private static final String MODEL =
      """
      format: 1
      sites:
        - {name: W, lon: 131.1, lat: 35}
        - {name: E, lon: 139.1, lat: 35}
      ground: {vs30: 760}
      hazard: {measures: [PGA], return_periods: [10000]}
      logic_tree:
        west: {slow: 0.2, even: 0.3, fast: 0.5}
        east: {slow: 0.6, even: 0.4}
      ground_motion: {crustal: {model: zhao2006}}
      sources:
        - &fault
          name: West
          kind: fault
          type: crustal
          mag_type: Mw
          mag: 7
          dip: 45
          dip_dir: E
          top_km: 0
          bottom_km: 15
          trace: [[131, 34.85], [131, 35.15]]
          interval: {by: west, slow: 3000, even: 2000, fast: 1000}
        - <<: *fault
          name: East
          trace: [[139, 34.85], [139, 35.15]]
          interval: {by: east, slow: 2500, even: 2000}
      """;

  @TempDir Path folder;

  private static double share(Outputs out, String site) {
    return out.number("ranking.csv", "first_share", "site=" + site);
  }

  /** The west is first where it is slow, and shares the branch on which both are even. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void firstPlacesAreTheWeightsOfTheBranchesWithTheRarerFault(boolean exact) {
    Outputs out = new Models(folder).run(MODEL, exact);
    assertEquals(0.2 + 0.3 * 0.4 / 2, share(out, "W"), 1e-6);
    assertEquals(0.74, share(out, "E"), 1e-6);
    assertArrayEquals(new double[] {1, 2}, out.column("ranking.csv", "best_rank"));
    assertArrayEquals(new double[] {1, 2}, out.column("ranking.csv", "worst_rank"));
  }

  @Test
  void displacementAloneIsRankedOnEachBranchByItsRate() {
    Outputs out =
        new Models(folder)
            .run(
                MODEL
                    .replaceAll("hazard:.*", "displacement: {cell_m: 100}")
                    .replaceAll("ground.*\n", "")
                    .replace(".1, lat", ".01, lat"));
    assertEquals(0.26, share(out, "W"), 1e-6);
  }

  @Test
  void aSampleOfAVastTreeComesWithinItsError() {
    StringBuilder model = new StringBuilder(MODEL);
    for (int i = 0; i < 14; i++) {
      model.append(
          "  - {<<: *fault, name: Far%d, trace: [[145, 44], [145, 44.3]], logic_tree: {own: {a: 0.5, b: 0.5}}, interval: {by: own, a: 1000, b: 2000}}\n"
              .formatted(i));
    }
    assertEquals(0.26, share(new Models(folder).run(model.toString()), "W"), 0.02);
  }

  /** Sites 20 m apart differ by far less than 1%, and those a kilometre apart by more. */
  @Test
  void sitesWithinTheAccuracyAreTiedAndThoseAtAFaultAreFlagged() {
    String sites =
        """
        sites:
          - {name: far, lon: 130.7, lat: 35}
          - {name: twin, lon: 130.7002, lat: 35}
          - {name: footwall, lon: 130.97, lat: 35}
          - {name: close, lon: 130.985, lat: 35}
          - {name: over, lon: 131.1, lat: 35}
        """;
    Outputs out = new Models(folder).run(MODEL.replaceAll("(?s)sites:.*?(?=ground)", sites));
    Function<String, String> flags =
        site -> {
          CSVRecord row = out.rows("ranking.csv", "site=" + site).get(0);
          return row.get("near_fault") + "/" + row.get("above_fault");
        };
    assertEquals(
        List.of("/", "/", "West/", "/West"),
        Stream.of("far", "footwall", "close", "over").map(flags).toList());
    for (String site : List.of("far", "twin")) {
      assertEquals(1, out.number("ranking.csv", "best_rank", "site=" + site));
      assertEquals(2, out.number("ranking.csv", "worst_rank", "site=" + site));
      assertEquals(0.5, share(out, site), 1e-6);
    }
    assertEquals(2, out.number("ranking.csv", "rank", "site=twin"));
    assertEquals(3, out.number("ranking.csv", "best_rank", "site=over"));
  }
}
