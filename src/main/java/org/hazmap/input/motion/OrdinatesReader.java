package org.hazmap.input.motion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Ordinates;
import org.hazmap.text.Unit;

/** Reads numbers by period and component, from a mapping or a CSV file. */
final class OrdinatesReader {
  static final List<String> COMPONENT_KEYS = List.of("horizontal", "vertical");

  private final Map<Measure, Double> values = new LinkedHashMap<>();
  private final Range range;
  private Unit unit = Unit.NONE;
  private boolean namesComponents;

  private OrdinatesReader(Range range) {
    this.range = range;
  }

  /** A number for every measure, or a table. One that names no component serves both. */
  static Ordinates numberOrTable(Value value, Range range) {
    if (value.isNumber()) {
      return Ordinates.constant(value.number(range));
    }
    OrdinatesReader reader = new OrdinatesReader(range);
    reader.read(value);
    if (!reader.namesComponents) {
      new LinkedHashMap<>(reader.values)
          .forEach(
              (measure, number) -> {
                if (measure.isAcceleration()) {
                  reader.values.put(Measure.acceleration(measure.periodS(), true), number);
                }
              });
    }
    return Ordinates.of(reader.values);
  }

  /** A table. One that names no component is horizontal. */
  static Map<Measure, Double> table(Value value, Range range) {
    OrdinatesReader reader = new OrdinatesReader(range);
    reader.read(value);
    return reader.values;
  }

  /** As {@link #table}, with accelerations in a unit, whatever the header of their column gives. */
  static Map<Measure, Double> medians(Value value, Unit unit) {
    OrdinatesReader reader = new OrdinatesReader(Range.POSITIVE);
    reader.unit = unit;
    reader.read(value);
    return reader.values;
  }

  private void read(Value value) {
    if (value.isList() || value.isNumber()) {
      throw value.error(MotionMessage.NOT_TABLE_BY_PERIOD.of());
    }
    if (!value.isMapping() || value.namesFile()) {
      csv(MotionCsv.read(value), value.key());
    } else if (value.mapping().entries().keySet().stream()
        .map(Value::fold)
        .anyMatch(COMPONENT_KEYS::contains)) {
      namesComponents = true;
      Section section = value.section(COMPONENT_KEYS);
      for (String key : COMPONENT_KEYS) {
        section
            .get(key)
            .ifPresent(
                part ->
                    inline(
                        part,
                        measure ->
                            MotionCsv.inComponent(measure, key.equals("vertical"), part.where())));
      }
    } else {
      inline(value, measure -> measure);
    }
    if (values.isEmpty()) {
      throw value.error(MotionMessage.PERIOD_TABLE_EMPTY.of());
    }
  }

  private void inline(Value table, UnaryOperator<Measure> component) {
    table
        .entries()
        .forEach(
            (period, number) -> {
              Measure measure = component.apply(MotionCsv.measure(period, number.where()));
              add(
                  measure,
                  Value.of(table.key() + " at " + period, number.node(), number.walk())
                      .number(range),
                  number.where());
            });
  }

  private void csv(Table table, String key) {
    int period = MotionCsv.requirePeriodColumn(table);
    if (COMPONENT_KEYS.stream().allMatch(name -> table.column(unit, name).isEmpty())) {
      String[] names = {"value", key, "factor", "sigma", "sigma_ln", "median"};
      int column = table.column(unit, names).orElseGet(() -> table.require(names));
      namesComponents = table.column("component").isPresent();
      MotionCsv.forEachRow(
          table,
          row ->
              add(
                  MotionCsv.measure(table, row),
                  MotionCsv.ordinate(table, row, column, MotionCsv.measure(table, row), range),
                  row.where()));
      return;
    }
    namesComponents = true;
    MotionCsv.forEachRow(
        table,
        row -> {
          Measure measure = MotionCsv.measure(row.plainText(period), row.where());
          for (String name : COMPONENT_KEYS) {
            int column = table.column(unit, name).orElse(-1);
            boolean vertical = name.equals("vertical");
            // PGV and intensity have no vertical, so only there may the cell be empty.
            if (column >= 0
                && (!vertical || measure.isAcceleration() || !row.text(column).isEmpty())) {
              add(
                  MotionCsv.inComponent(measure, vertical, row.where()),
                  MotionCsv.ordinate(table, row, column, measure, range),
                  row.where());
            }
          }
        });
  }

  private void add(Measure measure, double number, String where) {
    namesComponents |= measure.vertical();
    if (values.put(measure, number) != null) {
      throw new InputException(where, MotionMessage.MEASURE_TWICE.of(measure.label()));
    }
  }
}
