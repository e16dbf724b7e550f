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

  /**
   * A place with what lies within a radius of it, down to a depth that may be unknown and so
   * infinite.
   */
  record Reach(Vec3 unit, double radiusKm, double deepestKm) {}

  /** Whether a larger circle has all of it, at whatever depth. */
  boolean isAllTaken(Reach all) {
    return band.isTaken(
        circle ->
            circle.groundKm(all.unit()) - all.radiusKm() - extentKm / 2
                    >= circle.radiusKm() + circle.farKm()
                && isClearOfLimit(circle, all));
  }

  /**
   * Whether the band takes the events at some depth below a place. Few planes reach half as far as
   * the largest can.
   *
   * @param whole what must not be parted where the maximum distance cuts it
   */
  boolean takes(Vec3 unit, double belowKm, Reach whole) {
    return band.takes(
        circle -> {
          double acrossKm = Math.max(0, circle.groundKm(unit) - circle.radiusKm());
          return Math.sqrt(acrossKm * acrossKm + belowKm * belowKm) - extentKm / 2 >= circle.farKm()
              && isClearOfLimit(circle, whole);
        });
  }

  /**
   * What points add is not smooth where the maximum distance cuts a circle. Planes' ends blur it.
   */
  private boolean isClearOfLimit(DistanceBand.Circle circle, Reach events) {
    double acrossKm = circle.groundKm(events.unit()) + events.radiusKm() + circle.radiusKm();
    return extentKm > 0
        || acrossKm * acrossKm + events.deepestKm() * events.deepestKm()
            < circle.maxKm() * circle.maxKm();
  }
}
