package org.hazmap.displacement;

import java.util.List;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;

/**
 * The stretch of great circle between two places on the unit sphere.
 *
 * @param left the unit normal of its plane, on its left
 * @param ahead its direction at the start
 * @param beyond its direction at the end
 */
record Arc(Vec3 start, Vec3 end, Vec3 left, Vec3 ahead, Vec3 beyond) {
  /** Six micrometres on the ground: an arc along the edge of a cell crosses it. */
  private static final double TOUCH = 1e-12;

  static Arc between(Vec3 start, Vec3 end) {
    Vec3 left = leftOf(start, end);
    return new Arc(start, end, left, left.cross(start), left.cross(end));
  }

  /** The unit normal on the left of the way between two places; zero if they are the same. */
  static Vec3 leftOf(Vec3 start, Vec3 end) {
    Vec3 normal = start.cross(end.minus(start));
    return normal.length() == 0 ? normal : normal.times(1 / normal.length());
  }

  static double kmOfChord(double chord) {
    return chord < 0.1
        ? Math.sqrt(Sphere.squaredKmOfChord(chord * chord))
        : 2 * Sphere.RADIUS_KM * Math.asin(Math.min(1, chord / 2));
  }

  double lengthKm() {
    return kmOfChord(end.minus(start).length());
  }

  /** Whether the arc's nearest point to a place is between its ends. */
  boolean isBeside(Vec3 place) {
    return place.dot(ahead) > 0 && place.dot(beyond) < 0;
  }

  boolean startIsNearer(Vec3 place) {
    return place.minus(start).length() <= place.minus(end).length();
  }

  /** The straight distance from a place to the arc's nearest point. */
  double chordTo(Vec3 place) {
    if (isBeside(place)) {
      double sine = place.dot(left);
      return Math.abs(sine) * Math.sqrt(2 / (1 + Math.sqrt(1 - sine * sine)));
    }
    return Math.min(place.minus(start).length(), place.minus(end).length());
  }

  /** The distance from the start to the arc's nearest point to a place. */
  double alongKm(Vec3 place) {
    if (isBeside(place)) {
      return Sphere.RADIUS_KM * Math.atan2(place.dot(ahead), place.dot(start));
    }
    return startIsNearer(place) ? 0 : lengthKm();
  }

  /** Whether some of the arc is in a convex area, given by the inward normals of its edges. */
  boolean enters(List<Vec3> edges) {
    double from = 0;
    double to = 1;
    for (Vec3 edge : edges) {
      double first = start.dot(edge) + TOUCH;
      double last = end.dot(edge) + TOUCH;
      if (first < 0 && last < 0) {
        return false;
      } else if (first < 0) {
        from = Math.max(from, first / (first - last));
      } else if (last < 0) {
        to = Math.min(to, first / (first - last));
      }
    }
    return from <= to;
  }
}
