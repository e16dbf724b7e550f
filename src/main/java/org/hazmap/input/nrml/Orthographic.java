package org.hazmap.input.nrml;

import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground as seen from far above a place, in km east and north: OpenQuake's plane for lines and
 * outlines.
 */
record Orthographic(Vec3 up, Vec3 east, Vec3 north) {
  /** About the middle of the diagonal of some points' bounds. */
  static Orthographic about(List<Vec3> points) {
    Envelope box = bounds(points);
    Vec3 up =
        Globe.unit(
            Vec3.of(new LonLat(box.getMinX(), box.getMaxY()))
                .plus(Vec3.of(new LonLat(box.getMaxX(), box.getMinY()))));
    return new Orthographic(up, Globe.heading(up, 90), Globe.heading(up, 0));
  }

  /** The places of some points, with longitudes that run on past 180° from the first. */
  static List<LonLat> places(List<Vec3> points) {
    double first = points.get(0).place().lon();
    return points.stream()
        .map(Vec3::place)
        .map(at -> new LonLat(at.lon() - 360 * Math.rint((at.lon() - first) / 360), at.lat()))
        .toList();
  }

  static Envelope bounds(List<Vec3> points) {
    Envelope box = new Envelope();
    places(points).forEach(at -> box.expandToInclude(at.lon(), at.lat()));
    return box;
  }

  /** With the depth as z. */
  Vec3 flat(Vec3 point) {
    Vec3 ground = Globe.below(point, 0);
    return new Vec3(ground.dot(east), ground.dot(north), Globe.depthKm(point));
  }

  Vec3 point(Vec3 flat) {
    double upKm =
        Math.sqrt(Sphere.RADIUS_KM * Sphere.RADIUS_KM - flat.x() * flat.x() - flat.y() * flat.y());
    return Globe.below(
        up.times(upKm).plus(east.times(flat.x())).plus(north.times(flat.y())), flat.z());
  }
}
