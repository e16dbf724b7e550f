package org.hazmap.source;

import org.apache.commons.math3.special.Erf;

/**
 * The Brownian passage time distribution. With u₁,₂ = (√(t/μ) ∓ √(μ/t)) / α, F = Φ(u₁) + exp(2/α²)
 * Φ(−u₂). As exp(2/α²) φ(u₂) = φ(u₁), either tail is φ(u₁) times two Mills ratios, which keeps
 * every digit long before and long after the mean.
 */
record PassageTime(double meanYears, double alpha) {
  private static final double LN_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** ln(1 − F). */
  double lnSurvival(double years) {
    if (years <= 0) {
      return 0;
    }
    double root = Math.sqrt(years / meanYears);
    double u1 = (root - 1 / root) / alpha;
    double u2 = (root + 1 / root) / alpha;
    double lnDensity = -u1 * u1 / 2 - LN_ROOT_TWO_PI;
    return u1 < 0
        ? Math.log1p(-Math.exp(lnDensity) * (mills(-u1) + mills(u2)))
        : lnDensity + Math.log(mills(u1) - mills(u2));
  }

  double cumulative(double years) {
    return -Math.expm1(lnSurvival(years));
  }

  /** The time to several events in a row, which has the same form. */
  PassageTime repeated(int events) {
    return new PassageTime(meanYears * events, alpha / Math.sqrt(events));
  }

  /** The normal upper tail over the normal density; far out, by Laplace's continued fraction. */
  private static double mills(double x) {
    if (x < 4) {
      return 0.5 * Erf.erfc(x / Math.sqrt(2)) * Math.exp(x * x / 2 + LN_ROOT_TWO_PI);
    }
    double fraction = x;
    for (int k = 40; k > 0; k--) {
      fraction = x + k / fraction;
    }
    return 1 / fraction;
  }
}
