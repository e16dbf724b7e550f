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

  private static final double DEEP_PER_LIMIT = 0.5;
  private static final double CLEAR_OF_LIMIT = 0.85;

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

  /**
   * Whether a larger circle has everything within a radius of a place, at whatever depth. Its
   * greatest depth may be infinite, for unknown.
   */
  boolean isAllTaken(Vec3 unit, double radiusKm, double deepestKm, boolean truePoints) {
    return band.isTaken(
        circle ->
            circle.groundKm(unit) - radiusKm - extentKm / 2 >= circle.radiusKm() + circle.farKm()
                && isSmooth(circle, circle.groundKm(unit) + radiusKm, deepestKm, truePoints));
  }

  /**
   * Whether the band takes the events below a place. Few planes reach half as far as the largest
   * can.
   */
  boolean takes(Vec3 unit, LonLat place, Depths own, boolean truePoint) {
    double belowKm = own.shallowestKm(place);
    return band.takes(
        circle -> {
          double groundKm = circle.groundKm(unit);
          double acrossKm = Math.max(0, groundKm - circle.radiusKm());
          return Math.sqrt(acrossKm * acrossKm + belowKm * belowKm) - extentKm / 2 >= circle.farKm()
              && isSmooth(circle, groundKm, own.deepestKm(place), truePoint);
        });
  }

  /**
   * Whether the maximum distance leaves what some events add smooth across a circle. A true point's
   * jumps. An area's fades out, and planes' ends blur it, but a deep area ends within a few cells.
   */
  private boolean isSmooth(
      DistanceBand.Circle circle, double groundKm, double depthKm, boolean truePoint) {
    double acrossKm = groundKm + circle.radiusKm();
    double clearKm = truePoint ? circle.maxKm() : CLEAR_OF_LIMIT * circle.maxKm();
    return extentKm > 0
        || (!truePoint && depthKm < DEEP_PER_LIMIT * circle.maxKm())
        || acrossKm * acrossKm + depthKm * depthKm < clearKm * clearKm;
  }
}
