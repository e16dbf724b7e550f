package org.hazmap.input.motion;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.motion.Measure;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;

/** What the CSV files of a ground-motion entry have in common. */
final class MotionCsv {
  private MotionCsv() {}

  /** The table in the file that a value names, read once however many branches use it. */
  static Table read(Value value) {
    TableFile file = value.table();
    return value
        .inputs()
        .once(List.of(MotionCsv.class, file), () -> Tables.read(file, value.diagnostics()));
  }

  /** Visits every row, and then throws the faults of all of them. */
  static void forEachRow(Table table, Consumer<Table.Row> action) {
    if (table.rows().isEmpty()) {
      throw new InputException(table.file().toString(), MotionMessage.NO_ROWS.of());
    }
    Diagnostics faults = new Diagnostics();
    table.rows().forEach(row -> faults.check(() -> action.accept(row)));
    faults.failOnErrors();
  }

  static double number(Table table, Table.Row row, int column, Range range) {
    double number = row.number(column);
    if (!range.has(number)) {
      throw new InputException(
          row.where(),
          MotionMessage.CELL_OUT_OF_RANGE.of(
              Names.quoted(table.columns().get(column)), row.text(column), range.describe()));
    }
    range.doubt(
        number, Names.quoted(table.columns().get(column)), row.where(), table.diagnostics());
    // Adding zero makes -0 the same key as 0.
    return number + 0.0;
  }

  /** The value of a measure, which must be an acceleration if its column is headed as one. */
  static double ordinate(Table table, Table.Row row, int column, Measure measure, Range range) {
    Unit unit = table.headings().get(column).unit();
    if (unit != null && unit.kind() == Unit.Kind.ACCELERATION && !measure.isAcceleration()) {
      throw new InputException(
          row.where(),
          TableMessage.NOT_ACCELERATION.of(
              measure.label(), Names.quoted(table.columns().get(column))));
    }
    return number(table, row, column, range);
  }

  static OptionalInt periodColumn(Table table) {
    return table.column("period_s", "period", "measure");
  }

  static int requirePeriodColumn(Table table) {
    return periodColumn(table).orElseGet(() -> table.require("period_s"));
  }

  /** The measure that a period in seconds (0 for PGA) or a measure's name stands for. */
  static Measure measure(String text, String where) {
    OptionalDouble periodS = Numbers.parse(text);
    if (periodS.isPresent() && periodS.getAsDouble() >= 0) {
      return Measure.acceleration(periodS.getAsDouble(), false);
    }
    return Measure.parse(text)
        .orElseThrow(
            () -> new InputException(where, MotionMessage.BAD_PERIOD.of(Names.quoted(text))));
  }

  /** The same measure in a stated component. */
  static Measure inComponent(Measure measure, boolean vertical, String where) {
    if (vertical ? !measure.isAcceleration() : measure.vertical()) {
      throw new InputException(
          where,
          MotionMessage.OTHER_COMPONENT.of(measure.label(), vertical ? "vertical" : "horizontal"));
    }
    return new Measure(measure.kind(), measure.periodS(), vertical);
  }

  /** A row's measure, in the component of its column {@code component} if there is one. */
  static Measure measure(Table table, Table.Row row) {
    Measure measure = measure(row.plainText(requirePeriodColumn(table)), row.where());
    OptionalInt component = table.column("component");
    if (component.isEmpty()) {
      return measure;
    }
    String word = row.text(component.getAsInt());
    return switch (Value.fold(word)) {
      case "horizontal", "h", "水平" -> inComponent(measure, false, row.where());
      case "vertical", "v", "鉛直" -> inComponent(measure, true, row.where());
      default ->
          throw new InputException(row.where(), MotionMessage.BAD_COMPONENT.of(Names.quoted(word)));
    };
  }
}
