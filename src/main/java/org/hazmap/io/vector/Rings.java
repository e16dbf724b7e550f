package org.hazmap.io.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hazmap.geo.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * Builds lines and rings from a file's vertices, keeping their faults for the validator to find.
 */
public final class Rings {
  private Rings() {}

  /** A line; a single vertex becomes one of no length. */
  static LineString line(Coordinate[] vertices) {
    return Shapes.FACTORY.createLineString(
        vertices.length == 1 ? new Coordinate[] {vertices[0], vertices[0].copy()} : vertices);
  }

  /** A ring, closed and padded with its first vertex as far as JTS demands. */
  static LinearRing ring(Coordinate[] vertices) {
    List<Coordinate> ring = new ArrayList<>(Arrays.asList(vertices));
    while (!ring.isEmpty()
        && (ring.size() < 4 || !ring.get(0).equals2D(ring.get(ring.size() - 1)))) {
      ring.add(ring.get(0).copy());
    }
    return Shapes.FACTORY.createLinearRing(ring.toArray(new Coordinate[0]));
  }

  /** A polygon from its shell and then its holes. */
  static Polygon polygon(List<LinearRing> rings) {
    return rings.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : Shapes.FACTORY.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0]));
  }

  /**
   * Polygons from a shapefile's rings: clockwise are shells; a hole goes to the smallest round it.
   */
  static Geometry assembled(List<LinearRing> rings) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (LinearRing ring : rings) {
      if (Area.ofRingSigned(ring.getCoordinates()) >= 0) {
        polygons.add(new ArrayList<>(List.of(ring)));
      } else {
        holes.add(ring);
      }
    }
    for (LinearRing hole : holes) {
      polygons.stream()
          .filter(polygon -> surrounds(polygon.get(0), hole))
          .min(Comparator.comparingDouble(polygon -> Area.ofRing(polygon.get(0).getCoordinates())))
          .ifPresentOrElse(
              polygon -> polygon.add(hole), () -> polygons.add(new ArrayList<>(List.of(hole))));
    }
    return Shapes.FACTORY.buildGeometry(polygons.stream().map(Rings::polygon).toList());
  }

  private static boolean surrounds(LinearRing shell, LinearRing hole) {
    if (!shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate vertex : hole.getCoordinates()) {
      int location = PointLocation.locateInRing(vertex, shell.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return true;
  }

  /** A polygon's shell, running the way asked for, and then its holes, running the other way. */
  public static List<LineString> turned(Polygon polygon, boolean clockwiseShell) {
    List<LineString> rings = new ArrayList<>();
    for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
      LinearRing ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
      boolean clockwise = Area.ofRingSigned(ring.getCoordinates()) > 0;
      rings.add(clockwise == (clockwiseShell == (i < 0)) ? ring : ring.reverse());
    }
    return rings;
  }

  /** A shape without Z or M; itself if it has none. */
  static Geometry flat(Geometry shape) {
    Coordinate first = shape.getCoordinate();
    if (first == null || (Double.isNaN(first.getZ()) && first.getClass() == Coordinate.class)) {
      return shape;
    }
    return new GeometryEditor()
        .edit(
            shape,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] drawn, Geometry part) {
                return Arrays.stream(drawn)
                    .map(vertex -> new Coordinate(vertex.x, vertex.y))
                    .toArray(Coordinate[]::new);
              }
            });
  }
}
