package org.hazmap.output.style;

import java.util.Arrays;
import org.hazmap.text.Numbers;

/** Round numbers that divide a range of positive values into classes. */
final class Breaks {
  static final int MOST = 11;

  /** The steps within a decade, finest first. */
  private static final double[][] LADDERS = {
    {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8},
    {1, 1.5, 2, 3, 4, 5, 7},
    {1, 2, 3, 5},
    {1, 2, 5},
    {1, 3},
    {1}
  };

  private static final double MOST_RATIO_OF_EVEN_STEPS = 4;

  private Breaks() {}

  /** Rising, at least one and at most {@link #MOST}. The range may span up to ten decades. */
  static double[] between(double low, double high) {
    if (high <= MOST_RATIO_OF_EVEN_STEPS * low) {
      // Steps finer than the map's accuracy would only draw its noise.
      double span = Math.max(high - low, 0.1 * high);
      return even(high - span, high, span / MOST);
    }
    double[] breaks = {};
    for (double[] ladder : LADDERS) {
      breaks = rungs(ladder, low, high);
      if (breaks.length <= MOST) {
        break;
      }
    }
    return breaks;
  }

  private static double[] even(double low, double high, double leastStep) {
    double step = rungs(new double[] {1, 2, 5}, leastStep, 10 * leastStep)[0];
    double first = Math.floor(low / step) + 1;
    double[] breaks = new double[(int) (Math.floor(high / step) - first) + 1];
    for (int i = 0; i < breaks.length; i++) {
      breaks[i] = tidy((first + i) * step);
    }
    return breaks;
  }

  private static double[] rungs(double[] ladder, double low, double high) {
    double[] rungs = new double[12 * ladder.length];
    int count = 0;
    for (int decade = (int) Math.floor(Math.log10(low)); Math.pow(10, decade) <= high; decade++) {
      for (double step : ladder) {
        double rung = tidy(step * Math.pow(10, decade));
        if (rung > low && rung <= high) {
          rungs[count++] = rung;
        }
      }
    }
    return Arrays.copyOf(rungs, count);
  }

  private static double tidy(double value) {
    return Double.parseDouble(Numbers.format(value));
  }
}
