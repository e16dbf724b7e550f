package org.hazmap.hazard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BranchLevelsTest {
  private static final double RATE = 1e-4;

  /** A rate of {@code RATE} e^(1 - level / scale) bends in log-log, and is RATE at the scale. */
  @Test
  void findsTheLevelOfEachBentCurve() {
    double[] scales = new SplittableRandom(1).doubles(500, 2, 8).map(Math::exp).toArray();
    double[] levels =
        new BranchLevels(
                level ->
                    Arrays.stream(scales)
                        .map(scale -> RATE * Math.exp(1 - level / scale))
                        .toArray(),
                LevelAxis.LOGARITHMIC,
                RATE)
            .find(100);
    for (int i = 0; i < scales.length; i++) {
      assertEquals(scales[i], levels[i], 0.001 * scales[i]);
    }
  }

  @Test
  void findsAStepAndCurvesThatNeverCross() {
    double[] levels =
        new BranchLevels(
                level -> new double[] {level < 5.3 ? 1e-2 : 0, level < 2.2 ? 1e-3 : 1e-6, 1e-5, 1},
                LevelAxis.INTENSITY,
                RATE)
            .find(0);
    assertArrayEquals(new double[] {5.3, 2.2, 0, Double.POSITIVE_INFINITY}, levels, 0.001);
  }
}
