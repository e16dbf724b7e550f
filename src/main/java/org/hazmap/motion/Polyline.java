package org.hazmap.motion;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Straight lines through points with increasing x. */
public final class Polyline {
  private final double[] xs;
  private final double[] ys;

  public Polyline(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
  }

  /** The line through two or more points. */
  public static Polyline through(Map<Double, Double> points) {
    Map<Double, Double> sorted = new TreeMap<>(points);
    return new Polyline(
        sorted.keySet().stream().mapToDouble(x -> x).toArray(),
        sorted.values().stream().mapToDouble(y -> y).toArray());
  }

  /** The segment of some knots that holds x, or the one at the nearer end. */
  public static int segment(double[] knots, double x) {
    int i = 0;
    while (i < knots.length - 2 && x > knots[i + 1]) {
      i++;
    }
    return i;
  }

  /** How far x lies along a segment: 0 at its start and 1 at its end. */
  public static double share(double[] knots, int segment, double x) {
    return (x - knots[segment]) / (knots[segment + 1] - knots[segment]);
  }

  /** Values a share of the way from one list to another. */
  public static double[] between(double[] from, double[] to, double share) {
    double[] values = new double[from.length];
    Arrays.setAll(values, i -> from[i] + share * (to[i] - from[i]));
    return values;
  }

  /** The value, with the end segments continued. */
  public double continued(double x) {
    int i = segment(xs, x);
    return ys[i] + share(xs, i, x) * (ys[i + 1] - ys[i]);
  }

  /** The value, with the end values held. */
  public double held(double x) {
    return continued(Math.max(xs[0], Math.min(xs[xs.length - 1], x)));
  }
}
