package org.hazmap;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the small layers of tests, without the product's own writer. */
public final class GeoJson {
  private GeoJson() {}

  /** A feature whose properties are given as a name, its value, the next name and so on. */
  public static String feature(String type, Object coordinates, Object... properties) {
    String members =
        IntStream.range(0, properties.length / 2)
            .mapToObj(i -> json(properties[2 * i]) + ": " + json(properties[2 * i + 1]))
            .collect(Collectors.joining(", "));
    return "{\"type\": \"Feature\", \"properties\": {%s}, \"geometry\": {\"type\": \"%s\", \"coordinates\": %s}}"
        .formatted(members, type, coordinates);
  }

  private static String json(Object value) {
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  public static String layer(List<String> features) {
    return "{\"type\": \"FeatureCollection\", \"features\": [\n"
        + String.join(",\n", features)
        + "]}";
  }

  public static String layer(String... features) {
    return layer(List.of(features));
  }

  /** The closed ring of a box. */
  public static String box(double west, double south, double east, double north) {
    return List.of(
            List.of(west, south),
            List.of(east, south),
            List.of(east, north),
            List.of(west, north),
            List.of(west, south))
        .toString();
  }
}
