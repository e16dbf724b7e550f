package org.hazmap.output.style;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.hazmap.geo.Raster;
import org.hazmap.motion.Measure;
import org.hazmap.results.MapLayer;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.study.MapBreaks;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.text.Numbers;

/** The colour scale of each map. The mean, fractiles, groups and branches of one map share one. */
public final class Scales {
  private static final int MOST_CELLS_EXAMINED = 40_000;
  private static final double LEVEL_RATIO = 100;
  private static final double PROBABILITY_RATIO = 1e4;
  private static final double RATE_RATIO = 1e6;

  private final Study study;
  private final Results.Maps maps;
  private final Words words;
  private final Map<String, ColourScale> byFamily = new HashMap<>();

  public Scales(Study study, Results.Maps maps, Words words) {
    this.study = study;
    this.maps = maps;
    this.words = words;
  }

  /** The stride that leaves about this many of some cells, or fewer. */
  public static int stride(double cells, double mostCells) {
    return (int) Math.max(1, Math.ceil(Math.sqrt(cells / mostCells)));
  }

  /** The scale of the rates behind a source entry. */
  public static ColourScale ofRates(Raster annualRates) {
    ValueRange range = new ValueRange();
    range.add(annualRates.values(), true);
    return range.ramp(PROBABILITY_RATIO, Words::rate);
  }

  public synchronized ColourScale of(int channel) throws IOException {
    MapLayer layer = maps.layers().get(channel);
    ColourScale scale = byFamily.get(family(layer));
    if (scale == null) {
      scale = choose(layer);
      byFamily.put(family(layer), scale);
    }
    return scale;
  }

  private static String family(MapLayer layer) {
    Target target = layer.target();
    return layer.kind()
        + layer.quantity().label()
        + " "
        + (target == null ? layer.threshold() : target.annualRate());
  }

  private List<Double> fixedBreaks(MapLayer layer) {
    MapPlan plan = study.map();
    MapBreaks breaks = plan == null ? MapBreaks.NONE : plan.breaks();
    Measure measure = layer.quantity().measure();
    return switch (layer.kind()) {
      case LEVEL ->
          measure == null
              ? breaks.displacementsM()
              : breaks.levels().getOrDefault(measure, List.of());
      case PROBABILITY -> breaks.probabilities();
      case ANNUAL_RATE -> breaks.annualRates();
      case DOMINANT_GROUP -> List.of();
    };
  }

  private ColourScale choose(MapLayer layer) throws IOException {
    double[] fixed = fixedBreaks(layer).stream().mapToDouble(Double::doubleValue).toArray();
    if (fixed.length > 0) {
      return ColourScale.ramp(fixed, spelling(layer));
    }
    return layer.kind() == MapLayer.Kind.DOMINANT_GROUP
        ? ColourScale.categories(words.get("noGroup"), study.groups())
        : isIntensity(layer) ? ColourScale.intensity(words) : ramp(layer, range(layer));
  }

  /** The scale of a map that is no part of a run, from some of its values. */
  public static ColourScale alone(MapLayer layer, float[] values, Words words) {
    ValueRange range = new ValueRange();
    range.add(values, true);
    return isIntensity(layer) ? ColourScale.intensity(words) : ramp(layer, range);
  }

  private static boolean isIntensity(MapLayer layer) {
    return layer.kind() == MapLayer.Kind.LEVEL && Measure.IJMA.equals(layer.quantity().measure());
  }

  private static ColourScale ramp(MapLayer layer, ValueRange range) {
    double ratio =
        switch (layer.kind()) {
          case PROBABILITY -> PROBABILITY_RATIO;
          case ANNUAL_RATE -> RATE_RATIO;
          default -> LEVEL_RATIO;
        };
    return range.ramp(ratio, spelling(layer));
  }

  private static DoubleFunction<String> spelling(MapLayer layer) {
    return switch (layer.kind()) {
      case PROBABILITY -> value -> Numbers.format(100 * value) + "%";
      case ANNUAL_RATE -> Words::rate;
      default -> Numbers::format;
    };
  }

  private ValueRange range(MapLayer member) throws IOException {
    long box = maps.values().grid().cells();
    // Displacement peaks along a trace one cell wide, which a coarse look would miss.
    int most = member.quantity().isDisplacement() ? 25 * MOST_CELLS_EXAMINED : MOST_CELLS_EXAMINED;
    int stride =
        Math.max(
            stride((double) maps.cells(), most), stride((double) box, 50.0 * MOST_CELLS_EXAMINED));
    ValueRange range = new ValueRange();
    for (int i = 0; i < maps.layers().size(); i++) {
      MapLayer layer = maps.layers().get(i);
      if (family(layer).equals(family(member))) {
        range.add(
            maps.values().sampled(i, stride).values(), layer.group().equals(QuantityResult.ALL));
      }
    }
    return range;
  }
}
