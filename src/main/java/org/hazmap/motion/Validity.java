package org.hazmap.motion;

import java.math.BigDecimal;
import org.hazmap.quake.MagnitudeScale;

/** The magnitudes, distances and depths that a model was fitted to. */
public record Validity(
    double leastMag, double mostMag, double nearestKm, double farthestKm, double deepestKm) {
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-9;

  /** Whether a magnitude lies in a range with both ends included, whatever its rounding error. */
  public static boolean within(double value, double least, double most) {
    return value >= least - ROUNDING && value <= most + ROUNDING;
  }

  /** An unknown depth, given as NaN, counts as inside. */
  boolean holds(double mag, double distanceKm, double depthKm) {
    return within(mag, leastMag, mostMag)
        && within(distanceKm, nearestKm, farthestKm)
        && (Double.isNaN(depthKm) || depthKm <= deepestKm);
  }

  public String text(MagnitudeScale scale) {
    return scale.label()
        + " "
        + plain(leastMag)
        + " to "
        + plain(mostMag)
        + (farthestKm < UNLIMITED
            ? ", distance " + plain(nearestKm) + " to " + plain(farthestKm) + " km"
            : "")
        + (deepestKm < UNLIMITED ? ", depth to " + plain(deepestKm) + " km" : "");
  }

  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
