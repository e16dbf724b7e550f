package org.hazmap.output.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;
import org.hazmap.output.chart.Figure;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Streams the page's data. A key is null within an array; a number that is not finite is null. */
public final class Json implements Closeable {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator out;

  Json(OutputStream stream) throws IOException {
    out = FACTORY.createGenerator(stream);
  }

  private JsonGenerator at(@Nullable String key) throws IOException {
    if (key != null) {
      out.writeFieldName(key);
    }
    return out;
  }

  public Json object(@Nullable String key) throws IOException {
    at(key).writeStartObject();
    return this;
  }

  public Json array(@Nullable String key) throws IOException {
    at(key).writeStartArray();
    return this;
  }

  /** Ends the innermost object or array. */
  public Json end() throws IOException {
    if (out.getOutputContext().inArray()) {
      out.writeEndArray();
    } else {
      out.writeEndObject();
    }
    return this;
  }

  public Json text(@Nullable String key, @Nullable String text) throws IOException {
    at(key).writeString(text);
    return this;
  }

  public Json texts(String key, Collection<String> texts) throws IOException {
    array(key);
    for (String text : texts) {
      out.writeString(text);
    }
    return end();
  }

  public Json flag(String key, boolean value) throws IOException {
    at(key).writeBoolean(value);
    return this;
  }

  public Json whole(@Nullable String key, long value) throws IOException {
    at(key).writeNumber(value);
    return this;
  }

  /** In full. */
  public Json exact(@Nullable String key, double value) throws IOException {
    at(key).writeNumber(Double.isFinite(value) ? Numbers.exact(value) : "null");
    return this;
  }

  /** To three significant digits. */
  public Json rounded(@Nullable String key, double value) throws IOException {
    at(key).writeNumber(ThreeDigits.json(value));
    return this;
  }

  public Json rounded(String key, double[] values) throws IOException {
    array(key);
    for (double value : values) {
      rounded(null, value);
    }
    return end();
  }

  /** Each with its caption and its SVG. */
  public Json figures(String key, List<Figure> figures) throws IOException {
    array(key);
    for (Figure figure : figures) {
      object(null).text("caption", figure.caption()).text("svg", figure.inline()).end();
    }
    return end();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
