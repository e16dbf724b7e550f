package org.hazmap.io.vector;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.io.text.ColumnReader;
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
  private final @Nullable Geometry drawn;
  private final @Nullable Geometry geometry;

  /** {@code line} is that of a table's row, and 0 in other formats. */
  Feature(
      AttributeNames fields,
      int number,
      int line,
      String[] values,
      @Nullable Geometry drawn,
      @Nullable Geometry geometry) {
    this.fields = fields;
    this.number = number;
    this.line = line;
    this.values = values;
    this.drawn = drawn;
    this.geometry = geometry == null || geometry.isEmpty() ? null : geometry;
  }

  /** The position in the file, from 1. */
  public int number() {
    return number;
  }

  /** The line on which a table's row starts. */
  public int line() {
    return line;
  }

  /** The geometry as the file has it: in its own system, with any Z and M. */
  public @Nullable Geometry drawn() {
    return drawn;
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

  /**
   * An attribute, unless it is missing or blank. {@link Numbers#parse} reads a number exactly.
   * Asked for by the name of a key, it comes in that key's unit.
   */
  public Optional<String> text(String field) {
    return text(field, field);
  }

  /** An attribute in the unit of a key. A header with a unit of another quantity is an error. */
  public Optional<String> text(String field, String key) {
    return written(field)
        .map(cell -> fields.reader(field, key).map(reader -> reader.text(cell)).orElse(cell));
  }

  /** An attribute as the file has it, unless it is missing or blank. */
  public Optional<String> written(String field) {
    return text(fields.index(field));
  }

  /**
   * As {@link #text(String)}, but in its own unit if it is not of the quantity that its name says.
   */
  Optional<String> compared(String field) {
    String key = Names.folded(field);
    return fields.reader(field, key).filter(ColumnReader::isSound).isPresent()
        ? text(field, key)
        : written(field);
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
            i -> text(i).equals(other.text(i)) || isBookkeeping(fields.headings().get(i).key()));
  }

  private static boolean isBookkeeping(String field) {
    return field.equals("fid") || Arrays.asList(TableLayerReader.WKT_COLUMNS).contains(field);
  }

  /** The same feature with another shape. */
  public Feature withGeometry(@Nullable Geometry shape) {
    return new Feature(fields, number, line, values, drawn, shape);
  }

  /** The cell from which a table's row has its shape. */
  public Optional<String> wkt() {
    return Arrays.stream(TableLayerReader.WKT_COLUMNS)
        .flatMap(column -> text(fields.index(column)).stream())
        .findFirst();
  }
}
