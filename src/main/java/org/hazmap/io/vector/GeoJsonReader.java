package org.hazmap.io.vector;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geojson.GeoJsonObject;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.text.TextFiles;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Streams GeoJSON: a collection, a single feature, a bare geometry, or one of these a line. */
final class GeoJsonReader {
  private final LayerBuilder layer;
  private final JsonParser json;
  private final Map<String, Integer> fields = new HashMap<>();
  private final Diagnostics faults = new Diagnostics();
  private int count;

  private GeoJsonReader(LayerBuilder layer, JsonParser json) {
    this.layer = layer;
    this.json = json;
  }

  static void read(LayerBuilder layer) {
    try (Reader text = TextFiles.open(layer.file, layer.options.encoding(), layer.diagnostics);
        JsonParser json = GeoJsonMapper.MAPPER.createParser(text)) {
      new GeoJsonReader(layer, json).readAll();
    } catch (StreamConstraintsException e) {
      throw new InputException(layer.file.toString(), FileMessage.JSON_TOO_DEEP.of(Limits.NESTING));
    } catch (JsonProcessingException e) {
      throw new InputException(
          layer.file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr()),
          FileMessage.JSON_INVALID.of(
              Names.shortened(
                  e.getOriginalMessage()
                      .replaceFirst("(?s)(: (was )?expect| \\((for|start)).*", ""))));
    } catch (IOException e) {
      throw InputFiles.unreadable(layer.file, e);
    }
  }

  private void readAll() throws IOException {
    if (json.nextToken() == null) {
      throw new InputException(layer.file.toString(), FileMessage.GEOJSON_EMPTY.of());
    }
    do {
      readOutermost();
    } while (json.nextToken() != null);
    faults.failOnErrors();
  }

  /** The library would hold a whole collection, so its features are handed over one at a time. */
  private void readOutermost() throws IOException {
    expect(JsonToken.START_OBJECT, "a GeoJSON object");
    boolean collection = false;
    try (TokenBuffer others = new TokenBuffer(json)) {
      others.writeStartObject();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (json.nextToken() == JsonToken.VALUE_NULL) {
          continue;
        }
        if (key.equals("features")) {
          collection = true;
          expect(JsonToken.START_ARRAY, "a list");
          while (json.nextToken() != JsonToken.END_ARRAY) {
            expect(JsonToken.START_OBJECT, "a GeoJSON object");
            add(json);
          }
        } else if (key.equals("crs")) {
          crs(GeoJsonMapper.text(json));
        } else {
          others.writeFieldName(key);
          others.copyCurrentStructure(json);
        }
      }
      others.writeEndObject();
      if (!collection) {
        add(others.asParser());
      }
    }
  }

  private void add(JsonParser tokens) throws IOException {
    GeoJsonObject read = bind(tokens);
    String where = where();
    List<String> values = new ArrayList<>();
    GeoJsonObject shape = read;
    if (read instanceof org.geojson.Feature feature) {
      shape = feature.getGeometry();
      feature.getProperties().forEach((name, value) -> put(name, value, values));
    }
    Stream.of(read, shape)
        .filter(Objects::nonNull)
        .map(GeoJsonObject::getCrs)
        .filter(Objects::nonNull)
        .flatMap(crs -> crs.getProperties().values().stream().limit(1))
        .forEach(
            name -> layer.crs(name instanceof GeoJsonMapper.Attribute given ? given.text() : ""));
    Optional<Geometry> geometry =
        Optional.ofNullable(shape)
            .flatMap(drawn -> faults.attempt(() -> GeoJsonShapes.toJts(drawn, where)));
    layer.add(++count, 0, values.toArray(new String[0]), geometry.orElse(null));
  }

  private GeoJsonObject bind(JsonParser tokens) throws IOException {
    try {
      return GeoJsonMapper.MAPPER.readValue(tokens, GeoJsonObject.class);
    } catch (InvalidTypeIdException e) {
      throw new InputException(
          where(),
          FileMessage.GEOJSON_TYPE_UNKNOWN.of(Names.quoted(String.valueOf(e.getTypeId()))));
    } catch (JsonMappingException e) {
      if (e.getCause() instanceof IOException syntax) {
        throw syntax;
      }
      List<String> path =
          e.getPath().stream().map(JsonMappingException.Reference::getFieldName).toList();
      throw new InputException(
          where(),
          path.contains("coordinates")
              ? FileMessage.GEOJSON_COORDINATES.of()
              : FileMessage.GEOJSON_EXPECTED.of(
                  path.contains("properties") ? "an object of properties" : "a GeoJSON object"));
    }
  }

  private void put(String name, @Nullable Object value, List<String> values) {
    int index = fields.computeIfAbsent(name, layer::field);
    while (values.size() <= index) {
      values.add("");
    }
    if (value instanceof GeoJsonMapper.Attribute attribute) {
      values.set(index, attribute.text());
      if (!attribute.numeric()) {
        layer.declareText(index);
      }
    }
  }

  private void crs(String text) {
    Matcher name = Pattern.compile("\"(?:name|code|href)\":\"?([^\"}]*+)").matcher(text);
    layer.crs(name.find() ? name.group(1) : text);
  }

  private void expect(JsonToken token, String what) {
    if (json.currentToken() != token) {
      throw new InputException(where(), FileMessage.GEOJSON_EXPECTED.of(what));
    }
  }

  private String where() {
    return layer.file + ":" + json.currentTokenLocation().getLineNr() + ", feature " + (count + 1);
  }
}
