package org.hazmap.io.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.geojson.GeoJsonObject;
import org.geojson.LngLatAlt;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Geometry between the classes of GeoJSON Jackson and those of JTS. */
final class GeoJsonShapes {
  private GeoJsonShapes() {}

  /** The geometry as it was drawn; a feature where a geometry should be has lost its type. */
  static Geometry toJts(GeoJsonObject shape, String where) {
    GeometryFactory factory = Shapes.FACTORY;
    if (shape instanceof org.geojson.Point point) {
      return point.getCoordinates() == null
          ? factory.createPoint()
          : factory.createPoint(vertices(List.of(point.getCoordinates()), where)[0]);
    } else if (shape instanceof org.geojson.LineString line) {
      return Rings.line(vertices(line.getCoordinates(), where));
    } else if (shape instanceof org.geojson.MultiPoint points) {
      return factory.createMultiPointFromCoords(vertices(points.getCoordinates(), where));
    } else if (shape instanceof org.geojson.MultiLineString lines) {
      return factory.createMultiLineString(
          lines.getCoordinates().stream()
              .map(line -> Rings.line(vertices(line, where)))
              .toArray(LineString[]::new));
    } else if (shape instanceof org.geojson.Polygon polygon) {
      return polygon(polygon.getCoordinates(), where);
    } else if (shape instanceof org.geojson.MultiPolygon parts) {
      return factory.createMultiPolygon(
          parts.getCoordinates().stream()
              .map(part -> polygon(part, where))
              .toArray(Polygon[]::new));
    } else if (shape instanceof org.geojson.GeometryCollection members) {
      return factory.buildGeometry(
          members.getGeometries().stream().map(member -> toJts(member, where)).toList());
    }
    throw new InputException(where, FileMessage.GEOJSON_TYPE_MISSING.of());
  }

  private static Polygon polygon(List<List<LngLatAlt>> rings, String where) {
    return Rings.polygon(
        rings.stream()
            .map(ring -> Rings.ring(vertices(ring, where)))
            .filter(ring -> !ring.isEmpty())
            .toList());
  }

  private static Coordinate[] vertices(List<LngLatAlt> positions, String where) {
    if (positions.stream().anyMatch(Objects::isNull)) {
      throw new InputException(where, FileMessage.GEOJSON_COORDINATES.of());
    }
    return positions.stream()
        .map(at -> new Coordinate(at.getLongitude(), at.getLatitude(), at.getAltitude()))
        .toArray(Coordinate[]::new);
  }

  /** With rings turned as RFC 7946 asks, and each coordinate put through a rounding. */
  static GeoJsonObject fromJts(Geometry geometry, DoubleUnaryOperator rounding) {
    Function<Geometry, List<LngLatAlt>> positions =
        part ->
            Arrays.stream(part.getCoordinates())
                .map(
                    at -> new LngLatAlt(rounding.applyAsDouble(at.x), rounding.applyAsDouble(at.y)))
                .toList();
    Function<Polygon, List<List<LngLatAlt>>> rings =
        part -> Rings.turned(part, false).stream().map(positions).toList();
    if (geometry instanceof Point && !geometry.isEmpty()) {
      return new org.geojson.Point(positions.apply(geometry).get(0));
    } else if (geometry instanceof Puntal) {
      return with(new org.geojson.MultiPoint(), positions.apply(geometry));
    } else if (geometry instanceof LineString) {
      return with(new org.geojson.LineString(), positions.apply(geometry));
    } else if (geometry instanceof Lineal) {
      return with(
          new org.geojson.MultiLineString(),
          Shapes.lines(geometry).stream().map(positions).toList());
    } else if (geometry instanceof Polygon polygon) {
      return with(new org.geojson.Polygon(), rings.apply(polygon));
    } else if (geometry instanceof Polygonal) {
      return with(
          new org.geojson.MultiPolygon(), Shapes.polygons(geometry).stream().map(rings).toList());
    }
    var members = new org.geojson.GeometryCollection();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      members.add(fromJts(geometry.getGeometryN(i), rounding));
    }
    return members;
  }

  private static <T> GeoJsonObject with(org.geojson.Geometry<T> shape, List<T> coordinates) {
    shape.setCoordinates(coordinates);
    return shape;
  }
}
