package org.hazmap.compare.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hazmap.convert.jshis.PublishedMap;
import org.hazmap.geo.Grid;
import org.hazmap.motion.Measure;
import org.hazmap.output.qgis.JshisRasters;
import org.hazmap.results.MapLayer;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.run.Provenance;
import org.hazmap.study.JshisColumn;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.jspecify.annotations.Nullable;

/** One of J-SHIS's maps as a side: its columns, and their values at the other side's sites. */
final class PublishedSide {
  private final PublishedMap map;
  private final List<JshisColumn> columns;
  private final int years;

  private PublishedSide(PublishedMap map, @Nullable Side run) {
    this.map = map;
    double wanted = run == null ? Double.NaN : run.facts().years();
    boolean sameWindow = map.columns().stream().anyMatch(column -> column.years() == wanted);
    // A run has one window, and nothing on J-SHIS's bedrock that it says is so.
    columns =
        map.columns().stream()
            .filter(column -> run == null || !column.bedrock())
            .filter(column -> !sameWindow || column.years() == wanted)
            .toList();
    years = columns.stream().mapToInt(JshisColumn::years).min().orElse(30);
  }

  /** The run is the other side, unless that is a map too. */
  static Side of(Path path, PublishedMap map, List<Path> files, @Nullable Side run)
      throws IOException {
    PublishedSide side = new PublishedSide(map, run);
    List<SavedMap> maps = new ArrayList<>();
    for (JshisColumn column : side.columns) {
      maps.add(
          new SavedMap(
              new JshisRasters(column, map.group()).layer(),
              column.years(),
              "",
              () -> new SavedMap.Cells(map.grid(), map.rows(column))));
    }
    List<SiteValues> sites = new ArrayList<>();
    for (SiteValues site : run == null ? List.<SiteValues>of() : run.sites()) {
      side.at(site.key(), maps).ifPresent(sites::add);
    }
    List<Results.InputFile> inputs = files.isEmpty() ? List.of() : Provenance.inputs(files);
    RunFacts facts =
        new RunFacts(
            "J-SHIS",
            Study.Language.EN,
            "",
            "",
            side.years,
            "",
            List.of(),
            inputs,
            List.of(),
            List.of());
    return new Side(path, null, facts, sites, maps);
  }

  /** Nothing for a site that the map lacks. */
  private Optional<SiteValues> at(SiteValues.Key site, List<SavedMap> maps) throws IOException {
    Grid grid = map.grid();
    int x = grid.column(site.place().lon());
    int y = grid.row(site.place().lat());
    List<SiteValues.Level> levels = new ArrayList<>();
    SortedMap<Double, Double> intensities = new TreeMap<>();
    float[] row = new float[grid.columns()];
    for (int i = 0; grid.has(x, y) && i < columns.size(); i++) {
      JshisColumn column = columns.get(i);
      map.rows(column).fill(y, row);
      // By way of its spelling, so that 5.9 does not become 5.9000001.
      double value = Double.parseDouble(Float.toString(row[x]));
      MapLayer layer = maps.get(i).layer();
      Target target = layer.target();
      if (target != null && !Double.isNaN(value)) {
        levels.add(
            new SiteValues.Level(
                layer.quantity().label(),
                QuantityResult.MEAN,
                target.annualRate(),
                value,
                layer.unit()));
      } else if (value < 1) {
        intensities.put(column.threshold(), -Math.log1p(-value) / column.years());
      }
    }
    return levels.isEmpty() && intensities.isEmpty()
        ? Optional.empty()
        : Optional.of(new SiteValues(site, null, null, levels, curves(levels, intensities)));
  }

  /** That of intensity is its chances, as its levels are cut; that of velocity is its levels. */
  private List<SavedCurve> curves(
      List<SiteValues.Level> levels, SortedMap<Double, Double> intensities) {
    List<SavedCurve> curves = new ArrayList<>();
    for (Measure measure : List.of(Measure.IJMA, Measure.PGV)) {
      boolean intensity = measure.equals(Measure.IJMA);
      SortedMap<Double, Double> points = intensity ? intensities : new TreeMap<>();
      if (!intensity) {
        levels.stream()
            .filter(level -> level.measure().equals(measure.label()) && level.value() > 0)
            .filter(level -> columns.stream().allMatch(column -> column.years() == years))
            .forEach(level -> points.put(level.value(), level.annualRate()));
      }
      if (!points.isEmpty()) {
        curves.add(
            new SavedCurve(
                measure.label(),
                QuantityResult.MEAN,
                intensity ? "JMA" : "cm/s",
                "",
                points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                points.values().stream().mapToDouble(Double::doubleValue).toArray()));
      }
    }
    return curves;
  }
}
