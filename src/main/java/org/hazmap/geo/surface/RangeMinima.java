package org.hazmap.geo.surface;

import org.jspecify.annotations.Nullable;

/**
 * The least value in any box of a table. A few boxes are searched; for many, tables of the minima
 * over boxes with sides of a power of two are built as they are needed, and four of these cover a
 * box.
 */
final class RangeMinima {
  private static final int LEVELS = 17;

  private final double[] values;
  private final int columns;
  private final double[] @Nullable [] levels = new double[LEVELS * LEVELS][];
  private long searched;

  /** The values are by rows, and none is NaN. */
  RangeMinima(double[] values, int columns) {
    this.values = values;
    this.columns = columns;
    levels[0] = values;
  }

  double least(int row, int column, int height, int width) {
    if (searched < 2L * values.length) {
      searched += (long) height * width;
      double least = Double.POSITIVE_INFINITY;
      for (int r = row; r < row + height; r++) {
        for (int i = r * columns + column; i < r * columns + column + width; i++) {
          least = lesser(least, values[i]);
        }
      }
      return least;
    }
    int tall = 31 - Integer.numberOfLeadingZeros(height);
    int wide = 31 - Integer.numberOfLeadingZeros(width);
    double[] level = level(tall, wide);
    int first = row * columns + column;
    int right = width - (1 << wide);
    int below = (height - (1 << tall)) * columns;
    return lesser(
        lesser(level[first], level[first + right]),
        lesser(level[first + below], level[first + below + right]));
  }

  private static double lesser(double a, double b) {
    return a < b ? a : b;
  }

  private double[] level(int tall, int wide) {
    double[] level = levels[tall * LEVELS + wide];
    if (level == null) {
      boolean widen = tall == 0 || (wide > 0 && levels[(tall - 1) * LEVELS + wide] == null);
      double[] half = widen ? level(tall, wide - 1) : level(tall - 1, wide);
      int shift = widen ? 1 << (wide - 1) : columns << (tall - 1);
      // Boxes that run past the edge of the table are never read.
      level = new double[values.length];
      for (int i = 0; i < level.length - shift; i++) {
        level[i] = Math.min(half[i], half[i + shift]);
      }
      levels[tall * LEVELS + wide] = level;
    }
    return level;
  }
}
