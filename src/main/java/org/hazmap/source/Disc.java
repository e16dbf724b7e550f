package org.hazmap.source;

/** Where some sites lie from a disc's plane and axis, which gives their distance for any radius. */
final class Disc {
  private final double[] offPlaneKm2;
  private final double[] offAxisKm;

  /**
   * About a focus below the origin of the frame that the first {@code count} sites are given in.
   */
  Disc(FinitePlanes.Attitude attitude, double depthKm, double[] xKm, double[] yKm, int count) {
    double east = Math.sin(attitude.dip()) * Math.cos(attitude.strike());
    double north = -Math.sin(attitude.dip()) * Math.sin(attitude.strike());
    double upKm = Math.cos(attitude.dip()) * depthKm;
    offPlaneKm2 = new double[count];
    offAxisKm = new double[count];
    for (int i = 0; i < count; i++) {
      double offKm = east * xKm[i] + north * yKm[i] + upKm;
      offPlaneKm2[i] = offKm * offKm;
      offAxisKm[i] =
          Math.sqrt(
              Math.max(0, xKm[i] * xKm[i] + yKm[i] * yKm[i] + depthKm * depthKm - offKm * offKm));
    }
  }

  void squaredKm(double radiusKm, double[] bySite) {
    for (int i = 0; i < offAxisKm.length; i++) {
      double twiceBeyondKm = offAxisKm[i] - radiusKm + Math.abs(offAxisKm[i] - radiusKm);
      bySite[i] = offPlaneKm2[i] + 0.25 * twiceBeyondKm * twiceBeyondKm;
    }
  }
}
