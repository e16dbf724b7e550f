package org.hazmap.output.style;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BreaksTest {
  @Test
  void areRound() {
    assertArrayEquals(new double[] {350, 400, 450, 500, 550, 600}, Breaks.between(320, 640));
    assertArrayEquals(
        new double[] {15, 20, 30, 40, 50, 70, 100, 150, 200}, Breaks.between(12, 250));
    assertArrayEquals(
        new double[] {1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4}, Breaks.between(2e-10, 2e-4));
  }

  @Test
  void riseAndAreFewForAnyRange() {
    Random random = new Random(8);
    for (int trial = 0; trial < 2_000; trial++) {
      double high = Math.pow(10, 40 * random.nextDouble() - 36);
      double low =
          trial % 10 == 0 ? high : high / Math.pow(10, 6 * Math.pow(random.nextDouble(), 3));
      double[] breaks = Breaks.between(low, high);
      String where = low + " to " + high + ": " + Arrays.toString(breaks);
      assertTrue(breaks.length >= 3 && breaks.length <= Breaks.MOST, where);
      assertArrayEquals(Arrays.stream(breaks).sorted().distinct().toArray(), breaks, where);
      assertTrue(breaks[0] > 0.89 * low && breaks[breaks.length - 1] <= high * (1 + 1e-9), where);
    }
  }
}
