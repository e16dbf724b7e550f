package org.hazmap.convert.draft;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.hazmap.geo.LonLat;
import org.hazmap.text.Numbers;

/**
 * Builds and spells a model as a person would lay it out. The text never holds two hyphens in a
 * row, so it can also stand inside an XML comment.
 */
public final class Yaml {
  private static final int WIDTH = 100;
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)(?!.*--)-?[\\p{L}\\p{N}$./][\\p{L}\\p{N} _./()+-]*(?<! )");

  private Yaml() {}

  public static ObjectNode mapping() {
    return JsonNodeFactory.instance.objectNode();
  }

  public static ArrayNode list() {
    return JsonNodeFactory.instance.arrayNode();
  }

  public static ArrayNode numbers(double... values) {
    ArrayNode list = list();
    Arrays.stream(values).forEach(value -> list.add(Numbers.format(value)));
    return list;
  }

  public static ArrayNode places(List<LonLat> places) {
    ArrayNode list = list();
    places.forEach(at -> list.addArray().add(Texts.degrees(at.lon())).add(Texts.degrees(at.lat())));
    return list;
  }

  /** A name as a source's value, where a leading dollar sign would read an attribute. */
  public static String literal(String name) {
    return name.startsWith("$") ? " " + name : name;
  }

  /** The items of a list. Any other value counts as a list of one, as in a model. */
  public static List<JsonNode> items(JsonNode node) {
    List<JsonNode> items = new ArrayList<>();
    if (node.isArray()) {
      node.forEach(items::add);
    } else if (!node.isMissingNode()) {
      items.add(node);
    }
    return items;
  }

  public static String text(JsonNode mapping) {
    return block(mapping, "");
  }

  private static String block(JsonNode node, String indent) {
    StringBuilder text = new StringBuilder();
    String deeper = indent + "  ";
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      String flow = flow(entry.getValue());
      text.append(indent).append(scalar(entry.getKey())).append(':');
      text.append(
          staysInline(entry.getValue(), flow)
              ? " " + flow + "\n"
              : "\n" + block(entry.getValue(), deeper));
    }
    for (JsonNode item : node.isArray() ? node : list()) {
      String flow = flow(item);
      boolean inline = item.isArray() || item.isEmpty() || flow.length() < 2 * WIDTH;
      text.append(indent).append("- ");
      text.append(
          inline && !item.has("kind")
              ? flow + "\n"
              : block(item, deeper).substring(deeper.length()));
    }
    return text.toString();
  }

  private static boolean staysInline(JsonNode node, String flow) {
    return node.isEmpty() || flow.length() < WIDTH || (node.isArray() && !node.get(0).isObject());
  }

  private static String flow(JsonNode node) {
    if (node.isValueNode()) {
      return scalar(node.asText());
    }
    StringJoiner text =
        node.isArray() ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
    if (node.isArray()) {
      node.forEach(item -> text.add(flow(item)));
    }
    node.properties().forEach(e -> text.add(scalar(e.getKey()) + ": " + flow(e.getValue())));
    return text.toString();
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (!Texts.isPrintable(c) || (c == '-' && quoted.charAt(quoted.length() - 1) == '-')) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }
}
