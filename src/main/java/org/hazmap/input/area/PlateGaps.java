package org.hazmap.input.area;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.DepthSurface;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.source.DepthReader;
import org.hazmap.source.Depths;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Variant;

/** Warns of the rate that lies where an entry's plate surface has no value. */
public final class PlateGaps {
  private PlateGaps() {}

  public static void warn(List<Source> sources, Diagnostics diagnostics) {
    Map<List<Object>, double[]> offAndAllByWarning = new LinkedHashMap<>();
    for (Source source : sources) {
      for (Variant<SourceVariant> variant : source.tree().variants()) {
        Shaking shaking = variant.value().shaking();
        if (shaking == null
            || !(shaking.earthquakes().ruptures() instanceof ScatteredRuptures scattered)) {
          continue;
        }
        Depths depths = scattered.layout().depths();
        DepthSurface plate = depths.plate();
        if (plate != null) {
          double rate = variant.branches().weight() * variant.value().occurrence().annualRate();
          List<Object> warning = List.of(source.entry(), DepthReader.standIn(depths));
          double[] sums = offAndAllByWarning.computeIfAbsent(warning, key -> new double[2]);
          sums[0] +=
              rate
                  * scattered
                      .layout()
                      .epicentres()
                      .shareWhere(place -> Double.isNaN(plate.depthKm(place)));
          sums[1] += rate;
        }
      }
    }
    offAndAllByWarning.forEach(
        (warning, sums) -> {
          if (sums[0] > 0) {
            diagnostics.warn(
                SourceMessage.RATE_OFF_PLATE.of(
                    100 * sums[0] / sums[1], warning.get(0), warning.get(1)));
          }
        });
  }
}
