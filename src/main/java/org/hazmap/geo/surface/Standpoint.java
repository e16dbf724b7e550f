package org.hazmap.geo.surface;

import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;

/**
 * Where a site is.
 *
 * @param unit its place on the unit sphere
 * @param position in km from the centre of the earth, so that it may lie off the ground
 */
public record Standpoint(Vec3 unit, Vec3 position) {
  public static Standpoint of(Vec3 unit, double depthKm) {
    return new Standpoint(unit, unit.times(Sphere.RADIUS_KM - depthKm));
  }

  /** In a straight line. */
  public double distanceKm(Vec3 point) {
    return position.minus(point).length();
  }
}
