package org.hazmap.records;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A motion by its values and slopes at even steps, and a cubic between them (Hermite's), so that
 * peaks between samples count.
 */
final class History {
  /** Points tried in a step that may hold the peak. */
  private static final int PROBES = 64;

  private static final int ROTATIONS = 180;

  private final double stepS;
  private final double[] values;
  private final double[] slopes;

  History(double stepS, double[] values, double[] slopes) {
    this.stepS = stepS;
    this.values = values;
    this.slopes = slopes;
  }

  /** No more than this is reached in the step after a sample: a slope's weight is at most 4/27. */
  private double bound(int i) {
    return Math.max(Math.abs(values[i]), Math.abs(values[i + 1]))
        + 4.0 / 27 * stepS * (Math.abs(slopes[i]) + Math.abs(slopes[i + 1]));
  }

  private double at(int i, double part) {
    double rest = 1 - part;
    return rest * rest * ((1 + 2 * part) * values[i] + part * stepS * slopes[i])
        + part * part * ((1 + 2 * rest) * values[i + 1] - rest * stepS * slopes[i + 1]);
  }

  double peak() {
    return vectorPeak(this, this) / Math.sqrt(2);
  }

  /** The greatest length of the vector of two motions at right angles. */
  static double vectorPeak(History x, History y) {
    double most = 0;
    for (int i = 0; i < x.values.length; i++) {
      most = Math.max(most, squared(x.values[i], y.values[i]));
    }
    for (int i = 0; i + 1 < x.values.length; i++) {
      if (squared(x.bound(i), y.bound(i)) > most) {
        for (double probe = 1; probe < PROBES; probe++) {
          most = Math.max(most, squared(x.at(i, probe / PROBES), y.at(i, probe / PROBES)));
        }
      }
    }
    return Math.sqrt(most);
  }

  /** RotD50 (Boore 2010): the median of the peaks in all directions, a degree apart. */
  static double rotatedMedian(History x, History y) {
    // Whatever the median is, it is at least the vector's peak over √2.
    double floor = 0.49 * Math.pow(vectorPeak(x, y), 2);
    int[] strong =
        IntStream.range(0, x.values.length - 1)
            .filter(i -> squared(x.bound(i), y.bound(i)) >= floor)
            .toArray();
    double[] peaks = new double[ROTATIONS];
    for (int degree = 0; degree < ROTATIONS; degree++) {
      double cos = Math.cos(Math.toRadians(degree));
      double sin = Math.sin(Math.toRadians(degree));
      for (int i : strong) {
        History step =
            new History(
                x.stepS,
                turned(x.values, y.values, i, cos, sin),
                turned(x.slopes, y.slopes, i, cos, sin));
        if (step.bound(0) > peaks[degree]) {
          peaks[degree] = Math.max(peaks[degree], step.peak());
        }
      }
    }
    Arrays.sort(peaks);
    return (peaks[ROTATIONS / 2 - 1] + peaks[ROTATIONS / 2]) / 2;
  }

  private static double[] turned(double[] x, double[] y, int i, double cos, double sin) {
    return new double[] {cos * x[i] + sin * y[i], cos * x[i + 1] + sin * y[i + 1]};
  }

  private static double squared(double x, double y) {
    return x * x + y * y;
  }
}
