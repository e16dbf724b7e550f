package org.hazmap.output.style;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/** The range that a scale should cover for some maps: their positive values but the lowest few. */
final class ValueRange {
  private static final int MOST_SORTED = 500;
  private static final double SHARE_BELOW = 0.02;

  private double low = Double.POSITIVE_INFINITY;
  private double high;

  /** Only a map that counts for the low end may lower it: one group alone is often next to 0. */
  void add(float[] values, boolean countsForLow) {
    int positive = 0;
    for (float value : values) {
      if (value > 0) {
        positive++;
        high = value > high ? value : high;
      }
    }
    if (!countsForLow || positive == 0) {
      return;
    }
    int every = positive / MOST_SORTED + 1;
    float[] some = new float[(positive + every - 1) / every];
    int seen = 0;
    for (float value : values) {
      if (value > 0) {
        some[seen++ / every] = value;
      }
    }
    Arrays.sort(some);
    low = Math.min(low, some[(int) (SHARE_BELOW * some.length)]);
  }

  /** A ramp whose ends are at most this ratio apart. */
  ColourScale ramp(double mostRatio, DoubleFunction<String> spelling) {
    double top = high > 0 ? high : 1;
    return ColourScale.ramp(
        low <= top ? Math.max(low, top / mostRatio) : top / mostRatio, top, spelling);
  }
}
