package org.hazmap.geo.surface;

import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;

/** Points at any depth, as vectors in km from the centre of the earth. */
public final class Globe {
  private Globe() {}

  public static Vec3 at(LonLat place, double depthKm) {
    return below(Vec3.of(place), depthKm);
  }

  /** The point at a depth on the vertical through another. */
  public static Vec3 below(Vec3 point, double depthKm) {
    return point.times((Sphere.RADIUS_KM - depthKm) / point.length());
  }

  /** To a micrometre, so that a point on the ground is at 0. */
  public static double depthKm(Vec3 point) {
    return Math.rint((Sphere.RADIUS_KM - point.length()) * 1e9) / 1e9;
  }

  public static Vec3 unit(Vec3 point) {
    return point.times(1 / point.length());
  }

  /** The level unit vector that points from a place along an azimuth. */
  public static Vec3 heading(Vec3 point, double azimuthDeg) {
    Vec3 east = unit(new Vec3(-point.y(), point.x(), 0));
    double azimuth = Math.toRadians(azimuthDeg);
    return unit(point).cross(east).times(Math.cos(azimuth)).plus(east.times(Math.sin(azimuth)));
  }

  /** From −180° to 180°. */
  public static double azimuthDeg(Vec3 from, Vec3 to) {
    return Math.toDegrees(Math.atan2(to.dot(heading(from, 90)), to.dot(heading(from, 0))));
  }

  /** The point that lies some km along the ground from another, and at a depth. */
  public static Vec3 moved(Vec3 from, double azimuthDeg, double groundKm, double depthKm) {
    double angle = groundKm / Sphere.RADIUS_KM;
    return below(
        unit(from).times(Math.cos(angle)).plus(heading(from, azimuthDeg).times(Math.sin(angle))),
        depthKm);
  }

  /** The great-circle distance between the places above two points. */
  public static double groundKm(Vec3 a, Vec3 b) {
    return 2 * Sphere.RADIUS_KM * Math.asin(Math.min(1, unit(a).minus(unit(b)).length() / 2));
  }

  /** The distance as if the ground between two points were flat. */
  public static double slantKm(Vec3 a, Vec3 b) {
    return Math.hypot(groundKm(a, b), depthKm(a) - depthKm(b));
  }

  /** A fraction of the way along the great circle, and as far in depth. */
  public static Vec3 between(Vec3 from, Vec3 to, double fraction) {
    double depthKm = depthKm(from) + fraction * (depthKm(to) - depthKm(from));
    return moved(from, azimuthDeg(from, to), fraction * groundKm(from, to), depthKm);
  }

  /** The signed distance from a place to the great circle that has a pole, both unit vectors. */
  static double pastKm(Vec3 pole, Vec3 unit) {
    double sine = pole.dot(unit);
    double s2 = sine * sine;
    return Sphere.RADIUS_KM * sine * (1 + s2 * (1.0 / 6 + s2 * 3 / 40));
  }

  /** How far a place lies outside two parallel lines, from its signed distance to each. */
  static double outsideKm(double firstKm, double secondKm) {
    return firstKm * secondKm > 0 ? Math.min(Math.abs(firstKm), Math.abs(secondKm)) : 0;
  }
}
