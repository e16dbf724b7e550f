package org.hazmap.io.vector;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.io.text.Table;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One feature of a layer: its attributes as text, and its geometry as it was drawn. */
public final class Feature {
  private final AttributeNames fields;
  private final int number;
  private final int line;
  private final String[] values;
  private final @Nullable Geometry geometry;

  /** {@code line} is that of a table's row, and 0 in other formats. */
  Feature(
      AttributeNames fields, int number, int line, String[] values, @Nullable Geometry geometry) {
    this.fields = fields;
    this.number = number;
    this.line = line;
    this.values = values;
    this.geometry = geometry == null || geometry.isEmpty() ? null : geometry;
  }

  /** The position in the file, from 1. */
  public int number() {
    return number;
  }

  /** The file, the line or feature number, and the name, for a message. */
  public String where() {
    return fields.file()
        + (line > 0 ? ":" + line : ", feature " + number)
        + name().map(name -> " (" + Names.shortened(name) + ")").orElse("");
  }

  /** The {@code name} attribute, or one of its usual Japanese forms. */
  public Optional<String> name() {
    return text(fields.nameIndex());
  }

  /** The geometry in WGS 84 longitude and latitude, neither validated nor repaired. */
  public @Nullable Geometry geometry() {
    return geometry;
  }

  /** An attribute, unless it is missing or blank. {@link Numbers#parse} reads a number exactly. */
  public Optional<String> text(String field) {
    return text(fields.index(field));
  }

  Optional<String> text(int index) {
    return index < 0 || index >= values.length || values[index].isEmpty()
        ? Optional.empty()
        : Optional.of(values[index]);
  }

  /** Whether another feature of the layer has the same attributes, but for its row id and WKT. */
  public boolean hasAttributesOf(Feature other) {
    return IntStream.range(0, fields.names().size())
        .allMatch(
            i -> text(i).equals(other.text(i)) || isBookkeeping(Table.key(fields.names().get(i))));
  }

  private static boolean isBookkeeping(String field) {
    return field.equals("fid") || Arrays.asList(TableLayerReader.WKT_COLUMNS).contains(field);
  }

  /** The same feature with another shape. */
  public Feature withGeometry(@Nullable Geometry shape) {
    return new Feature(fields, number, line, values, shape);
  }
}
