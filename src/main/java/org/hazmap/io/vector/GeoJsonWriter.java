package org.hazmap.io.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Streams a GeoJSON feature collection, a feature a line, with rings turned as RFC 7946 asks. */
public final class GeoJsonWriter implements Closeable {
  private final JsonGenerator json;
  private final boolean exact;
  private boolean empty = true;

  /** Coordinates are rounded to nine decimals, a tenth of a millimetre. */
  public GeoJsonWriter(Path file) throws IOException {
    this(file, false);
  }

  GeoJsonWriter(Path file, boolean exact) throws IOException {
    this.exact = exact;
    json = new JsonFactory().createGenerator(Files.newOutputStream(file));
    json.setRootValueSeparator(null);
    json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  /** Starts a feature. Its properties follow, then {@link #end}. */
  public GeoJsonWriter feature(@Nullable Geometry geometry) throws IOException {
    json.writeRaw(empty ? "\n" : ",\n");
    empty = false;
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeFieldName("geometry");
    if (geometry == null || geometry.isEmpty()) {
      json.writeNull();
    } else {
      geometry(geometry);
    }
    json.writeObjectFieldStart("properties");
    return this;
  }

  public GeoJsonWriter text(String key, @Nullable String value) throws IOException {
    json.writeStringField(key, value);
    return this;
  }

  /** A number to seven significant digits; NaN is written as null. */
  public GeoJsonWriter number(String key, double value) throws IOException {
    return spelt(key, Numbers.format(value));
  }

  /** A number that is already spelt as JSON, or "" for null. */
  GeoJsonWriter spelt(String key, String number) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(number.isEmpty() ? "null" : number);
    return this;
  }

  public void end() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }

  @Override
  public void close() throws IOException {
    if (!json.isClosed()) {
      json.writeRaw("\n]}\n");
      json.close();
    }
  }

  private void geometry(Geometry geometry) throws IOException {
    String type = geometry.getGeometryType();
    json.writeStartObject();
    json.writeStringField("type", type.equals(Geometry.TYPENAME_LINEARRING) ? "LineString" : type);
    if (type.equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.writeArrayFieldStart("geometries");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        geometry(geometry.getGeometryN(i));
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(geometry);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry geometry) throws IOException {
    if (geometry instanceof Point && !geometry.isEmpty()) {
      position(geometry.getCoordinate());
      return;
    }
    json.writeStartArray();
    if (geometry instanceof LineString line) {
      for (Coordinate vertex : line.getCoordinates()) {
        position(vertex);
      }
    } else if (geometry instanceof Polygon polygon) {
      for (LineString ring : Rings.turned(polygon, false)) {
        coordinates(ring);
      }
    } else if (!geometry.isEmpty()) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        coordinates(geometry.getGeometryN(i));
      }
    }
    json.writeEndArray();
  }

  private void position(Coordinate vertex) throws IOException {
    json.writeStartArray();
    json.writeNumber(degrees(vertex.x));
    json.writeNumber(degrees(vertex.y));
    json.writeEndArray();
  }

  private String degrees(double value) {
    return Numbers.exact(exact ? value : Math.rint(value * 1e9) / 1e9);
  }
}
