package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fault with a 90% chance in 30 years on half of the tree has a chance of 45%. */
class MeanOfProbabilitiesTest {
  private static final String SITE = "sites: [{name: A, lon: 140, lat: 38}]";
  private static final String MAP = "map: {bounds: [139.9, 37.9, 140.1, 38.1], step_deg: 0.05}";

  @TempDir Path folder;

  private Outputs run(String places, String hazard) {
    return new Models(folder)
        .run(
            """
            format: 1
            %s
            ground: {vs30: 760}
            hazard: {measures: [PGA], years: 30, %s}
            ground_motion: {crustal: {model: zhao2006, truncate: 3}}
            logic_tree: {state: {locked: 0.5, creeping: 0.5}}
            sources:
              - {name: Ridge, kind: fault, type: crustal, mag_type: Mw, trace: [[140.1, 37.9], [140.1, 38.1]],
                 dip: 90, top_km: 2, bottom_km: 17, mag: 7, prob: 0.9, prob_years: 30, when: {state: locked}}
            """
                .formatted(places, hazard));
  }

  @Test
  void theDefaultIsKeptWithAWarningThatGivesBoth() {
    Outputs out = run(SITE, "levels: [1]").warned("68.4%", "45.0%");
    assertEquals(1 - Math.sqrt(0.1), out.number("curves.csv", "probability", "group=all"), 1e-6);
    run(SITE, "probabilities: [0.4]").warned("mean: probabilities");
    run(MAP, "thresholds: [1]").warned("68.4%", "45.0%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"annual_rates: [1e-4]", "levels: [1], mean: rates", "probabilities: [0.005]"})
  void noWarningWhereNothingThatWasAskedForDiffers(String hazard) {
    assertFalse(run(SITE, hazard).cli().err().contains("branches' probabilities"));
  }

  @Test
  void sitesAndMapsTakeTheMeanOfProbabilities() {
    Outputs out = run(SITE + "\n" + MAP, "levels: [1], thresholds: [1], mean: probabilities");
    assertEquals(0.45, out.number("curves.csv", "probability", "group=all"), 1e-6);
    assertEquals(0.45, out.raster("maps/PGA_over1_mean.tif").at(1, 1), 1e-6);
  }

  @Test
  void displacementTakesItToo() {
    String asked = "sites: [{name: A, lon: 140.1, lat: 38}]\ndisplacement: {levels_m: [0.01]}";
    double rate =
        run(asked, "mean: rates").number("displacement.csv", "annual_rate", "faulting=total");
    assertTrue(rate > 0.001);
    assertEquals(
        -0.5 * Math.expm1(-30 * 2 * rate),
        run(asked, "mean: probabilities")
            .number("displacement.csv", "probability", "faulting=total"),
        1e-6);
  }
}
