package org.hazmap.geo;

import java.util.ArrayList;
import java.util.List;

/**
 * A drawn line is straight in longitude and latitude, as a GIS shows it. Distances are measured to
 * great circles, so a long segment needs more vertices: over 90 km the two part by 115 m in Japan.
 */
public final class Lines {
  /** How closely a rupture surface follows its trace. Each vertex costs a patch at every site. */
  public static final double SHAKING_SAG_KM = 0.025;

  /** How closely a trace is followed where metres decide whether a site is on it. */
  public static final double FINE_SAG_KM = 0.001;

  private Lines() {}

  /** A drawn line, with just enough vertices that great circles between them keep near it. */
  public static List<LonLat> followed(List<LonLat> line, double sagKm) {
    return divided(line, sagKm, false);
  }

  /** A line of great circles, with just enough vertices that it can be drawn. */
  public static List<LonLat> ofGreatCircles(List<LonLat> line) {
    return divided(line, SHAKING_SAG_KM, true);
  }

  /** The length of a line as it is drawn. */
  public static double lengthKm(List<LonLat> line) {
    return Sphere.lengthKm(followed(line, SHAKING_SAG_KM));
  }

  private static List<LonLat> divided(List<LonLat> line, double sagKm, boolean greatCircles) {
    List<LonLat> places = new ArrayList<>(List.of(line.get(0)));
    for (int i = 1; i < line.size(); i++) {
      LonLat from = line.get(i - 1);
      LonLat to = line.get(i);
      // The sag falls with the square of a segment's length.
      int steps = (int) Math.ceil(Math.sqrt(sagKm(from, to) / sagKm));
      for (int step = 1; step < steps; step++) {
        double t = (double) step / steps;
        places.add(
            greatCircles
                ? Vec3.of(from).times(1 - t).plus(Vec3.of(to).times(t)).place()
                : between(from, to, t));
      }
      places.add(to);
    }
    return places;
  }

  /** Taken at the quarters, as a line across the equator meets its great circle midway. */
  private static double sagKm(LonLat from, LonLat to) {
    if (Math.abs(to.lon() - from.lon()) < 1e-3) {
      return 0;
    }
    Vec3 normal = Vec3.of(from).cross(Vec3.of(to));
    double off =
        Math.abs(Vec3.of(between(from, to, 0.25)).dot(normal))
            + Math.abs(Vec3.of(between(from, to, 0.75)).dot(normal));
    return normal.length() < 1e-9 ? 0 : Sphere.RADIUS_KM * off / 1.5 / normal.length();
  }

  /** The place at a fraction of a drawn segment, which takes the short way round the earth. */
  static LonLat between(LonLat from, LonLat to, double t) {
    return new LonLat(
        from.lon() + t * Math.IEEEremainder(to.lon() - from.lon(), 360),
        from.lat() + t * (to.lat() - from.lat()));
  }
}
