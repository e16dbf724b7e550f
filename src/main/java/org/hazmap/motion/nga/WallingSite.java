package org.hazmap.motion.nga;

/**
 * The site term of Walling, Silva and Abrahamson (2008), Earthq. Spectra 24(1), 243-255, for one
 * period and Vs30. On soft ground it falls as the motion on rock grows.
 */
final class WallingSite {
  /** The constants c and n of all but one of the models that use it. */
  private static final double C_G = 1.88;

  private static final double N = 1.18;

  private final double constantLn;
  private final double b;
  private final double c;
  private final double softC;

  /**
   * @param ratio Vs30, as the model caps it, over the speed from which the ground is linear
   */
  WallingSite(double a, double b, double c, double n, double ratio, boolean linear) {
    constantLn = (linear ? a + b * n : a) * Math.log(ratio);
    this.b = linear ? 0 : b;
    this.c = c;
    softC = c * Math.pow(ratio, n);
  }

  WallingSite(double a, double b, double ratio, boolean linear) {
    this(a, b, C_G, N, ratio, linear);
  }

  WallingSite(double a, double b, double ratio) {
    this(a, b, ratio, ratio >= 1);
  }

  /** If so, the motion on rock need not be found. */
  boolean isLinear() {
    return b == 0;
  }

  double termLn(double rock) {
    return b == 0 ? constantLn : constantLn + b * Math.log((rock + softC) / (rock + c));
  }

  /** The derivative of the term by ln of the motion on rock, which carries its scatter upward. */
  double slope(double rock) {
    return b == 0 ? 0 : b * rock * (1 / (rock + softC) - 1 / (rock + c));
  }

  /** The variance of a motion's own part and of that carried up from rock, which are correlated. */
  static double variance(double own, double carried, double correlation) {
    return own * own + carried * carried + 2 * correlation * own * carried;
  }
}
