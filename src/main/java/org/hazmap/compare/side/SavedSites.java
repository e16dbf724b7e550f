package org.hazmap.compare.side;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.jspecify.annotations.Nullable;

/** Reads the sites of a result folder, with their levels and curves. */
final class SavedSites {
  private final Map<SiteValues.Key, Found> found = new LinkedHashMap<>();
  private final List<SiteValues.Key> listed = new ArrayList<>();
  private final String group;

  /** A curve without its numbers. */
  private record CurveName(String measure, String statistic, String unit, String cellM) {}

  private record Points(DoubleStream.Builder levels, DoubleStream.Builder rates) {}

  private record Found(
      SiteValues.@Nullable Score score,
      SiteValues.@Nullable Score displacement,
      SiteValues.@Nullable Level ranked,
      List<SiteValues.Level> levels,
      Map<CurveName, Points> curves) {}

  private SavedSites(String group) {
    this.group = group;
  }

  /** In order of rank. Sites of one name and place are each listed, with their rows mixed. */
  static List<SiteValues> read(Path folder, String group) {
    SavedSites sites = new SavedSites(group);
    SavedTable.read(folder, "ranking.csv", sites::addSite);
    if (!sites.listed.isEmpty()) {
      SavedTable.read(folder, "uhs.csv", sites::addLevel);
      SavedTable.read(folder, "curves.csv", sites::addShaking);
      SavedTable.read(folder, "displacement.csv", sites::addDisplacement);
    }
    Map<SiteValues.Key, SiteValues> byKey = new HashMap<>();
    sites.found.forEach((key, site) -> byKey.put(key, values(key, site)));
    return sites.listed.stream().map(key -> Objects.requireNonNull(byKey.get(key))).toList();
  }

  private static SiteValues values(SiteValues.Key key, Found site) {
    List<SiteValues.Level> levels = new ArrayList<>(site.levels());
    SiteValues.Level ranked = site.ranked();
    if (ranked != null
        && levels.stream()
            .noneMatch(
                level ->
                    level.measure().equals(ranked.measure())
                        && level.annualRate() == ranked.annualRate())) {
      levels.add(ranked);
    }
    List<SavedCurve> curves = new ArrayList<>();
    site.curves()
        .forEach(
            (name, points) ->
                curves.add(
                    new SavedCurve(
                        name.measure(),
                        name.statistic(),
                        name.unit(),
                        name.cellM(),
                        points.levels().build().toArray(),
                        points.rates().build().toArray())));
    return new SiteValues(key, site.score(), site.displacement(), levels, curves);
  }

  private void addSite(SavedTable.Line line) {
    String measure = line.text("measure");
    boolean shaking = !measure.isEmpty();
    double value = line.number(shaking ? "value" : "displacement_rate");
    double thresholdM = line.number("displacement_m");
    double at = shaking ? line.number("annual_rate") : thresholdM;
    boolean area = !line.text("greatest_lon").isEmpty();
    String unit = line.text("unit");
    SiteValues.Score score =
        new SiteValues.Score(
            shaking ? measure : SavedCurve.DISPLACEMENT,
            at,
            area ? line.number("greatest") : value,
            unit,
            area);
    boolean all = group.equals(QuantityResult.ALL);
    listed.add(line.site());
    found.put(
        line.site(),
        new Found(
            all ? score : null,
            all && thresholdM > 0
                ? new SiteValues.Score(
                    SavedCurve.DISPLACEMENT, thresholdM, line.number("displacement_rate"), "", area)
                : null,
            all && shaking
                ? new SiteValues.Level(measure, QuantityResult.MEAN, at, value, unit)
                : null,
            new ArrayList<>(),
            new LinkedHashMap<>()));
  }

  private void addLevel(SavedTable.Line line) {
    Found site = found.get(line.site());
    if (site != null && line.text("group").equals(group)) {
      site.levels()
          .add(
              new SiteValues.Level(
                  line.text("measure").intern(),
                  line.text("statistic").intern(),
                  line.number("annual_rate"),
                  line.number("value"),
                  line.text("unit").intern()));
    }
  }

  private void addShaking(SavedTable.Line line) {
    if (line.text("group").equals(group)) {
      addPoint(
          line,
          new CurveName(line.text("measure"), line.text("statistic"), line.text("unit"), ""),
          "level");
    }
  }

  private void addDisplacement(SavedTable.Line line) {
    String kind = line.text("faulting");
    String measure =
        SavedCurve.DISPLACEMENT + (kind.equals(Quantity.TOTAL_DISPLACEMENT) ? "" : "_" + kind);
    String cellM = kind.equals("principal") ? "" : line.text("cell_m");
    if (group.equals(QuantityResult.ALL)) {
      addPoint(line, new CurveName(measure, line.text("statistic"), "m", cellM), "level_m");
    }
  }

  /** A row of no site is that of a map's cell. */
  private void addPoint(SavedTable.Line line, CurveName name, String levelColumn) {
    Found site = found.get(line.site());
    if (site != null) {
      Points points =
          site.curves()
              .computeIfAbsent(
                  name, any -> new Points(DoubleStream.builder(), DoubleStream.builder()));
      points.levels().add(line.number(levelColumn));
      points.rates().add(line.number("annual_rate"));
    }
  }
}
