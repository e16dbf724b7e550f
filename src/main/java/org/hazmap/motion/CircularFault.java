package org.hazmap.motion;

import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;

/**
 * The equivalent hypocentral distance (Ohno et al. 1993) of a uniform disc, seen along its axis.
 */
public final class CircularFault {
  /** The warning for a run that takes a fault's radius from its magnitude. */
  public static final Message WARNING = MotionMessage.CIRCULAR_FAULT_UNCONFIRMED.of();

  private CircularFault() {}

  /** The radius of a disc with log S = M − 4.07. */
  public static double radiusKm(double mj) {
    return Math.pow(10, 0.5 * mj - 2.28);
  }

  public static double xeqKm(double mj, double hypocentralKm) {
    return xeqOfRadiusKm(radiusKm(mj), hypocentralKm);
  }

  /** Xeq = r / √ln(1 + r²/X²), which falls to 0 with X. */
  public static double xeqOfRadiusKm(double radiusKm, double hypocentralKm) {
    double ratio = radiusKm / hypocentralKm;
    return radiusKm / Math.sqrt(Math.log1p(ratio * ratio));
  }
}
