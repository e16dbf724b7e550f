package org.hazmap.source;

import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;

/**
 * The ruptures near a batch of sites, or those far from it, or all. What the far ones add changes
 * smoothly across the batch, so a kernel can compute it at a few places and interpolate.
 *
 * @param batch the sites that distances are judged from, which need not be those measured to
 * @param fromKm the distance from the batch's middle at which ruptures become far
 */
public record DistanceBand(boolean far, SiteBatch batch, double fromKm) {
  /** Every rupture, as none is far. */
  public static DistanceBand whole(SiteBatch batch) {
    return new DistanceBand(false, batch, Double.POSITIVE_INFINITY);
  }

  boolean isWhole() {
    return fromKm == Double.POSITIVE_INFINITY;
  }

  /** The distance along the ground from the batch's middle. */
  double groundKm(Vec3 unit) {
    return batch.nearestKm(unit) + batch.radiusKm();
  }
}
