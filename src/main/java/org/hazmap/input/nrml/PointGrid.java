package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.io.Limits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The points that OpenQuake puts within an outline: rows from the north, each stepping from the
 * west.
 */
public final class PointGrid {
  private static final double LONGEST_EDGE_KM = 100;
  private static final double ON_EDGE_KM = 1e-9;
  private static final int ARCS_A_QUARTER = 16;

  private PointGrid() {}

  /** A ring with a vertex for each whole length of its edges, which are great circles. */
  static List<Vec3> subdivided(List<Vec3> corners, DoubleUnaryOperator stepsOfKm) {
    List<Vec3> ring = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Vec3 from = corners.get(i);
      Vec3 to = corners.get((i + 1) % corners.size());
      int steps = (int) stepsOfKm.applyAsDouble(Globe.groundKm(from, to));
      ring.add(from);
      for (int step = 1; step < steps; step++) {
        ring.add(Globe.between(from, to, (double) step / steps));
      }
    }
    return ring;
  }

  /**
   * The points strictly inside an outline that is grown by a margin; with {@code hull}, inside the
   * hull of the corners.
   */
  public static List<LonLat> within(
      List<Vec3> corners, boolean hull, double marginKm, double spacingKm, String where) {
    List<Vec3> ring = hull ? corners : subdivided(corners, km -> km / LONGEST_EDGE_KM);
    Orthographic plan = Orthographic.about(ring);
    List<LonLat> flat =
        ring.stream().map(plan::flat).map(at -> new LonLat(at.x(), at.y())).toList();
    Geometry outline =
        hull
            ? Shapes.FACTORY.buildGeometry(flat.stream().map(Shapes::point).toList()).convexHull()
            : Shapes.polygon(flat);
    if (marginKm > 0) {
      outline = outline.buffer(marginKm, ARCS_A_QUARTER);
      ring =
          Arrays.stream(outline.getCoordinates())
              .map(at -> plan.point(new Vec3(at.x, at.y, 0)))
              .toList();
    }
    Envelope box = Orthographic.bounds(ring);
    Limits.require(
        where,
        (long) (Sphere.areaKm2(box) / spacingKm / spacingKm),
        Limits.FEATURES,
        OpenQuakeMessage.TOO_MANY_POINTS);
    var locator = new org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator(outline);
    List<LonLat> points = new ArrayList<>();
    for (double lat = box.getMaxY(); lat > box.getMinY(); lat -= spacingKm / Sphere.KM_PER_DEG) {
      double stepDeg = Globe.moved(Vec3.of(new LonLat(0, lat)), 90, spacingKm, 0).place().lon();
      for (double lon = box.getMinX(); lon < box.getMaxX(); lon += stepDeg) {
        Vec3 at = plan.flat(Vec3.of(new LonLat(lon, lat)));
        if (DoubleStream.of(-ON_EDGE_KM, ON_EDGE_KM)
            .mapToObj(km -> new Coordinate(at.x() + km, at.y() + 0.7 * km))
            .allMatch(
                near -> locator.locate(near) == org.locationtech.jts.geom.Location.INTERIOR)) {
          points.add(new LonLat(Math.IEEEremainder(lon, 360), lat));
        }
      }
    }
    if (points.isEmpty()) {
      throw new InputException(where, OpenQuakeMessage.NO_POINT_INSIDE.of(spacingKm));
    }
    return points;
  }
}
