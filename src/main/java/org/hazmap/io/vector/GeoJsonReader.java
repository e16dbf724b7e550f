package org.hazmap.io.vector;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.text.TextFiles;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Streams GeoJSON: a collection, a single feature, a bare geometry, or one of these a line. */
final class GeoJsonReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              StreamReadFeature.STRICT_DUPLICATE_DETECTION,
              StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build())
          .build();

  /** The members of one object, which may come in any order. */
  private static final class Members {
    String type = "";
    boolean hasFeatures;
    String[] values = {};
    @Nullable Geometry geometry;
    GeoJsonCoordinates coordinates = GeoJsonCoordinates.EMPTY;
    final List<Geometry> geometries = new ArrayList<>();
  }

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
        JsonParser json = JSON.createParser(text)) {
      new GeoJsonReader(layer, json).readAll();
    } catch (StreamConstraintsException e) {
      throw new InputException(
          layer.file.toString(),
          "nests deeper than "
              + Limits.NESTING
              + " levels, or has an oversized value; export it again from a GIS");
    } catch (JsonProcessingException e) {
      throw new InputException(
          layer.file + (e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr()),
          "is not valid JSON: "
              + Names.shortened(
                  e.getOriginalMessage()
                      .replaceFirst("(?s)(: (was )?expect| \\((for|start)).*", "")));
    } catch (IOException e) {
      throw InputFiles.unreadable(layer.file, e);
    }
  }

  private void readAll() throws IOException {
    if (json.nextToken() == null) {
      throw new InputException(
          layer.file.toString(), "is empty; it should hold a GeoJSON FeatureCollection");
    }
    do {
      Members top = object();
      if (!top.hasFeatures) {
        add(top);
      }
    } while (json.nextToken() != null);
    faults.failOnErrors();
  }

  private void add(Members members) {
    Geometry geometry =
        members.type.equalsIgnoreCase("Feature") ? members.geometry : geometry(members);
    layer.add(++count, 0, members.values, geometry);
  }

  private Members object() throws IOException {
    expect(JsonToken.START_OBJECT, "a GeoJSON object");
    Members members = new Members();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "type" -> members.type = Numbers.halfWidth(flattened());
        case "crs" -> crs();
        case "properties" -> members.values = properties();
        case "geometry" -> members.geometry = geometry(object());
        case "coordinates" -> members.coordinates = GeoJsonCoordinates.read(json, this::where);
        case "features" -> {
          members.hasFeatures = true;
          each(this::add);
        }
        case "geometries" -> each(member -> members.geometries.add(geometry(member)));
        default -> json.skipChildren();
      }
    }
    if (members.type.isEmpty() && members.geometry != null) {
      members.type = "Feature";
    }
    return members;
  }

  private void each(Consumer<Members> action) throws IOException {
    expect(JsonToken.START_ARRAY, "a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      action.accept(object());
    }
  }

  private Geometry geometry(Members members) {
    if (members.type.equalsIgnoreCase("GeometryCollection")) {
      return Shapes.FACTORY.buildGeometry(members.geometries);
    }
    return faults
        .attempt(() -> members.coordinates.as(members.type, this::where))
        .orElseGet(Shapes.FACTORY::createPoint);
  }

  private String[] properties() throws IOException {
    List<String> values = new ArrayList<>();
    // PHP writes an empty object as [].
    if (json.currentToken() == JsonToken.START_ARRAY && json.nextToken() == JsonToken.END_ARRAY) {
      return new String[0];
    }
    expect(JsonToken.START_OBJECT, "an object of properties");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      int index = fields.computeIfAbsent(json.currentName(), layer::field);
      JsonToken token = json.nextToken();
      while (values.size() <= index) {
        values.add("");
      }
      if (token != JsonToken.VALUE_NULL && !(token.isNumeric() && json.getText().equals("NaN"))) {
        values.set(index, Names.trimmed(flattened()));
        if (!token.isNumeric()) {
          layer.declareText(index);
        }
      }
    }
    return values.toArray(new String[0]);
  }

  /** The current value as text; a list or an object as JSON. */
  private String flattened() throws IOException {
    if (json.currentToken().isScalarValue()) {
      return json.getText();
    }
    StringWriter text = new StringWriter();
    try (com.fasterxml.jackson.core.JsonGenerator copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }

  private void crs() throws IOException {
    String text = flattened();
    Matcher name = Pattern.compile("\"(?:name|code|href)\":\"?([^\"}]*+)").matcher(text);
    layer.crs(name.find() ? name.group(1) : text);
  }

  private void expect(JsonToken token, String what) {
    if (json.currentToken() != token) {
      throw new InputException(where(), "expected " + what + "; export the layer again as GeoJSON");
    }
  }

  private String where() {
    return layer.file + ":" + json.currentTokenLocation().getLineNr() + ", feature " + (count + 1);
  }
}
