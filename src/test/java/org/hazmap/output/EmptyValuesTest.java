package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What has no value is left empty. */
class EmptyValuesTest {
  @TempDir Path folder;

  private Outputs run(String sigma, String rate) {
    return new Models(folder)
        .run(
            """
            format: 1
            sites: [{name: A, lon: 140, lat: 38}]
            map: {bounds: [139.9, 37.9, 140.1, 38.1], step_deg: 0.1}
            ground: {vs30: 760}
            hazard: {measures: [PGA], annual_rates: [%s], thresholds: [10]}
            ground_motion: {crustal: {model: zhao2006, sigma: %s}}
            sources:
              - {name: Ridge, kind: fault, type: crustal, mag_type: Mw, trace: [[140.1, 37.9], [140.1, 38.1]],
                 dip: 90, top_km: 2, bottom_km: 17, mag: 7, rate: 0.001}
            """
                .formatted(rate, sigma));
  }

  @Test
  void aRuptureWithoutScatterHasNoEpsilon() {
    Outputs out = run("0", "1e-4");
    out.rows("disaggregation_means.csv").forEach(row -> assertEquals("", row.get("epsilon")));
    out.rows("disaggregation.csv")
        .forEach(row -> assertEquals("", row.get("epsilon_from") + row.get("epsilon_to")));
  }

  @Test
  void theEndOfTheSearchIsNoLevel() {
    Outputs out = run("1.4", "1e-15").warned("is left empty");
    assertEquals("", out.rows("uhs.csv", "group=all").get(0).get("value"));
    assertEquals("", out.rows("ranking.csv").get(0).get("value"));
    assertTrue(
        Double.isNaN(
            out.raster(out.json("run.json").get("maps").get(0).get("file").asText()).at(0, 0)));
  }
}
