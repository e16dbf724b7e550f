package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CircularXeqTest {
  private static final String MODEL =
      """
      format: 1
      sites: [{name: S, lon: 140, lat: 36}]
      hazard: {measures: [PGA], levels: [100, 300]}
      ground_motion: {crustal: {model: noda2002}}
      sources: [{name: F, kind: fault, type: crustal, mag_type: Mj, mag: 7, rate: 0.001, %s}]
      """;

  @TempDir Path folder;

  @Test
  void aFaultTakenAsACircleHasTheXeqOfOhnosDisc() {
    Models models = new Models(folder);
    double squaredRadius = 0.2 * Sphere.KM_PER_DEG * 16 / Math.PI;
    double squaredCentre = Math.pow(0.3 * Sphere.KM_PER_DEG, 2) + 10 * 10;
    double xeqKm = Math.sqrt(squaredRadius / Math.log(1 + squaredRadius / squaredCentre));
    double[] expected = models.run(MODEL.formatted("xeq_km: " + xeqKm)).curve("S");
    Outputs circle =
        models.run(
            MODEL.formatted(
                "xeq_km: circle, trace: [[140, 36.2], [140, 36.4]], dip: 90, top_km: 2, bottom_km:"
                    + " 18"));
    assertEquals(xeqKm, circle.ofSource("F", "xeq_km"), 1e-3);
    assertArrayEquals(expected, circle.curve("S"), 1e-7);
    models.attempt("run", MODEL.formatted("xeq_km: circle")).refused("trace");
  }
}
