package org.hazmap.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.geo.Shapes;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Where a set of valid zones covers the ground never, or more than once.
 *
 * <p>Crossing an edge that two zones share exactly leaves the number of zones unchanged, so such
 * edges can be dropped. The rest cut the plane into faces, each covered a constant number of times.
 * A tidy zonation keeps only its outline, which makes this far quicker than overlaying it.
 */
final class Mosaic {
  private final List<Polygon> faces;
  private final List<Geometry> uncovered = new ArrayList<>();
  private final ShapeIndex doubled;

  Mosaic(List<Geometry> outlines, ShapeIndex index) {
    Geometry edges =
        unshared(outlines.stream().flatMap(outline -> Shapes.polygons(outline).stream()).toList());
    faces = faces(edges.isEmpty() ? edges : OverlayNGRobust.union(edges));
    List<IndexedPointInAreaLocator> locators =
        outlines.stream().map(IndexedPointInAreaLocator::new).toList();
    List<Geometry> overlaps = new ArrayList<>();
    for (Polygon face : faces) {
      if (!Measures.isNegligible(face)) {
        Coordinate middle = face.getInteriorPoint().getCoordinate();
        // The very middle of a regular zonation is apt to lie on a shared edge.
        Coordinate probe = new Coordinate(middle.x + 1e-11 * Math.E, middle.y + 1e-11 * Math.PI);
        long depth =
            Arrays.stream(index.near(new Envelope(probe), 0))
                .filter(i -> locators.get(i).locate(probe) != Location.EXTERIOR)
                .count();
        if (depth != 1) {
          (depth == 0 ? uncovered : overlaps).add(face);
        }
      }
    }
    doubled = new ShapeIndex(overlaps);
  }

  /** The enclosed areas that no zone covers. */
  List<Geometry> uncovered() {
    return uncovered;
  }

  /** False if no zones overlap anywhere in a box. */
  boolean mayOverlapIn(Envelope box) {
    return doubled.near(box, 0).length > 0;
  }

  /** All the zones and what they enclose. */
  Geometry solid() {
    return Shapes.FACTORY.buildGeometry(faces(unshared(faces)));
  }

  private static List<Polygon> faces(Geometry nodedLines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    polygonizer.add(nodedLines);
    return Shapes.polygons(polygonizer.getGeometry());
  }

  /** The runs of the polygons' edges that have more polygons on one side than on the other. */
  private static Geometry unshared(List<Polygon> polygons) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon polygon : polygons) {
      for (int i = -1; i < polygon.getNumInteriorRing(); i++) {
        LineString ring = i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i);
        rings.add(
            (Orientation.isCCW(ring.getCoordinates()) == (i < 0) ? ring : ring.reverse())
                .getCoordinates());
      }
    }
    Map<LineSegment, Integer> surplus = new HashMap<>();
    for (Coordinate[] ring : rings) {
      for (int i = 1; i < ring.length; i++) {
        surplus.merge(
            segment(ring, i), ring[i].compareTo(ring[i - 1]), (a, b) -> a + b == 0 ? null : a + b);
      }
    }
    List<LineString> runs = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      int start = 0;
      for (int i = 1; i <= ring.length; i++) {
        if (i == ring.length || surplus.getOrDefault(segment(ring, i), 0) == 0) {
          if (i - start > 1) {
            runs.add(Shapes.FACTORY.createLineString(Arrays.copyOfRange(ring, start, i)));
          }
          start = i;
        }
      }
    }
    return Shapes.FACTORY.buildGeometry(runs);
  }

  private static LineSegment segment(Coordinate[] ring, int end) {
    LineSegment segment = new LineSegment(ring[end - 1], ring[end]);
    segment.normalize();
    return segment;
  }
}
