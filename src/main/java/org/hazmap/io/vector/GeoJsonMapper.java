package org.hazmap.io.vector;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.geojson.GeoJsonObject;
import org.geojson.LngLatAlt;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Sets GeoJSON Jackson up for files as people and programs really write them. */
public final class GeoJsonMapper {
  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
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
                  .build())
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
          // PHP writes an empty object as [].
          .enable(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.SKIP, Nulls.DEFAULT))
          .withConfigOverride(
              List.class, list -> list.setSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL)))
          .addMixIn(GeoJsonObject.class, Unread.class)
          .addMixIn(org.geojson.Crs.class, CrsName.class)
          .addMixIn(LngLatAlt.class, Position.class)
          .addModule(new SimpleModule().addDeserializer(Object.class, new AttributeReader()))
          .addHandler(new UntypedIsFeature())
          .build();

  /** A property as typed, so that 1.10 stays 1.10; a list or an object as JSON. */
  record Attribute(String text, boolean numeric) {}

  @JsonIgnoreProperties(
      value = {"bbox", "id"},
      ignoreUnknown = true)
  private interface Unread {}

  @JsonIgnoreProperties(value = "type", ignoreUnknown = true)
  private interface CrsName {}

  @JsonDeserialize(using = PositionReader.class)
  private interface Position {}

  private GeoJsonMapper() {}

  static String text(JsonParser json) throws IOException {
    if (json.currentToken().isScalarValue()) {
      return json.getText();
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = MAPPER.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }

  private static final class AttributeReader extends JsonDeserializer<Object> {
    @Override
    public Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
      boolean numeric = json.currentToken().isNumeric();
      String text = text(json);
      return new Attribute(numeric && text.equals("NaN") ? "" : Names.trimmed(text), numeric);
    }
  }

  /** The library's own reader takes a coordinate such as "13O.5" for 0. */
  static final class PositionReader extends JsonDeserializer<LngLatAlt> {
    @Override
    public @Nullable LngLatAlt deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      if (!json.isExpectedStartArrayToken()) {
        return context.reportInputMismatch(this, "no list");
      }
      double[] lonLat = {0, 0, Double.NaN};
      int count = 0;
      for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
        if (!json.currentToken().isScalarValue()) {
          return context.reportInputMismatch(this, "nested");
        } else if (count < lonLat.length) {
          lonLat[count] =
              json.currentToken().isNumeric()
                  ? json.getDoubleValue()
                  : Numbers.parse(json.getText()).orElse(Double.NaN);
        }
      }
      if (count == 1) {
        return context.reportInputMismatch(this, "no pair");
      }
      return count == 0 ? null : new LngLatAlt(lonLat[0], lonLat[1], lonLat[2]);
    }
  }

  private static final class UntypedIsFeature extends DeserializationProblemHandler {
    @Override
    public JavaType handleMissingTypeId(
        DeserializationContext context, JavaType base, TypeIdResolver ids, String why) {
      return context.constructType(org.geojson.Feature.class);
    }
  }
}
