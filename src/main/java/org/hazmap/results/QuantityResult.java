package org.hazmap.results;

import java.util.List;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.study.Source;
import org.jspecify.annotations.Nullable;

/**
 * The hazard of one quantity at one site. Levels are in the user's unit.
 *
 * @param curves the mean of all sources first, then its fractiles, then each group's mean
 * @param realizations the annual rates on each end branch that OpenQuake's files need
 * @param breakdowns the mean at each target's level and at each threshold
 */
public record QuantityResult(
    Quantity quantity,
    List<Curve> curves,
    List<Breakdown> breakdowns,
    List<DesignRate> designRates,
    List<double[]> realizations) {

  public static final String ALL = "all";
  public static final String MEAN = "mean";

  /** Annual rates at the quantity's levels, and levels at its targets. */
  public record Curve(
      String group, String statistic, double[] annualRates, double[] targetLevels) {}

  /**
   * Who exceeds a level.
   *
   * @param shares the sources that add anything, largest first
   * @param disaggregation present only for the measures and sites that are disaggregated
   */
  public record Breakdown(
      double level,
      double annualRate,
      List<Share> shares,
      @Nullable Disaggregation disaggregation) {}

  /** A source's part of a mean rate. */
  public record Share(Source source, double share) {}

  /** The annual rate at which a design spectrum's level is exceeded. */
  public record DesignRate(
      String spectrum, String group, String statistic, double level, double annualRate) {}

  public Curve mean() {
    return curves.get(0);
  }
}
