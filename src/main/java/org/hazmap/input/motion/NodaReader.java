package org.hazmap.input.motion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.motion.Ordinates;
import org.hazmap.motion.models.Noda2002;
import org.hazmap.motion.models.NodaSite;
import org.hazmap.motion.models.NodaTable;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the options of {@code noda2002}. */
public final class NodaReader {
  static final List<String> KEYS =
      List.of("inland", "directivity", "coefficients", "vertical_ratio", "amplification");
  public static final List<String> AMPLIFICATION_KEYS =
      List.of("vs", "ts", "vp", "tp", "exponents");

  private static final Range SPEED = Range.of(100, 10_000, "m/s");
  private static final Range SITE_PERIOD = Range.of(0.02, 20, "s");

  private NodaReader() {}

  static Noda2002 read(Section section) {
    return new Noda2002(
        new Noda2002.Options(
            optional(section, "coefficients", NodaReader::table),
            optional(
                section,
                "vertical_ratio",
                value -> OrdinatesReader.numberOrTable(value, Range.above(0, 10, ""))),
            section.read("inland", Value::flag, false),
            section.read("directivity", Value::flag, false),
            optional(section, "amplification", NodaReader::site)));
  }

  private static <T> @Nullable T optional(Section section, String key, Function<Value, T> reader) {
    return section
        .read(key, value -> Optional.of(reader.apply(value)), Optional.<T>empty())
        .orElse(null);
  }

  private static NodaSite site(Value value) {
    Section section = value.section(AMPLIFICATION_KEYS);
    boolean vertical = section.get("vp").isPresent() || section.get("tp").isPresent();
    return new NodaSite(
        layers(section, "vs", "ts"),
        vertical ? layers(section, "vp", "tp") : null,
        Ordinates.of(OrdinatesReader.table(section.require("exponents"), Range.of(-5, 5, ""))));
  }

  private static NodaSite.Layers layers(Section section, String speedKey, String periodKey) {
    return new NodaSite.Layers(
        section.require(speedKey).number(SPEED), section.require(periodKey).number(SITE_PERIOD));
  }

  private static NodaTable table(Value value) {
    Table table = MotionCsv.read(value);
    Map<Double, Integer> columns = periodColumns(table);
    int mj = table.require("mj");
    int xeq = table.require("xeq_km");
    List<NodaTable.Point> points = new ArrayList<>();
    Map<Double, Set<Double>> distances = new TreeMap<>();
    MotionCsv.forEachRow(
        table,
        row -> {
          var point =
              new NodaTable.Point(
                  MotionCsv.number(table, row, mj, Range.MAGNITUDE),
                  MotionCsv.number(table, row, xeq, Range.above(0, 2000, "km")),
                  columns.values().stream()
                      .map(column -> MotionCsv.number(table, row, column, Range.POSITIVE))
                      .toList());
          if (!distances.computeIfAbsent(point.mj(), mag -> new HashSet<>()).add(point.xeqKm())) {
            throw new InputException(row.where(), MotionMessage.CONTROL_POINT_REPEATED.of());
          }
          points.add(point);
        });
    List<Integer> counts = distances.values().stream().map(Set::size).distinct().toList();
    if (distances.size() < 2 || counts.size() > 1 || counts.get(0) < 2) {
      throw new InputException(table.file().toString(), MotionMessage.CONTROL_POINTS_MISSING.of());
    }
    return new NodaTable(List.copyOf(columns.keySet()), points);
  }

  /** The columns of pseudo-velocity, in the order of their periods. */
  private static Map<Double, Integer> periodColumns(Table table) {
    Map<Double, Integer> columns = new TreeMap<>();
    for (int i = 0; i < table.columns().size(); i++) {
      String name = Value.fold(table.columns().get(i));
      if (name.startsWith(NodaTable.COLUMN_PREFIX)) {
        double periodS = Numbers.parse(name.substring(NodaTable.COLUMN_PREFIX.length())).orElse(0);
        if (periodS <= 0 || columns.put(periodS, i) != null) {
          throw new InputException(
              table.file().toString(), MotionMessage.BAD_PSV_COLUMN.of(Names.quoted(name)));
        }
      }
    }
    if (columns.size() < 2) {
      throw new InputException(table.file().toString(), MotionMessage.TOO_FEW_PSV_COLUMNS.of());
    }
    return columns;
  }
}
