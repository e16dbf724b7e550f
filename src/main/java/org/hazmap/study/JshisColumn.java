package org.hazmap.study;

import java.util.ArrayList;
import java.util.List;
import org.hazmap.motion.Measure;

/**
 * A column of J-SHIS's map files. It has either a probability or a threshold; the other is NaN.
 *
 * @param bedrock whether it is the velocity at 400 m/s, and not at the surface
 */
public record JshisColumn(
    String name,
    Measure measure,
    boolean bedrock,
    int years,
    double probability,
    double threshold) {
  /** In the order of the files, where they follow the mesh code. */
  public static final List<JshisColumn> ALL = all();

  private static List<JshisColumn> all() {
    List<JshisColumn> all = new ArrayList<>();
    for (int tenths = 45; tenths <= 60; tenths += 5) {
      all.add(
          new JshisColumn(
              "T30_I" + tenths + "_PS", Measure.IJMA, false, 30, Double.NaN, tenths / 10.0));
    }
    addLevels(all, 30, 3, 6);
    addLevels(all, 50, 2, 5, 10, 39);
    return List.copyOf(all);
  }

  private static void addLevels(List<JshisColumn> all, int years, int... percents) {
    for (int percent : percents) {
      String stem = "T" + years + (percent < 10 ? "_P0" : "_P") + percent;
      double chance = percent / 100.0;
      all.add(new JshisColumn(stem + "_SI", Measure.IJMA, false, years, chance, Double.NaN));
      all.add(new JshisColumn(stem + "_BV", Measure.PGV, true, years, chance, Double.NaN));
      all.add(new JshisColumn(stem + "_SV", Measure.PGV, false, years, chance, Double.NaN));
    }
  }

  /** Empty unless the window is 30 or 50 years. */
  public static List<JshisColumn> within(double years) {
    return ALL.stream().filter(column -> column.years() == years).toList();
  }

  public static double[] probabilities(double years) {
    return within(years).stream()
        .filter(column -> !column.isChance())
        .mapToDouble(JshisColumn::probability)
        .distinct()
        .toArray();
  }

  public static double[] thresholds(double years) {
    return within(years).stream()
        .filter(JshisColumn::isChance)
        .mapToDouble(JshisColumn::threshold)
        .toArray();
  }

  /** Whether it holds the chance of a threshold, and not a level. */
  public boolean isChance() {
    return Double.isNaN(probability);
  }

  public boolean isAt(Target target) {
    return Math.abs(target.probability() - probability) < 1e-9;
  }
}
