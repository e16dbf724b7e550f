package org.hazmap.output.table;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hazmap.geo.PlaceValues;
import org.hazmap.motion.Measure;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.JshisColumn;
import org.hazmap.study.Target;

/** Writes a mesh map in the columns of J-SHIS's map files, so that scripts for those read it. */
public final class JshisTable {
  private static final String FILE = "maps/jshis.csv";

  /** Keeps an intensity that is a whole tenth, but for the rounding of a float, in its tenth. */
  private static final double TENTH_SLACK = 1e-5;

  private JshisTable() {}

  /**
   * Writes the table.
   *
   * @param amplification that of the cell with a given centre
   */
  public static void write(Results results, PlaceValues amplification, Path folder)
      throws IOException {
    Results.Maps maps = Objects.requireNonNull(results.maps());
    double years = results.study().window().years();
    int[] channels =
        JshisColumn.ALL.stream()
            .mapToInt(column -> column.years() == years ? channel(maps.layers(), column) : -1)
            .toArray();
    try (Writer out = Files.newBufferedWriter(folder.resolve(FILE))) {
      out.write(
          "#\n# VER. = 1.0\n#\n# Computed by hazmap "
              + results.version()
              + "; not a product of J-SHIS\n#\n# CODE");
      for (JshisColumn column : JshisColumn.ALL) {
        out.write(", " + column.name());
      }
      out.write('\n');
      StringBuilder line = new StringBuilder();
      MapFiles.forEachCell(
          results,
          0,
          IntStream.of(channels).max().orElseThrow() + 1,
          (x, y, code, values) -> {
            double factor = amplification.at(maps.values().grid().centre(x, y));
            line.setLength(0);
            line.append(code);
            for (int i = 0; i < channels.length; i++) {
              line.append(',');
              if (channels[i] >= 0) {
                JshisColumn column = JshisColumn.ALL.get(i);
                line.append(spelt(column, values[channels[i]] / (column.bedrock() ? factor : 1)));
              }
            }
            out.append(line.append('\n'));
          });
    }
  }

  /** The mean of all sources comes first among the maps of its kind. */
  private static int channel(List<MapLayer> layers, JshisColumn column) {
    return IntStream.range(0, layers.size())
        .filter(i -> holds(layers.get(i), column))
        .findFirst()
        .orElseThrow();
  }

  private static boolean holds(MapLayer layer, JshisColumn column) {
    Target target = layer.target();
    return column.measure().equals(layer.quantity().measure())
        && (target == null ? layer.threshold() == column.threshold() : column.isAt(target));
  }

  private static String spelt(JshisColumn column, double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return column.measure().equals(Measure.IJMA) && !column.isChance()
        ? cut(value)
        : scientific(value);
  }

  /** Cut and not rounded, as JMA's scale is: 5.49 is still 5-upper. */
  static String cut(double intensity) {
    return Double.toString(Math.floor(intensity * 10 + TENTH_SLACK) / 10);
  }

  /** C's %9.6e of a value that is not negative. A formatter takes minutes over a national map. */
  static String scientific(double value) {
    if (value <= 0) {
      return "0.000000e+00";
    }
    int exponent = (int) Math.floor(Math.log10(value));
    String digits = Long.toString(Math.round(value * Math.pow(10, 6 - exponent)));
    exponent += digits.length() - 7;
    return digits.charAt(0)
        + "."
        + digits.substring(1, 7)
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }
}
