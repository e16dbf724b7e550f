package org.hazmap.records.format;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;
import org.hazmap.records.Accelerogram;
import org.hazmap.records.Channel;
import org.hazmap.records.Observed;
import org.hazmap.records.Peaks;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** Records as plain tables: acceleration by time, or a response spectrum by period. */
final class RecordTables {
  private static final Unit CM_S2 = Unit.acceleration(1);
  private static final String[] PERIOD = {"period_s", "period", "周期"};
  private static final List<String> PARTS = List.of("ns", "ew", "ud", "horizontal");
  private static final int UD = PARTS.indexOf("ud");
  private static final int HORIZONTAL = PARTS.indexOf("horizontal");

  private RecordTables() {}

  static OptionalInt timeColumn(Table table) {
    return table.column("time_s", "time", "時間");
  }

  static RecordFile read(Table table, Component component) {
    List<Path> files = List.of(table.file());
    if (timeColumn(table).isPresent()) {
      return new RecordFile(files, accelerogram(table), null, null);
    }
    if (table.column(PERIOD).isEmpty()) {
      throw new InputException(table.file().toString(), RecordMessage.NOT_A_RECORD.of());
    }
    return new RecordFile(files, null, spectrum(table, component), null);
  }

  private static Accelerogram accelerogram(Table table) {
    List<Table.Row> rows = table.rows();
    double[] timesS = column(table, timeColumn(table).orElseThrow());
    double stepS =
        rows.size() < 2 ? Double.NaN : (timesS[rows.size() - 1] - timesS[0]) / (rows.size() - 1);
    // Times may be rounded. A gap is looked for first, as it puts every other row off the mean
    // step.
    for (IntToDoubleFunction offS :
        List.<IntToDoubleFunction>of(
            i -> timesS[i] - timesS[i - 1] - stepS, i -> timesS[i] - timesS[0] - i * stepS)) {
      for (int i = 1; i < rows.size(); i++) {
        if (!(Math.abs(offS.applyAsDouble(i)) < 0.3 * stepS)) {
          throw new InputException(
              rows.get(i).where(), RecordMessage.UNEVEN_TIMES.of(timesS[i], timesS[i - 1], stepS));
        }
      }
    }
    Map<Channel, double[]> channels = new EnumMap<>(Channel.class);
    for (Channel channel : Channel.values()) {
      table.column(CM_S2, channel.label()).stream()
          .filter(column -> rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
          .forEach(column -> channels.put(channel, column(table, column)));
    }
    if (channels.isEmpty()) {
      table.require("ns");
    }
    return Samples.joined(List.of(new Samples(table.file(), stepS, channels)), table.diagnostics());
  }

  private static double[] column(Table table, int column) {
    return table.rows().stream().mapToDouble(row -> row.number(column)).toArray();
  }

  /** A column for each component, or one of values with a column that names the component. */
  private static Observed spectrum(Table table, Component component) {
    int period = table.require(PERIOD);
    Map<Integer, Integer> partByColumn = new LinkedHashMap<>();
    Stream.concat(PARTS.stream(), Stream.of("vertical"))
        .forEach(
            name ->
                table
                    .column(CM_S2, name)
                    .ifPresent(column -> partByColumn.put(column, part(name))));
    int single =
        partByColumn.isEmpty()
            ? table.column(CM_S2, "sa", "value", "psa").orElseGet(() -> table.require("sa"))
            : -1;
    Map<Measure, double[]> values = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      Measure measure = measure(row, period);
      double[] parts =
          values.computeIfAbsent(
              measure, any -> new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN});
      if (partByColumn.isEmpty()) {
        put(parts, namedPart(row), measure, row, single);
      }
      partByColumn.forEach((column, part) -> put(parts, part, measure, row, column));
    }
    Map<Measure, Peaks> peaks = new LinkedHashMap<>();
    values.forEach(
        (measure, parts) ->
            peaks.put(
                measure,
                Double.isNaN(parts[HORIZONTAL])
                    ? Peaks.of(parts[0], parts[1], parts[UD], component)
                    : new Peaks(parts[0], parts[1], parts[UD], parts[HORIZONTAL])));
    if (peaks.isEmpty()) {
      throw new InputException(table.file().toString(), MotionMessage.NO_ROWS.of());
    }
    return new Observed(peaks, Double.NaN);
  }

  private static int part(String name) {
    return name.equals("vertical") ? UD : PARTS.indexOf(name);
  }

  private static int namedPart(Table.Row row) {
    OptionalInt column = row.table().column("component");
    String name = column.isEmpty() ? "horizontal" : row.text(column.getAsInt());
    int part = part(Names.folded(name));
    if (part < 0) {
      throw new InputException(row.where(), RecordMessage.BAD_CHANNEL.of(Names.quoted(name)));
    }
    return part;
  }

  private static Measure measure(Table.Row row, int column) {
    OptionalDouble periodS = Numbers.parse(row.plainText(column));
    return (periodS.orElse(-1) >= 0
            ? Optional.of(Measure.acceleration(periodS.getAsDouble(), false))
            : Measure.parse(row.text(column)))
        .filter(measure -> !measure.vertical() && !measure.equals(Measure.IJMA))
        .orElseThrow(
            () ->
                new InputException(
                    row.where(), MotionMessage.BAD_PERIOD.of(Names.quoted(row.text(column)))));
  }

  private static void put(double[] parts, int part, Measure measure, Table.Row row, int column) {
    row.optionalNumber(column)
        .ifPresent(
            value -> {
              if (!Double.isNaN(parts[part])) {
                throw new InputException(row.where(), RecordMessage.ORDINATE_TWICE.of());
              }
              if (value <= 0) {
                throw new InputException(
                    row.where(), RecordMessage.ORDINATE_NOT_POSITIVE.of(value));
              }
              // A unit of acceleration in the header is not that of PGV.
              parts[part] =
                  measure.isAcceleration()
                      ? value
                      : Numbers.parse(row.respelt(column)).orElseThrow();
            });
  }
}
