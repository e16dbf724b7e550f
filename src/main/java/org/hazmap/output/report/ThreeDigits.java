package org.hazmap.output.report;

import java.util.Arrays;

/**
 * Numbers rounded to three significant digits, as whole numbers that rise with them: 0 for zero,
 * else 900 a decade from 1 at 1.00e-60, with the number's sign. Anything smaller is zero.
 */
final class ThreeDigits {
  private static final int LEAST_DECADE = -60;
  private static final int PER_DECADE = 900;
  private static final double[] POWERS = new double[2 * -LEAST_DECADE + 1];

  static {
    Arrays.setAll(POWERS, i -> Math.pow(10, i + LEAST_DECADE - 2));
  }

  private ThreeDigits() {}

  /** Of a number below 1e58. */
  static int code(double value) {
    double size = Math.abs(value);
    if (size < POWERS[2]) {
      return 0;
    }
    // 1233 / 4096 is log10(2), which gives the decade or the one below.
    int decade = Math.max(0, ((Math.getExponent(size) * 1233) >> 12) - LEAST_DECADE);
    if (size >= POWERS[decade + 3]) {
      decade++;
    }
    // A mantissa that rounds to 1000 runs on into the next decade's 100.
    int code = 1 + decade * PER_DECADE + (int) (size / POWERS[decade] + 0.5) - 100;
    return value < 0 ? -code : code;
  }

  /** As JSON, such as {@code 123e-5}; null for what is not finite. */
  static String json(double value) {
    if (!Double.isFinite(value)) {
      return "null";
    }
    int steps = Math.abs(code(value)) - 1;
    return steps < 0
        ? "0"
        : (value < 0 ? "-" : "")
            + (100 + steps % PER_DECADE)
            + "e"
            + (steps / PER_DECADE + LEAST_DECADE - 2);
  }
}
