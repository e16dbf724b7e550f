package org.hazmap.io.copy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hazmap.io.text.DecodedText;
import org.hazmap.io.vector.GeoJsonMapper;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Changes the type and coordinates of geometries in GeoJSON that has been read as a layer. */
final class GeoJsonCopy {
  private final ShapeEdits edits;
  private final SplicedText copy;
  private final JsonParser json;
  private final int origin;
  private int count;

  private record Span(int start, int end) {}

  /** Where an object, and the members of it or of its geometry that spell a shape, lie. */
  private static final class Found {
    private final Map<String, Span> members = new HashMap<>();
    private @Nullable Found geometry;
    private boolean collection;
  }

  private GeoJsonCopy(DecodedText text, JsonParser json, ShapeEdits edits) {
    this.edits = edits;
    this.json = json;
    copy = new SplicedText(text);
    origin = text.start();
  }

  static byte[] of(DecodedText text, ShapeEdits edits) throws IOException {
    try (JsonParser json =
        GeoJsonMapper.MAPPER.createParser(text.text().substring(text.start()).toCharArray())) {
      GeoJsonCopy walk = new GeoJsonCopy(text, json, edits);
      walk.features();
      return walk.copy.bytes();
    }
  }

  /** The objects of a list, or of the file. One that is removed takes a comma with it. */
  private void features() throws IOException {
    int lastEnd = -1;
    for (JsonToken token = json.nextToken(); token == JsonToken.START_OBJECT; ) {
      int start = tokenStart();
      Found found = object();
      int end = tokenStart() + 1;
      token = json.nextToken();
      count += found.collection ? 0 : 1;
      Geometry shape = found.collection ? null : edits.changed().get(count);
      if (!found.collection && edits.removed().contains(count)) {
        if (lastEnd < 0) {
          copy.replace(start, token == null ? end : tokenStart(), "");
          continue;
        }
        copy.replace(lastEnd, end, "");
      } else if (shape != null) {
        respell(Objects.requireNonNullElse(found.geometry, found), shape);
      }
      lastEnd = end;
    }
  }

  private int tokenStart() {
    return origin + (int) json.currentTokenLocation().getCharOffset();
  }

  private Found object() throws IOException {
    Found found = new Found();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      int start = tokenStart();
      JsonToken value = json.nextToken();
      if (key.equals("features") && value == JsonToken.START_ARRAY) {
        found.collection = true;
        features();
      } else if (key.equals("geometry") && value == JsonToken.START_OBJECT) {
        found.geometry = object();
      } else {
        json.skipChildren().finishToken();
        found.members.put(
            key.equals("geometries") ? "coordinates" : key,
            new Span(start, origin + (int) json.currentLocation().getCharOffset()));
      }
    }
    return found;
  }

  private void respell(Found geometry, Geometry shape) {
    boolean z = ShapeEdits.hasZ(shape);
    String parts =
        ShapeEdits.parts(shape, false).stream()
            .map(
                part ->
                    part.stream()
                        .map(line -> "[[" + ShapeEdits.spelt(line, z, false, ", ", "], [") + "]]")
                        .collect(Collectors.joining(", ")))
            .map(part -> shape.getDimension() == 2 ? "[" + part + "]" : part)
            .collect(Collectors.joining(", "));
    replace(geometry, "type", '"' + shape.getGeometryType() + '"');
    replace(
        geometry, "coordinates", shape instanceof GeometryCollection ? "[" + parts + "]" : parts);
  }

  private void replace(Found geometry, String key, String value) {
    Span member = Optional.ofNullable(geometry.members.get(key)).orElseThrow(edits::impossible);
    copy.replace(member.start(), member.end(), '"' + key + "\": " + value);
  }
}
