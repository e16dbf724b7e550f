package org.hazmap.motion.models;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Polyline;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;

/** A row of one of the coefficient tables that are packaged beside the models' classes. */
public final class Coefficients {
  /** Any other cell is a name, and has no value. */
  private static final Pattern NUMBER = Pattern.compile("[-+.\\d].*");

  private final Map<String, Integer> columns;
  private final String set;
  private final @Nullable Measure measure;
  private final double[] values;

  private Coefficients(
      Map<String, Integer> columns, String set, @Nullable Measure measure, double[] values) {
    this.columns = columns;
    this.set = set;
    this.measure = measure;
    this.values = values;
  }

  private static Coefficients parse(Map<String, Integer> columns, String[] cells) {
    double[] values = new double[cells.length];
    columns.forEach(
        (name, i) ->
            values[i] =
                NUMBER.matcher(cells[i]).matches() ? Double.parseDouble(cells[i]) : Double.NaN);
    Integer set = columns.get("set");
    Integer measure = columns.get("measure");
    return new Coefficients(
        columns,
        set == null ? "" : cells[set],
        measure == null ? null : Measure.parse(cells[measure]).orElseThrow(),
        values);
  }

  static List<Coefficients> rows(String resource) {
    return rows(Coefficients.class, resource);
  }

  /** The rows of a table that lies beside a class. */
  public static List<Coefficients> rows(Class<?> beside, String resource) {
    InputStream bytes = Objects.requireNonNull(beside.getResourceAsStream(resource), resource);
    try (var reader = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
      List<String> lines = reader.lines().filter(line -> !line.startsWith("#")).toList();
      Map<String, Integer> columns = new LinkedHashMap<>();
      for (String name : lines.get(0).split(",", -1)) {
        columns.put(name, columns.size());
      }
      return lines.stream().skip(1).map(line -> parse(columns, line.split(",", -1))).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows with a name in their column {@code set}. */
  public static List<Coefficients> rows(String resource, String set) {
    return rows(resource).stream().filter(row -> row.set.equals(set)).toList();
  }

  public static ByMeasure<Coefficients> byMeasure(List<Coefficients> rows) {
    Map<Measure, Coefficients> table = new LinkedHashMap<>();
    rows.forEach(row -> table.put(row.measure(), row));
    return new ByMeasure<>(table);
  }

  List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  public Measure measure() {
    return Objects.requireNonNull(measure);
  }

  public double get(String column) {
    return values[Objects.requireNonNull(columns.get(column), column)];
  }

  /** The value in a column such as {@code c_slab}. */
  double get(String symbol, TectonicType type) {
    return get(symbol + "_" + type.name().toLowerCase(Locale.ROOT));
  }

  /** A measure's own row, or else one between those of its neighbours. */
  public static Coefficients at(ByMeasure<Coefficients> table, Measure measure) {
    return table.at(
        measure,
        row -> row,
        (shorter, longer, share) ->
            new Coefficients(
                shorter.columns,
                shorter.set,
                measure,
                Polyline.between(shorter.values, longer.values, share)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Coefficients that
        && Objects.equals(measure, that.measure)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(measure) + Arrays.hashCode(values);
  }
}
