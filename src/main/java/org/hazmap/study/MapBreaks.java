package org.hazmap.study;

import java.util.List;
import java.util.Map;
import org.hazmap.motion.Measure;

/**
 * The values at which maps change colour, where the model fixes them. An empty list fixes none.
 *
 * @param levels in each measure's unit
 * @param probabilities as fractions, for the maps of thresholds
 * @param displacementsM for the maps of displacement at a rate
 * @param annualRates for the maps of the rate of displacement
 */
public record MapBreaks(
    Map<Measure, List<Double>> levels,
    List<Double> probabilities,
    List<Double> displacementsM,
    List<Double> annualRates) {
  public static final MapBreaks NONE = new MapBreaks(Map.of(), List.of(), List.of(), List.of());
}
