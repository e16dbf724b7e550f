package org.hazmap.motion.models;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Measure;
import org.hazmap.quake.TectonicType;

/** A row of one of the coefficient tables that are packaged beside these classes. */
public final class Coefficients {
  private final List<String> columns;
  private final String[] cells;

  private Coefficients(List<String> columns, String[] cells) {
    this.columns = columns;
    this.cells = cells;
  }

  static List<Coefficients> rows(String resource) {
    InputStream bytes =
        Objects.requireNonNull(Coefficients.class.getResourceAsStream(resource), resource);
    try (var reader = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      List<String> lines = reader.lines().filter(line -> !line.startsWith("#")).toList();
      List<String> columns = List.of(lines.get(0).split(",", -1));
      return lines.stream()
          .skip(1)
          .map(line -> new Coefficients(columns, line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows with a name in their column {@code set}. */
  public static List<Coefficients> rows(String resource, String set) {
    return rows(resource).stream().filter(row -> row.text("set").equals(set)).toList();
  }

  static ByMeasure<Coefficients> byMeasure(List<Coefficients> rows) {
    Map<Measure, Coefficients> table = new LinkedHashMap<>();
    rows.forEach(row -> table.put(Measure.parse(row.text("measure")).orElseThrow(), row));
    return new ByMeasure<>(table);
  }

  List<String> columns() {
    return columns;
  }

  private String text(String column) {
    return cells[columns.indexOf(column)];
  }

  public double get(String column) {
    return Double.parseDouble(text(column));
  }

  /** The value in a column such as {@code c_slab}. */
  double get(String symbol, TectonicType type) {
    return get(symbol + "_" + type.name().toLowerCase(Locale.ROOT));
  }
}
