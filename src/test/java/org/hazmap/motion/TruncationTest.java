package org.hazmap.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class TruncationTest {
  private static double tail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  @Test
  void theTailAgreesWithErfcToTwelveDigits() {
    Random random = new Random(1);
    for (int i = 0; i < 50_000; i++) {
      double z = i < 40_000 ? random.nextDouble(-13, 13) : random.nextDouble(13, 37);
      assertEquals(1, Truncation.NONE.exceedance(z) / tail(z), 1e-12, () -> "z = " + z);
    }
  }

  @Test
  void aCutDistributionIsRenormalised() {
    for (double z = -2.99; z < 3; z += 0.01) {
      assertEquals(
          (tail(z) - tail(3)) / (1 - 2 * tail(3)), Truncation.both(3).exceedance(z), 1e-13);
      assertEquals(
          (tail(z - 1) - tail(2)) / (1 - tail(2)), Truncation.upper(2).exceedance(z - 1), 1e-13);
    }
  }

  @Test
  void beyondTheCutsTheChanceIsExact() {
    assertEquals(1, Truncation.both(3).exceedance(-3));
    assertEquals(0, Truncation.both(3).exceedance(3));
    assertEquals(0, Truncation.NONE.exceedance(Double.POSITIVE_INFINITY));
    assertEquals(0, Truncation.NONE.exceedance(1e300));
    assertEquals(1, Truncation.NONE.exceedance(Double.NEGATIVE_INFINITY));
    assertEquals(Double.NEGATIVE_INFINITY, Truncation.upper(3).lowestZ());
    assertEquals(3, Truncation.upper(3).highestZ());
  }

  @Test
  void equalCutsAreEqual() {
    assertEquals(1, new HashSet<>(List.of(Truncation.both(3), Truncation.both(3))).size());
    assertNotEquals(Truncation.both(3), Truncation.upper(3));
  }
}
