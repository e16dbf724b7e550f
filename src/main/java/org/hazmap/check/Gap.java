package org.hazmap.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.text.Names;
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

  static List<Gap> find(List<ZoneShape> zones, ShapeIndex index, Mosaic mosaic) {
    List<Geometry> areas = new ArrayList<>(mosaic.uncovered());
    areas.addAll(cracks(mosaic.solid()));
    return areas.parallelStream()
        .map(area -> new Gap(neighbours(area, zones, index), area))
        .filter(gap -> gap.neighbours().size() > 1)
        .toList();
  }

  private static List<ZoneShape> neighbours(
      Geometry area, List<ZoneShape> zones, ShapeIndex index) {
    IndexedFacetDistance distance = new IndexedFacetDistance(area);
    return Arrays.stream(index.near(area.getEnvelopeInternal(), TOUCHING_DEG))
        .mapToObj(zones::get)
        .filter(zone -> distance.isWithinDistance(zone.outline(), TOUCHING_DEG))
        .toList();
  }

  /**
   * What growing the union and shrinking it again fills in, if it is long and walled on both sides.
   */
  private static List<Polygon> cracks(Geometry solid) {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setSimplifyFactor(0);
    double reachDeg = Measures.SLIVER_KM / 2 / Sphere.KM_PER_DEG;
    Geometry closed =
        BufferOp.bufferOp(
            BufferOp.bufferOp(solid, reachDeg, mitred), -reachDeg - BUFFER_ERROR_DEG, mitred);
    Geometry filled =
        Measures.substance(OverlayNGRobust.overlay(closed, solid, OverlayNG.DIFFERENCE));
    if (filled.isEmpty()) {
      return List.of();
    }
    IndexedFacetDistance walls = new IndexedFacetDistance(solid);
    return Shapes.polygons(filled).stream()
        .filter(
            crack ->
                Measures.isSliver(crack)
                    && lengthAlong(crack.getExteriorRing(), walls)
                        > 0.8 * crack.getExteriorRing().getLength())
        .toList();
  }

  /** How much of some lines, in degrees, runs along some walls. */
  static double lengthAlong(Geometry lines, IndexedFacetDistance walls) {
    double degrees = 0;
    for (LineString ring : Shapes.lines(lines)) {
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
    Message message =
        isMismatch()
            ? CheckMessage.EDGES_LEAVE_GAP.of(others, Measures.describe(area))
            : CheckMessage.GAP.of(others, Measures.describe(area));
    return Finding.ofArea(neighbours, FindingKind.GAP, Severity.WARNING, message, area);
  }
}
