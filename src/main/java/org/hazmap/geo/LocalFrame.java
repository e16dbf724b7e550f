package org.hazmap.geo;

import java.util.List;

/**
 * An azimuthal equidistant projection: x east, y north and z down, in km. Distances from the origin
 * are true, and others within 250 km of it are within 0.03%.
 */
public final class LocalFrame {
  /** The series of asin(s) / s is good to 1e-9 within 1,000 km, and to 1e-7 within this. */
  private static final double SERIES_KM = 1800;

  private static final double SERIES_COSINE = Math.cos(SERIES_KM / Sphere.RADIUS_KM);

  private final LonLat origin;
  private final Vec3 up;
  private final Vec3 east;
  private final Vec3 north;

  public LocalFrame(LonLat origin) {
    this(origin, Vec3.of(origin));
  }

  /** The same, where the origin is known on the unit sphere too. */
  public LocalFrame(LonLat origin, Vec3 unit) {
    this.origin = origin;
    up = unit;
    double fromAxis = Math.sqrt(up.x() * up.x() + up.y() * up.y());
    east = new Vec3(-up.y() / fromAxis, up.x() / fromAxis, 0);
    north = up.cross(east);
  }

  /** A frame about the mean of some places. */
  public static LocalFrame around(List<LonLat> places) {
    return new LocalFrame(
        places.stream().map(Vec3::of).reduce(new Vec3(0, 0, 0), Vec3::plus).place());
  }

  public LonLat origin() {
    return origin;
  }

  public Vec3 project(LonLat place, double depthKm) {
    Vec3 flat = project(Vec3.of(place));
    return new Vec3(flat.x(), flat.y(), depthKm);
  }

  /** The position at ground level of a place given on the unit sphere. */
  public Vec3 project(Vec3 unit) {
    double x = unit.dot(east);
    double y = unit.dot(north);
    double km = kmPerSine(x * x + y * y, unit.dot(up));
    return new Vec3(x * km, y * km, 0);
  }

  /** The same for the first {@code count} of some sites. */
  public void project(SiteBatch sites, int[] some, int count, double[] xKm, double[] yKm) {
    if (count == sites.size() && sites.farthestKm(up) < SERIES_KM) {
      // Apart, each loop is small enough to be vectorised.
      sites.dot(east, xKm);
      sites.dot(north, yKm);
      for (int i = 0; i < count; i++) {
        double km = kmPerSine(xKm[i] * xKm[i] + yKm[i] * yKm[i]);
        xKm[i] *= km;
        yKm[i] *= km;
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      double x = sites.dot(some[i], east);
      double y = sites.dot(some[i], north);
      double km = kmPerSine(x * x + y * y, sites.dot(some[i], up));
      xKm[i] = x * km;
      yKm[i] = y * km;
    }
  }

  private static double kmPerSine(double s2, double cosine) {
    return cosine > SERIES_COSINE
        ? kmPerSine(s2)
        : Sphere.RADIUS_KM * Math.acos(Math.max(-1, cosine)) / Math.sqrt(s2);
  }

  private static double kmPerSine(double s2) {
    return Sphere.RADIUS_KM
        * (1 + s2 * (1.0 / 6 + s2 * (3.0 / 40 + s2 * (15.0 / 336 + s2 * (105.0 / 3456)))));
  }

  /** The place above a position. */
  public LonLat place(Vec3 position) {
    double km = Math.sqrt(position.x() * position.x() + position.y() * position.y());
    if (km == 0) {
      return origin;
    }
    double angle = km / Sphere.RADIUS_KM;
    Vec3 heading = east.times(position.x() / km).plus(north.times(position.y() / km));
    return up.times(Math.cos(angle)).plus(heading.times(Math.sin(angle))).place();
  }
}
