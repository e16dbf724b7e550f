package org.hazmap.displacement;

import org.apache.commons.math3.special.Erf;

/** The exact tail of a scatter: the lognormal's tail, summed over the nodes of the ratio. */
final class Integral implements Tail {
  /** Further below the median than this many sigmas, the normal tail is 1 to double precision. */
  private static final double CERTAIN = -8.5;

  private final Ratio.Family family;
  private final double[] masses;
  private final double sigma;

  Integral(Ratio.Family family, double[] masses, double sigma) {
    this.family = family;
    this.masses = masses;
    this.sigma = sigma;
  }

  Integral(Scatter scatter) {
    this(scatter.ratio().family(), scatter.ratio().masses(), scatter.sigma());
  }

  static double normalTail(double z) {
    return z < CERTAIN ? 1 : Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  @Override
  public double above(double lnValue) {
    return above(lnValue, Integral::normalTail);
  }

  /** The same sum, with the tail of the standard normal taken from elsewhere. */
  double above(double lnValue, Tail normal) {
    double sum = 0;
    for (int node = 0; node < masses.length; node++) {
      sum += masses[node] * normal.above((lnValue - family.lnRatio(node)) / sigma);
    }
    return sum;
  }
}
