package org.hazmap.tree;

/** The one definition of a fractile, found in linear time by quickselect. */
final class WeightedSelection {
  /** So that weights which reach q in exact arithmetic also do in floating point. */
  private static final double ROUNDING = 1e-10;

  private WeightedSelection() {}

  /** The place of fractile q among values of equal weight, 1 being the least. */
  static int rank(double q, int count) {
    return Math.max(1, (int) Math.ceil((q - ROUNDING) * count));
  }

  /** The smallest value whose cumulative weight reaches q. Reorders both arrays alike. */
  static double smallestReaching(double q, double[] values, double[] weights) {
    double needed = q - ROUNDING;
    int from = 0;
    int to = values.length;
    while (true) {
      double a = values[from];
      double b = values[to - 1];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[(from + to) >>> 1]));
      int endBelow = moveForward(pivot, values, weights, from, to);
      double below = sum(weights, from, endBelow);
      if (endBelow > from && below >= needed) {
        to = endBelow;
        continue;
      }
      int endEqual = moveForward(Math.nextUp(pivot), values, weights, endBelow, to);
      needed -= below + sum(weights, endBelow, endEqual);
      if (needed <= 0 || endEqual == to) {
        return pivot;
      }
      from = endEqual;
    }
  }

  /** Moves the values below a limit to the front, without branches that could be mispredicted. */
  private static int moveForward(
      double limit, double[] values, double[] weights, int from, int to) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      double weight = weights[i];
      values[i] = values[end];
      weights[i] = weights[end];
      values[end] = value;
      weights[end] = weight;
      end += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
    }
    return end;
  }

  private static double sum(double[] weights, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += weights[i];
    }
    return sum;
  }
}
