package org.hazmap.displacement;

import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * A tail on a fine, even grid, read along straight lines, so that a look-up needs no exponential.
 * Magnitude and distance only shift a curve along this axis, so one table serves them all.
 */
final class TailTable implements Tail {
  /** The axis reaches from a micrometre in the largest earthquake to chances below 1e-19. */
  private static final int FIRST = -20;

  private static final int LAST = 12;
  private static final int PER_UNIT = 128;
  private static final int INTEGRALS_PER_UNIT = 4;
  private static final int STEPS = (LAST - FIRST) * PER_UNIT;

  private static final TailTable NORMAL = new TailTable(Integral::normalTail);

  /** Keeps the logarithm finite where the table of the normal has ended. */
  private static final double NEGLIGIBLE = 1e-40;

  private final double[] chances = new double[STEPS + 1];

  private TailTable(Tail tail) {
    double least = 1;
    for (int i = 0; i < STEPS; i++) {
      least = Math.min(least, tail.above(FIRST + (double) i / PER_UNIT));
      chances[i] = least;
    }
  }

  /**
   * The logarithm of the tail is so smooth that a spline through a few integrals fills the table.
   */
  static TailTable of(Scatter scatter) {
    Integral integral = new Integral(scatter);
    double[] lnValues = new double[(LAST - FIRST) * INTEGRALS_PER_UNIT + 1];
    double[] lnChances = new double[lnValues.length];
    for (int i = 0; i < lnValues.length; i++) {
      lnValues[i] = FIRST + (double) i / INTEGRALS_PER_UNIT;
      lnChances[i] = Math.log(integral.above(lnValues[i], NORMAL) + NEGLIGIBLE);
    }
    var spline = new SplineInterpolator().interpolate(lnValues, lnChances);
    return new TailTable(lnValue -> Math.exp(spline.value(lnValue)));
  }

  @Override
  public double above(double lnValue) {
    double position = (lnValue - FIRST) * PER_UNIT;
    if (position >= STEPS) {
      return 0;
    }
    if (position <= 0) {
      return chances[0];
    }
    int i = (int) position;
    return chances[i] + (position - i) * (chances[i + 1] - chances[i]);
  }
}
