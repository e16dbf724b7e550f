package org.hazmap.io.vector;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** A GeoJSON "coordinates" member, read before its type may be known: a position, or a list. */
record GeoJsonCoordinates(@Nullable Coordinate position, List<GeoJsonCoordinates> members) {
  static final GeoJsonCoordinates EMPTY = new GeoJsonCoordinates(null, List.of());

  static GeoJsonCoordinates read(JsonParser json, Supplier<String> where) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw malformed(where);
    }
    JsonToken token = json.nextToken();
    if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
      double x = number(json, where);
      json.nextToken();
      double y = number(json, where);
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (!json.currentToken().isScalarValue()) {
          throw malformed(where);
        }
      }
      return new GeoJsonCoordinates(new Coordinate(x, y), List.of());
    }
    List<GeoJsonCoordinates> members = new ArrayList<>();
    for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
      members.add(read(json, where));
    }
    return new GeoJsonCoordinates(null, members);
  }

  private static double number(JsonParser json, Supplier<String> where) throws IOException {
    return json.currentToken().isNumeric()
        ? json.getDoubleValue()
        : Numbers.parse(json.getText()).orElseThrow(() -> malformed(where));
  }

  Geometry as(String type, Supplier<String> where) {
    GeometryFactory factory = Shapes.FACTORY;
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" ->
          position == null && members.isEmpty()
              ? factory.createPoint()
              : factory.createPoint(vertex(where));
      case "multipoint" -> factory.createMultiPointFromCoords(vertices(where));
      case "linestring" -> Rings.line(vertices(where));
      case "multilinestring" ->
          factory.createMultiLineString(
              list(where).map(line -> Rings.line(line.vertices(where))).toArray(LineString[]::new));
      case "polygon" -> polygon(where);
      case "multipolygon" ->
          factory.createMultiPolygon(
              list(where).map(part -> part.polygon(where)).toArray(Polygon[]::new));
      default ->
          throw new InputException(
              where.get(),
              (type.isEmpty()
                      ? "has no \"type\""
                      : Names.quoted(type) + " is not a GeoJSON geometry")
                  + "; export the layer again as GeoJSON");
    };
  }

  private Polygon polygon(Supplier<String> where) {
    return Rings.polygon(
        list(where)
            .map(ring -> Rings.ring(ring.vertices(where)))
            .filter(ring -> !ring.isEmpty())
            .toList());
  }

  private Coordinate[] vertices(Supplier<String> where) {
    return list(where).map(member -> member.vertex(where)).toArray(Coordinate[]::new);
  }

  private Stream<GeoJsonCoordinates> list(Supplier<String> where) {
    if (position != null) {
      throw malformed(where);
    }
    return members.stream();
  }

  private Coordinate vertex(Supplier<String> where) {
    if (position == null) {
      throw malformed(where);
    }
    return position;
  }

  private static InputException malformed(Supplier<String> where) {
    return new InputException(
        where.get(),
        "\"coordinates\" must be [lon, lat] pairs of numbers, nested as deep as the geometry's type"
            + " asks");
  }
}
