package org.hazmap.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.motion.Measure;

/**
 * The shaking hazard that is wanted.
 *
 * @param disaggregated the measures to disaggregate, if the model names them
 * @param rankBy the measure by which sites are ranked, at {@code rankAt}
 */
public record HazardPlan(
    List<Scale> scales,
    double maxDistanceKm,
    List<Target> targets,
    List<Double> fractiles,
    List<DesignSpectrum> designSpectra,
    Optional<List<Measure>> disaggregated,
    Measure rankBy,
    Target rankAt) {

  /**
   * A measure in the user's unit.
   *
   * @param perUnit what one of that unit is in the engine's own (cm/s² or cm/s)
   * @param thresholds the levels whose probability is mapped
   */
  public record Scale(
      Measure measure,
      String unit,
      double perUnit,
      List<Double> levels,
      boolean levelsGiven,
      List<Double> thresholds) {}

  /** A design spectrum, as its level in the user's unit for each measure that it covers. */
  public record DesignSpectrum(String name, Map<Measure, Double> levels) {}

  public Scale rankScale() {
    return scales.get(measures().indexOf(rankBy));
  }

  public List<Measure> measures() {
    return scales.stream().map(Scale::measure).toList();
  }
}
