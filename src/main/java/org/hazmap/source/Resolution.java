package org.hazmap.source;

import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;

/**
 * How far to look for scattered events, how finely, and which to take.
 *
 * @param extentKm how far a rupture can reach from its epicentre; 0 for points
 * @param cellPerDistance the largest size of a cell, as a part of its distance from the site
 * @param leastKm cells are no finer than for an event at this distance
 * @param depthIsDistance whether depth acts smoothly, and only through the distance to a point
 */
record Resolution(
    double maxKm,
    double extentKm,
    double cellPerDistance,
    double leastKm,
    Depths depths,
    boolean depthIsDistance,
    DistanceBand band) {

  double reachKm() {
    return maxKm + extentKm;
  }

  /** The squared distance along the ground from which a cell of some size need not be opened. */
  double farEnoughKm2(LonLat place, double sizeKm) {
    double belowKm = Math.max(leastKm, extentKm > 0 ? 0 : depths.shallowestKm(place));
    return sizeKm * sizeKm / (cellPerDistance * cellPerDistance) - belowKm * belowKm;
  }

  /** How many of the first depths are too shallow for a cell of some size, right below a site. */
  int tooShallow(double sizeKm, int depthCount) {
    int count = depthCount;
    while (extentKm == 0
        && count > 1
        && depths.belowKm().get(count - 1) * cellPerDistance >= sizeKm) {
      count--;
    }
    return count;
  }

  /** The depths between two indices, for the sites that need not open a cell of some size. */
  Depths depthsOf(double sizeKm, int from, int to) {
    Depths part = depths.part(from, to);
    double acrossKm = sizeKm / cellPerDistance;
    double belowKm = Math.max(leastKm, part.belowKm().get(0));
    return depthIsDistance
        ? part.seenFrom(Math.max(0, acrossKm * acrossKm - belowKm * belowKm))
        : part;
  }

  /** Whether everything within a radius of a place is far, at whatever depth. */
  boolean isAllFar(Vec3 unit, double radiusKm) {
    return band.groundKm(unit) - radiusKm - extentKm >= band.fromKm();
  }

  /** Whether the events below a place are far. */
  boolean isFar(LonLat place, double groundKm) {
    double acrossKm = Math.max(0, groundKm - extentKm);
    if (acrossKm >= band.fromKm()) {
      return true;
    }
    double belowKm = extentKm > 0 ? 0 : depths.shallowestKm(place);
    return acrossKm * acrossKm + belowKm * belowKm >= band.fromKm() * band.fromKm();
  }

  /** The same for a true point, which is not smooth where the maximum distance cuts the batch. */
  boolean isFarPoint(LonLat place, double groundKm) {
    double acrossKm = groundKm + band.batch().radiusKm();
    double belowKm = depths.deepestKm(place) + extentKm;
    return acrossKm * acrossKm + belowKm * belowKm < maxKm * maxKm && isFar(place, groundKm);
  }
}
