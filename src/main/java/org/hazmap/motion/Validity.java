package org.hazmap.motion;

import java.math.BigDecimal;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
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

  public Message text(MagnitudeScale scale) {
    Message mags = PhraseMessage.MAGNITUDES.of(scale.label(), leastMag, mostMag);
    Message near =
        farthestKm < UNLIMITED ? PhraseMessage.AND_DISTANCES.of(mags, nearestKm, farthestKm) : mags;
    return deepestKm < UNLIMITED ? PhraseMessage.AND_DEPTHS.of(near, deepestKm) : near;
  }

  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
