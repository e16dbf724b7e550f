package org.hazmap.motion;

/**
 * The upper tail Q of the standard normal distribution, to about 1e-13 of its value. Library
 * versions are too slow for the hazard integral, so this reads a Taylor polynomial from a table.
 */
final class NormalTail {
  private static final int NODES_PER_SIGMA = 64;
  private static final int TABLE_TO_Z = 12;
  private static final int TERMS = 8;
  private static final double UNDERFLOW_Z = 39;
  private static final double[] TAYLOR = taylorTable();

  private NormalTail() {}

  static double above(double z) {
    double size = Math.abs(z);
    if (size < TABLE_TO_Z) {
      return z < 0 ? 1 - fromTable(size) : fromTable(size);
    }
    return z < 0 ? 1 : asymptotic(z);
  }

  private static double fromTable(double z) {
    int node = (int) (z * NODES_PER_SIGMA + 0.5);
    double d = z - node * (1.0 / NODES_PER_SIGMA);
    double d2 = d * d;
    double[] c = TAYLOR;
    int i = node * TERMS;
    // Pairs of terms are independent, so the processor overlaps them.
    double low = (c[i] + c[i + 1] * d) + (c[i + 2] + c[i + 3] * d) * d2;
    double high = (c[i + 4] + c[i + 5] * d) + (c[i + 6] + c[i + 7] * d) * d2;
    return low + high * (d2 * d2);
  }

  /** Abramowitz and Stegun 26.2.12. */
  private static double asymptotic(double z) {
    if (z > UNDERFLOW_Z) {
      return 0;
    }
    double inverseSquare = 1 / (z * z);
    double series = 1;
    for (int odd = 23; odd > 0; odd -= 2) {
      series = 1 - odd * inverseSquare * series;
    }
    return density(z) / z * series;
  }

  private static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /** Steps down from the far tail, so that each node's Q is a sum of positive parts. */
  private static double[] taylorTable() {
    int last = TABLE_TO_Z * NODES_PER_SIGMA;
    double[] table = new double[(last + 1) * TERMS];
    double tail = asymptotic(TABLE_TO_Z);
    for (int node = last; node >= 0; node--) {
      double[] series = series((double) node / NODES_PER_SIGMA, node == 0 ? 0.5 : tail);
      System.arraycopy(series, 0, table, node * TERMS, TERMS);
      tail = 0;
      for (int n = series.length - 1; n >= 0; n--) {
        tail = series[n] - tail / NODES_PER_SIGMA;
      }
    }
    return table;
  }

  /** The Taylor coefficients of Q about z, from Q'' = −z Q'. */
  private static double[] series(double z, double tail) {
    double[] c = new double[2 * TERMS];
    c[0] = tail;
    c[1] = -density(z);
    for (int n = 2; n < c.length; n++) {
      c[n] = -(z * (n - 1) * c[n - 1] + (n - 2) * c[n - 2]) / (n * (n - 1));
    }
    return c;
  }
}
