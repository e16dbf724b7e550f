package org.hazmap.motion.models;

/** From peak velocity at the surface to JMA intensity. L is log10 PGV in cm/s. */
public enum IntensityRelation {
  /**
   * Fujimoto and Midorikawa (2005): I = 2.002 + 2.603 L − 0.213 L², and below 4, 2.165 + 2.262 L.
   */
  FUJIMOTO2005,
  /** Midorikawa, Fujimoto and Muramatsu (1999): I = 2.68 + 1.72 L. */
  MIDORIKAWA1999;

  /**
   * The parabola turns over near I = 10, so above more than was ever recorded its tangent serves.
   */
  private static final double TANGENT_FROM = 8;

  double log10Pgv(double intensity) {
    if (this == MIDORIKAWA1999) {
      return (intensity - 2.68) / 1.72;
    }
    if (intensity < 4) {
      return (intensity - 2.165) / 2.262;
    }
    double onParabola = Math.min(intensity, TANGENT_FROM);
    double slope = Math.sqrt(2.603 * 2.603 - 4 * 0.213 * (onParabola - 2.002));
    return (2.603 - slope) / (2 * 0.213) + (intensity - onParabola) / slope;
  }
}
