package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Conversions between JTS geometry (x is longitude) and lists of places. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  public static Point point(LonLat place) {
    return FACTORY.createPoint(new Coordinate(place.lon(), place.lat()));
  }

  public static LineString line(List<LonLat> places) {
    return FACTORY.createLineString(coordinates(places));
  }

  /** A polygon without holes, from a ring that need not repeat its first place. */
  public static Polygon polygon(List<LonLat> ring) {
    List<LonLat> closed = new ArrayList<>(ring);
    if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
      closed.add(ring.get(0));
    }
    return FACTORY.createPolygon(coordinates(closed));
  }

  /** Every vertex of a geometry, in order. */
  public static List<LonLat> places(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates()).map(c -> new LonLat(c.x, c.y)).toList();
  }

  public static List<Polygon> polygons(Geometry geometry) {
    return members(geometry, Polygon.class);
  }

  public static List<LineString> lines(Geometry geometry) {
    return members(geometry, LineString.class);
  }

  /** Polygons cut into pieces that each lie wholly inside or outside each of some others. */
  public static List<Geometry> split(Geometry polygons, List<Geometry> cutters) {
    List<Geometry> pieces = List.of(polygons);
    for (Geometry cutter : cutters) {
      pieces =
          pieces.stream()
              .flatMap(
                  piece ->
                      Stream.of(OverlayNG.INTERSECTION, OverlayNG.DIFFERENCE)
                          .map(operation -> OverlayNGRobust.overlay(piece, cutter, operation)))
              .map(piece -> FACTORY.buildGeometry(polygons(piece)))
              .filter(piece -> !piece.isEmpty())
              .toList();
    }
    return pieces;
  }

  private static <T extends Geometry> List<T> members(Geometry geometry, Class<T> type) {
    List<T> found = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            member -> {
              if (type.isInstance(member) && !member.isEmpty()) {
                found.add(type.cast(member));
              }
            });
    return found;
  }

  private static Coordinate[] coordinates(List<LonLat> places) {
    return places.stream().map(p -> new Coordinate(p.lon(), p.lat())).toArray(Coordinate[]::new);
  }
}
