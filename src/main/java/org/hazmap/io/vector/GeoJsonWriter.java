package org.hazmap.io.vector;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Streams a GeoJSON feature collection, a feature a line. */
public final class GeoJsonWriter implements Closeable {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

  private final JsonGenerator json;
  private final boolean exact;
  private final org.geojson.Feature feature = new org.geojson.Feature();
  private boolean empty = true;

  /** Coordinates are rounded to nine decimals, a tenth of a millimetre. */
  public GeoJsonWriter(Path file) throws IOException {
    this(file, false);
  }

  GeoJsonWriter(Path file, boolean exact) throws IOException {
    this.exact = exact;
    json = MAPPER.createGenerator(Files.newOutputStream(file));
    json.setRootValueSeparator(null);
    json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[");
  }

  /** Starts a feature. Its properties follow, then {@link #end}. */
  public GeoJsonWriter feature(@Nullable Geometry geometry) {
    feature.setGeometry(
        geometry == null || geometry.isEmpty()
            ? null
            : GeoJsonShapes.fromJts(
                geometry, value -> exact ? value : Math.rint(value * 1e9) / 1e9));
    feature.setProperties(new LinkedHashMap<>());
    return this;
  }

  public GeoJsonWriter text(String key, @Nullable String value) {
    feature.setProperty(key, value);
    return this;
  }

  /** A number to seven significant digits; NaN is written as null. */
  public GeoJsonWriter number(String key, double value) {
    return spelt(key, Numbers.format(value));
  }

  /** A number that is already spelt as JSON, or "" for null. */
  GeoJsonWriter spelt(String key, String number) {
    feature.setProperty(key, number.isEmpty() ? null : new RawValue(number));
    return this;
  }

  public void end() throws IOException {
    json.writeRaw(empty ? "\n" : ",\n");
    empty = false;
    MAPPER.writeValue(json, feature);
  }

  @Override
  public void close() throws IOException {
    if (!json.isClosed()) {
      json.writeRaw("\n]}\n");
      json.close();
    }
  }

  /** A whole layer in WGS 84, with its numbers in full. */
  public static void write(Layer layer, Path file) throws IOException {
    BitSet numeric = layer.numericFields();
    try (GeoJsonWriter out = new GeoJsonWriter(file, true)) {
      for (Feature feature : layer.features()) {
        out.feature(feature.geometry());
        for (int i = 0; i < layer.fields().size(); i++) {
          if (numeric.get(i)) {
            out.spelt(layer.fields().get(i), digits(feature, i));
          } else {
            out.text(layer.fields().get(i), feature.text(i).orElse(null));
          }
        }
        out.end();
      }
    }
  }

  /** Whole numbers keep their digits, of which an identifier may have more than a double holds. */
  static String digits(Feature feature, int field) {
    String text = feature.text(field).orElse("");
    return text.matches("-?[1-9]\\d*")
        ? text
        : Numbers.exact(Numbers.parse(text).orElse(Double.NaN));
  }
}
