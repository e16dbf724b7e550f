package org.hazmap.source;

/** Discs of each magnitude about one focus, and where some sites lie from their plane and axis. */
public final class Discs {
  private final float[] radiiKm;
  private final double[] offPlaneKm2;
  private final double[] offAxisKm;

  /** About a focus below the origin of the frame that the sites are given in. */
  Discs(
      float[] radiiKm, FinitePlanes.Attitude attitude, double depthKm, double[] xKm, double[] yKm) {
    this.radiiKm = radiiKm;
    double sine = Math.sin(attitude.dip());
    double east = sine == 0 ? 0 : sine * Math.cos(attitude.strike());
    double north = sine == 0 ? 0 : -sine * Math.sin(attitude.strike());
    double upKm = Math.sqrt(1 - sine * sine) * depthKm;
    offPlaneKm2 = new double[xKm.length];
    offAxisKm = new double[xKm.length];
    for (int i = 0; i < xKm.length; i++) {
      double offKm = east * xKm[i] + north * yKm[i] + upKm;
      offPlaneKm2[i] = offKm * offKm;
      offAxisKm[i] =
          Math.sqrt(
              Math.abs(xKm[i] * xKm[i] + yKm[i] * yKm[i] + depthKm * depthKm - offKm * offKm));
    }
  }

  /** The squared shortest distance to the disc of one magnitude from the site with an index. */
  public double squaredKm(int magnitude, int i) {
    double beyondKm = offAxisKm[i] - radiiKm[magnitude];
    double twiceKm = beyondKm + Math.abs(beyondKm);
    return offPlaneKm2[i] + 0.25 * twiceKm * twiceKm;
  }

  /** The least distance from any site to the focus. */
  public double nearestFocusKm() {
    double leastKm2 = Double.POSITIVE_INFINITY;
    for (int i = 0; i < offAxisKm.length; i++) {
      double km2 = offPlaneKm2[i] + offAxisKm[i] * offAxisKm[i];
      leastKm2 = km2 < leastKm2 ? km2 : leastKm2;
    }
    return Math.sqrt(leastKm2);
  }

  public float[] radiiKm() {
    return radiiKm;
  }

  public double offPlaneKm2(int i) {
    return offPlaneKm2[i];
  }

  public double offAxisKm(int i) {
    return offAxisKm[i];
  }
}
