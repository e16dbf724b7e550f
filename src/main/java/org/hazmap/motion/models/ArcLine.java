package org.hazmap.motion.models;

import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;

/** A trench axis or a volcanic front, as great-circle segments with the two end ones continued. */
public final class ArcLine {
  static final ArcLine PACIFIC_TRENCH = new ArcLine("pacific_trench");
  public static final ArcLine PACIFIC_FRONT = new ArcLine("pacific_front");
  static final ArcLine SOUTHWEST_FRONT = new ArcLine("southwest_front");
  static final ArcLine PHILIPPINE_FRONT = new ArcLine("philippine_front");

  private final Vec3[] points;

  /** For each segment, the unit normal of its plane, which points to its right. */
  private final Vec3[] normals;

  private ArcLine(String name) {
    points =
        Coefficients.rows("arc-lines.csv", name).stream()
            .map(row -> Vec3.of(new LonLat(row.get("lon"), row.get("lat"))))
            .toArray(Vec3[]::new);
    normals = new Vec3[points.length - 1];
    for (int i = 0; i < normals.length; i++) {
      Vec3 normal = points[i + 1].cross(points[i]);
      normals[i] = normal.times(1 / normal.length());
    }
  }

  /** The shortest distance, positive on the ocean side. */
  public double signedKm(LonLat site) {
    Vec3 here = Vec3.of(site);
    double nearestSine = 1;
    for (int i = 0; i < normals.length; i++) {
      boolean afterStart = i == 0 || here.cross(points[i]).dot(normals[i]) >= 0;
      boolean beforeEnd = i == normals.length - 1 || points[i + 1].cross(here).dot(normals[i]) >= 0;
      double sine = here.dot(normals[i]);
      if (!afterStart) {
        double side = here.dot(normals[i - 1].plus(normals[i]));
        sine = Math.copySign(here.cross(points[i]).length(), side);
      }
      if (beforeEnd && Math.abs(sine) < Math.abs(nearestSine)) {
        nearestSine = sine;
      }
    }
    return Sphere.RADIUS_KM * Math.asin(nearestSine);
  }
}
