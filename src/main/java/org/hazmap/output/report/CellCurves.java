package org.hazmap.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.hazmap.geo.Raster;
import org.hazmap.output.chart.Drawing;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.figure.CurveFigures;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Scales;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;

/**
 * What a click on the page's map needs: empty axes for each mapped quantity and, if they were kept,
 * every cell's mean curve. Otherwise the page takes the points that the maps themselves give.
 */
final class CellCurves {
  private static final int MOST_VALUES = 1_500_000;
  private static final int MOST_CELLS_IN_BOXES = 12_000_000;

  private CellCurves() {}

  static void write(Look look, Json json) throws IOException {
    json.array("cellCurves");
    for (Quantity quantity : quantities(look)) {
      json.object(null).text("label", look.words().quantity(quantity));
      json.text("unit", Words.unit(quantity.unit())).array("levels");
      for (double level : quantity.levels()) {
        json.exact(null, level);
      }
      json.end();
      DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
      quantity.targets().forEach(target -> rates.accept(target.annualRate()));
      boolean kept = look.maps().curves().contains(quantity) && !quantity.levels().isEmpty();
      if (kept) {
        writeRates(look.maps(), quantity, rates, json);
      } else {
        rates.accept(quantity.isDisplacement() ? 1e-3 : 0.1);
      }
      Drawing axes =
          CurveFigures.axes(
                  look.words(),
                  kept ? quantity : spanningMaps(look, quantity),
                  0,
                  Math.max(1e-9, rates.getMax()))
              .draw(List.of());
      json.text("axes", new Figure("", "", axes).inline()).end();
    }
    json.end();
  }

  /** The quantity with levels enough for an axis to hold whatever its maps do. */
  private static Quantity spanningMaps(Look look, Quantity quantity) throws IOException {
    List<Double> levels = new ArrayList<>(quantity.levels());
    levels.addAll(quantity.thresholds());
    for (int channel = 0; channel < look.layers().size(); channel++) {
      MapLayer layer = look.layers().get(channel);
      if (layer.kind() == MapLayer.Kind.LEVEL && layer.quantity().equals(quantity)) {
        ColourScale scale = look.scale(channel);
        levels.addAll(List.of(scale.upper(0) / 1.2, scale.upper(scale.classes() - 2) * 1.2));
      }
    }
    return new Quantity(
        quantity.label(),
        quantity.measure(),
        quantity.unit(),
        quantity.perUnit(),
        levels,
        quantity.thresholds(),
        quantity.targets());
  }

  static List<Quantity> quantities(Look look) {
    return look.layers().stream().map(MapLayer::quantity).distinct().toList();
  }

  private static void writeRates(
      Results.Maps maps, Quantity quantity, DoubleSummaryStatistics rates, Json json)
      throws IOException {
    ToIntFunction<List<Quantity>> channels =
        some -> some.stream().mapToInt(one -> one.levels().size()).sum();
    int all = channels.applyAsInt(maps.curves());
    int first =
        maps.layers().size()
            + channels.applyAsInt(maps.curves().subList(0, maps.curves().indexOf(quantity)));
    int stride =
        Math.max(
            Scales.stride((double) maps.cells() * all, MOST_VALUES),
            Scales.stride((double) maps.values().grid().cells() * all, MOST_CELLS_IN_BOXES));
    json.object("cells").array("rates");
    Raster raster = null;
    for (int i = 0; i < quantity.levels().size(); i++) {
      raster = maps.values().sampled(first + i, stride);
      json.text(null, MapData.packed(raster));
      for (float rate : i == 0 ? raster.values() : new float[0]) {
        rates.accept(rate > 0 ? rate : 0);
      }
    }
    MapData.writeGrid(Objects.requireNonNull(raster).grid(), stride, json.end());
    json.end();
  }
}
