package org.hazmap.input.motion;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Sigma;
import org.hazmap.motion.models.Anomaly;
import org.hazmap.motion.models.IntensityRelation;
import org.hazmap.motion.models.Si1999;
import org.hazmap.quake.TectonicType;
import org.hazmap.text.Numbers;

/** Reads the {@code sigma} of a ground-motion entry or region. */
public final class SigmaReader {
  public static final List<String> KEYS = List.of("period", "mag", "amplitude", "of");
  static final Range SIGMA_LN =
      Range.of(0, 3, "in natural-log units").usually(0.28, 1.5, ModelMessage.IN_LOG10);

  private static final Message FORMS = MotionMessage.SIGMA_FORMS.of();

  private SigmaReader() {}

  static Sigma read(Value value) {
    if (value.is("model")) {
      return new Sigma.OfModel();
    }
    Set<TectonicType> shallow =
        value.is("herp")
            ? EnumSet.of(TectonicType.CRUSTAL)
            : value.is("herp_shallow")
                ? EnumSet.allOf(TectonicType.class)
                : value.is("herp_subduction") ? Set.of() : null;
    if (shallow != null) {
      return new Sigma.Herp(
          shallow, metric -> new Si1999(metric, Anomaly.NONE, IntensityRelation.FUJIMOTO2005));
    }
    if (value.isMapping() && !value.namesFile()) {
      return table(value);
    }
    if (value.isList()
        || (!value.isNumber() && !value.namesFile() && !value.text().contains("."))) {
      throw value.error(FORMS);
    }
    if (!value.isNumber() && MotionCsv.read(value).column("mag").isPresent()) {
      return new Sigma.ByMagnitude(line(value, "mag", Range.MAGNITUDE));
    }
    return new Sigma.ByPeriod(OrdinatesReader.numberOrTable(value, SIGMA_LN));
  }

  private static Sigma table(Value value) {
    if (value.mapping().entries().keySet().stream()
        .anyMatch(key -> Numbers.parse(key).isPresent())) {
      throw value.error(MotionMessage.SIGMA_TABLE_UNNAMED.of(FORMS));
    }
    Section section = value.section(KEYS);
    Set<String> keys = section.written().keySet();
    if (keys.equals(Set.of("period"))) {
      return new Sigma.ByPeriod(OrdinatesReader.numberOrTable(section.require("period"), SIGMA_LN));
    }
    if (keys.equals(Set.of("mag"))) {
      return new Sigma.ByMagnitude(line(section.require("mag"), "mag", Range.MAGNITUDE));
    }
    if (!keys.equals(Set.of("amplitude", "of"))) {
      throw value.error(FORMS);
    }
    Value of = section.require("of");
    Measure measure =
        Measure.parse(of.text())
            .filter(m -> !m.equals(Measure.IJMA))
            .orElseThrow(() -> of.error(MotionMessage.BAD_SIGMA_AMPLITUDE.of(of.text())));
    return new Sigma.ByAmplitude(
        measure, line(section.require("amplitude"), "amplitude", Range.NOT_NEGATIVE));
  }

  /** Sigma against another quantity, from a mapping or from that column of a CSV file. */
  private static Polyline line(Value value, String quantity, Range range) {
    Map<Double, Double> points = new HashMap<>();
    if (value.isMapping() && !value.namesFile()) {
      value
          .entries()
          .forEach(
              (key, sigma) -> {
                double x =
                    Value.of(quantity, new Node.Scalar(sigma.where(), key), value.walk())
                        .number(range);
                add(
                    points,
                    x,
                    Value.of("sigma at " + key, sigma.node(), value.walk()).number(SIGMA_LN),
                    sigma.where());
              });
    } else if (!value.isList() && !value.isNumber()) {
      Table table = MotionCsv.read(value);
      if (MotionCsv.periodColumn(table).isPresent() || table.column("component").isPresent()) {
        throw value.error(MotionMessage.SIGMA_BY_TWO.of(quantity));
      }
      int x = table.require(quantity);
      int sigma = table.require("sigma", "sigma_ln", "value");
      MotionCsv.forEachRow(
          table,
          row ->
              add(
                  points,
                  MotionCsv.number(table, row, x, range),
                  MotionCsv.number(table, row, sigma, SIGMA_LN),
                  row.where()));
    }
    if (points.size() < 2) {
      throw value.error(MotionMessage.SIGMA_TABLE_SHORT.of(quantity));
    }
    return Polyline.through(points);
  }

  private static void add(Map<Double, Double> points, double x, double sigma, String where) {
    if (points.put(x + 0.0, sigma) != null) {
      throw new InputException(where, MotionMessage.SIGMA_TWICE.of(x));
    }
  }
}
