package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.Amplitudes;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.motion.Measure;
import org.hazmap.study.HazardPlan;
import org.hazmap.text.Unit;

/** Reads design spectra: tables of a period and a horizontal or vertical acceleration, or both. */
final class DesignSpectrumReader {
  private DesignSpectrumReader() {}

  /** A mapping of names to files, or files that are named after themselves. */
  static List<HazardPlan.DesignSpectrum> read(Value value, List<HazardPlan.Scale> scales) {
    if (value.isMapping() && !(value.namesFile() && value.mapping().entries().size() > 1)) {
      return value.entries().values().stream().map(file -> read(file.key(), file, scales)).toList();
    }
    return value.list().stream()
        .map(
            file ->
                read(
                    Objects.requireNonNullElse(
                        file.table().sheet(),
                        InputFiles.stem(file.table().path().getFileName().toString())),
                    file,
                    scales))
        .toList();
  }

  private static HazardPlan.DesignSpectrum read(
      String name, Value file, List<HazardPlan.Scale> scales) {
    Table table = Tables.read(file.table(), file.diagnostics());
    int period = table.require("period_s", "period", "周期");
    Map<Measure, Double> levels = new LinkedHashMap<>();
    List<String> missed = new ArrayList<>();
    for (HazardPlan.Scale scale : scales) {
      Measure measure = scale.measure();
      if (!measure.isAcceleration()) {
        continue;
      }
      Unit unit = Unit.acceleration(scale.perUnit());
      OptionalInt column =
          measure.vertical()
              ? table.column(unit, "vertical", "鉛直")
              : table.column(unit, "horizontal", "水平");
      if (column.isPresent()) {
        double periodS = measure.kind() == Measure.Kind.SA ? measure.periodS() : 0;
        at(points(table, period, column.getAsInt()), periodS)
            .ifPresentOrElse(
                level -> levels.put(measure, level), () -> missed.add(measure.label()));
      }
    }
    if (levels.isEmpty()) {
      throw file.error(ModelMessage.DESIGN_COVERS_NOTHING.of());
    }
    scales.stream()
        .filter(scale -> levels.containsKey(scale.measure()))
        .max(Comparator.comparing(scale -> levels.get(scale.measure())))
        .ifPresent(
            scale ->
                Amplitudes.doubt(
                    levels.getOrDefault(scale.measure(), 0.0),
                    scale.perUnit(),
                    scale.measure(),
                    name,
                    file.where(),
                    file.diagnostics()));
    if (!missed.isEmpty()) {
      file.diagnostics()
          .warn(ModelMessage.DESIGN_TOO_SHORT.of(name, String.join(", ", missed)).at(file.where()));
    }
    return new HazardPlan.DesignSpectrum(name, levels);
  }

  private static NavigableMap<Double, Double> points(Table table, int period, int column) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    for (Table.Row row : table.rows()) {
      OptionalDouble level = row.optionalNumber(column);
      if (level.isPresent()
          && (row.number(period) < 0
              || level.getAsDouble() <= 0
              || points.put(row.number(period), level.getAsDouble()) != null)) {
        throw new InputException(row.where(), ModelMessage.DESIGN_PERIOD_TWICE.of());
      }
    }
    return points;
  }

  /** Straight lines in log-log, as spectra are drawn. Period 0 stands for PGA alone. */
  private static OptionalDouble at(NavigableMap<Double, Double> points, double periodS) {
    Map.Entry<Double, Double> before = points.floorEntry(periodS);
    Map.Entry<Double, Double> after = points.ceilingEntry(periodS);
    if (before != null && before.getKey() == periodS) {
      return OptionalDouble.of(before.getValue());
    }
    if (before == null || after == null || before.getKey() == 0) {
      return OptionalDouble.empty();
    }
    double t = Math.log(periodS / before.getKey()) / Math.log(after.getKey() / before.getKey());
    return OptionalDouble.of(before.getValue() * Math.pow(after.getValue() / before.getValue(), t));
  }
}
