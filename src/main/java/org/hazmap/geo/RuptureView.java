package org.hazmap.geo;

/**
 * A rupture as one site sees it, in the terms of the NGA models (Kaklamanos et al. 2011).
 *
 * @param rrupKm the shortest distance to the rupture
 * @param rjbKm the shortest distance to the ground above it
 * @param rxKm the distance from its top edge across strike, positive on the hanging wall
 * @param ry0Km the distance beyond its ends along strike
 * @param rhypoKm the distance to the focus
 * @param ztorKm the depth of its top
 * @param widthKm its width down dip
 */
public record RuptureView(
    double rrupKm,
    double rjbKm,
    double rxKm,
    double ry0Km,
    double rhypoKm,
    double ztorKm,
    double dipDeg,
    double widthKm,
    double focalDepthKm) {
  /** Keeps a site right above a point off the hanging wall, which starts at 0. */
  private static final double LEAST_FOOTWALL_KM = 1e-6;

  /** A point has no width and no hanging wall, and the dip that is usual for its rake. */
  public static RuptureView ofPoint(double hypocentralKm, double depthKm, double rakeDeg) {
    double groundKm = Math.sqrt(Math.max(0, hypocentralKm * hypocentralKm - depthKm * depthKm));
    return new RuptureView(
        hypocentralKm,
        groundKm,
        -Math.max(LEAST_FOOTWALL_KM, groundKm),
        0,
        hypocentralKm,
        depthKm,
        usualDipDeg(rakeDeg),
        0,
        depthKm);
  }

  /** Kaklamanos et al. (2011): 90° for strike-slip, 40° for reverse and 50° for normal faults. */
  public static double usualDipDeg(double rakeDeg) {
    double signed = rakeDeg > 180 ? rakeDeg - 360 : rakeDeg;
    if (Math.abs(signed) <= 30 || Math.abs(signed) >= 150) {
      return 90;
    }
    return signed > 0 ? 40 : 50;
  }
}
