package org.hazmap.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.gis.Names;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Ground between valid zones that belongs to none: a hole that several of them enclose, or a crack
 * between two that opens to the outside. A hole drawn in a single zone is taken as meant.
 */
record Gap(List<ZoneShape> neighbours, Geometry area) {
  private static final double TOUCHING_DEG = 1e-8;

  /** More than the error of JTS's buffers at the distance used here: about 2 m. */
  private static final double BUFFER_ERROR_DEG = 2e-5;

  static List<Gap> find(List<ZoneShape> zones) {
    if (zones.size() < 2) {
      return List.of();
    }
    List<Geometry> outlines = zones.stream().map(ZoneShape::outline).toList();
    List<Geometry> pieces = List.copyOf(Shapes.polygons(OverlayNGRobust.union(outlines)));
    List<Geometry> areas = holes(pieces);
    areas.addAll(cracks(pieces));
    ShapeIndex index = new ShapeIndex(outlines);
    List<Gap> gaps = new ArrayList<>();
    for (Geometry area : areas) {
      IndexedFacetDistance distance = new IndexedFacetDistance(area);
      List<ZoneShape> neighbours =
          Arrays.stream(index.near(area, TOUCHING_DEG))
              .mapToObj(zones::get)
              .filter(zone -> distance.isWithinDistance(zone.outline(), TOUCHING_DEG))
              .toList();
      if (neighbours.size() > 1) {
        gaps.add(new Gap(neighbours, area));
      }
    }
    return gaps;
  }

  /** The holes of the union's pieces, less the pieces that lie in them as islands. */
  private static List<Geometry> holes(List<Geometry> pieces) {
    ShapeIndex index = new ShapeIndex(pieces);
    List<Geometry> holes = new ArrayList<>();
    for (Geometry piece : pieces) {
      for (int i = 0; i < ((Polygon) piece).getNumInteriorRing(); i++) {
        Polygon hole = Shapes.FACTORY.createPolygon(((Polygon) piece).getInteriorRingN(i));
        List<Geometry> islands =
            Arrays.stream(index.near(hole, 0))
                .mapToObj(pieces::get)
                .filter(other -> hole.getEnvelopeInternal().covers(other.getEnvelopeInternal()))
                .map(Gap::filled)
                .toList();
        Geometry open =
            islands.isEmpty()
                ? hole
                : OverlayNGRobust.overlay(
                    hole, OverlayNGRobust.union(islands), OverlayNG.DIFFERENCE);
        holes.addAll(Shapes.polygons(Measures.substance(open)));
      }
    }
    return holes;
  }

  /**
   * What growing the union and shrinking it again fills in, if it is long and walled on both sides.
   */
  private static List<Polygon> cracks(List<Geometry> pieces) {
    Geometry solid = OverlayNGRobust.union(pieces.stream().map(Gap::filled).toList());
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setSimplifyFactor(0);
    double reachDeg = Measures.SLIVER_KM / 2 / Sphere.KM_PER_DEG;
    Geometry closed =
        BufferOp.bufferOp(
            BufferOp.bufferOp(solid, reachDeg, mitred), -reachDeg - BUFFER_ERROR_DEG, mitred);
    IndexedFacetDistance walls = new IndexedFacetDistance(solid);
    return Shapes.polygons(
            Measures.substance(OverlayNGRobust.overlay(closed, solid, OverlayNG.DIFFERENCE)))
        .stream()
        .filter(
            crack ->
                Measures.isSliver(crack) && lengthAlong(crack, walls) > 0.8 * crack.getLength())
        .toList();
  }

  private static Geometry filled(Geometry piece) {
    return Shapes.FACTORY.createPolygon(((Polygon) piece).getExteriorRing());
  }

  /** How much of an area's outline, in degrees, runs along some walls. */
  static double lengthAlong(Geometry area, IndexedFacetDistance walls) {
    double degrees = 0;
    for (LineString ring : Shapes.lines(area.getBoundary())) {
      Coordinate[] vertices = ring.getCoordinates();
      for (int i = 1; i < vertices.length; i++) {
        Point middle =
            Shapes.point(
                new LonLat(
                    (vertices[i - 1].x + vertices[i].x) / 2,
                    (vertices[i - 1].y + vertices[i].y) / 2));
        degrees +=
            walls.isWithinDistance(middle, TOUCHING_DEG)
                ? vertices[i - 1].distance(vertices[i])
                : 0;
      }
    }
    return degrees;
  }

  /** Whether this comes of edges that were meant to match. */
  boolean isMismatch() {
    return Measures.isSliver(area) || Sphere.areaKm2(area) < ZoneChecks.SPECK_KM2;
  }

  Finding finding() {
    String others = Names.listed(neighbours.stream().skip(1).map(ZoneShape::name).toList());
    String message =
        isMismatch()
            ? "its edge nearly matches that of "
                + others
                + ", but they leave "
                + Measures.describe(area)
                + "; snap the edges together"
            : "with "
                + others
                + " it encloses "
                + Measures.describe(area)
                + " that is in no zone; extend a zone, unless no earthquakes are meant there";
    return Finding.ofArea(neighbours, FindingKind.GAP, Severity.WARNING, message, area);
  }
}
