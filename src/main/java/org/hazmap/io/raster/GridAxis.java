package org.hazmap.io.raster;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Evenly spaced positions along one axis, inferred from those that a table uses. */
record GridAxis(double first, double step, int count) {
  /** Positions closer than this are the same: float32 holds a longitude no better. */
  private static final double SAME_DEG = 2e-5;

  private static final int MOST_SKIPPED = 10;

  /** The coarsest lattice that holds all the positions; its step is NaN if there is only one. */
  static Optional<GridAxis> of(double[] positions) {
    double[] sorted = positions.clone();
    Arrays.sort(sorted);
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME_DEG)
            .mapToDouble(i -> sorted[i])
            .toArray();
    if (distinct.length == 1) {
      return Optional.of(new GridAxis(distinct[0], Double.NaN, 1));
    }
    double least =
        IntStream.range(1, distinct.length)
            .mapToDouble(i -> distinct[i] - distinct[i - 1])
            .min()
            .orElseThrow();
    double rounding = rounding(distinct);
    return IntStream.rangeClosed(1, MOST_SKIPPED)
        .mapToObj(parts -> fit(distinct, least / parts, rounding))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** How far writing them out may have moved positions such as multiples of 1/120 degree. */
  private static double rounding(double[] positions) {
    for (double unit : new double[] {1e-3, 1e-4}) {
      if (Arrays.stream(positions).allMatch(p -> Math.abs(p / unit - Math.rint(p / unit)) < 1e-6)) {
        return 1.01 * unit;
      }
    }
    return SAME_DEG;
  }

  private static Optional<GridAxis> fit(double[] positions, double guess, double rounding) {
    // Single steps give the spacing well enough to count the nodes across a wide gap.
    double step =
        IntStream.range(1, positions.length)
            .mapToDouble(i -> positions[i] - positions[i - 1])
            .filter(gap -> gap < 1.5 * guess)
            .average()
            .orElse(guess);
    long steps = 0;
    for (int i = 1; i < positions.length; i++) {
      steps += Math.round((positions[i] - positions[i - 1]) / step);
    }
    GridAxis lattice =
        new GridAxis(
            positions[0],
            (positions[positions.length - 1] - positions[0]) / steps,
            (int) Math.min(steps + 1, Integer.MAX_VALUE));
    double tolerance = Math.min(rounding, 0.15 * step);
    return Arrays.stream(positions)
            .allMatch(
                p -> Math.abs(lattice.first + lattice.index(p) * lattice.step - p) <= tolerance)
        ? Optional.of(lattice)
        : Optional.empty();
  }

  private long index(double position) {
    return Math.round((position - first) / step);
  }
}
