package org.hazmap.displacement.models;

import java.util.List;
import org.hazmap.displacement.DistributedModel;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.displacement.MagnitudeRange;
import org.hazmap.displacement.Ratio;
import org.hazmap.displacement.Scatter;
import org.hazmap.displacement.Slip;

/**
 * Youngs et al. (2003), Earthquake Spectra 19(1): vertical slip on normal faults.
 *
 * @param normalise for principal slip; distributed slip is always a ratio of the maximum
 * @param eventTerm whether P2d is the fit with a between-event term, which is then set to 0
 */
public record Youngs2003(
    Normalise normalise, DataSet dataSet, Style style, boolean eventTerm, Percentile percentile)
    implements DistributedModel {
  public static final String NAME = "youngs2003";
  public static final double CELL_M = 500;

  private static final double LN_HANGING_WALL_RATIO = Math.log(0.35);
  private static final double LN_FOOTWALL_RATIO = Math.log(0.16);

  /** The earthquakes behind the chance of reaching the surface. */
  public enum DataSet {
    /** Wells and Coppersmith (1993). */
    WORLD(-12.51, 2.053),
    GREAT_BASIN(-16.02, 2.685),
    CORDILLERA(-12.53, 1.921);

    private final double a;
    private final double b;

    DataSet(double a, double b) {
      this.a = a;
      this.b = b;
    }

    double surfaceChance(double mw) {
      return Logistic.of(a + b * mw);
    }
  }

  /** The style of faulting in the slip regressions of Wells and Coppersmith (1994). */
  @SuppressWarnings("ImmutableEnumChecker")
  public enum Style {
    NORMAL(new SlipScaling(-4.45, 0.63, 0.33), new SlipScaling(-5.90, 0.89, 0.38)),
    ALL(new SlipScaling(-4.80, 0.69, 0.36), new SlipScaling(-5.46, 0.82, 0.42));

    private final SlipScaling average;
    private final SlipScaling maximum;

    Style(SlipScaling average, SlipScaling maximum) {
      this.average = average;
      this.maximum = maximum;
    }
  }

  /** The percentile of a gamma of shape 2.5 that the curves of distributed slip are read as. */
  public enum Percentile {
    P85(4.0576),
    P95(5.5352);

    private final double lnQuantile;

    Percentile(double quantile) {
      lnQuantile = Math.log(quantile);
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<FaultStyle> styles() {
    return List.of(FaultStyle.NORMAL);
  }

  @Override
  public double cellM() {
    return CELL_M;
  }

  @Override
  public double defaultReachKm() {
    return 150;
  }

  /** Only the range of the distributed data is known to us, so it serves here too. */
  @Override
  public MagnitudeRange magnitudes() {
    return distributedMagnitudes();
  }

  @Override
  public double surfaceChance(double mw) {
    return dataSet.surfaceChance(mw);
  }

  @Override
  public Slip principal(double mw, double ruptureKm, double u) {
    return switch (normalise) {
      case AD ->
          style.average.times(
              Ratio.gamma(Math.exp(-0.193 + 1.628 * u), Math.exp(0.009 - 0.476 * u)), mw);
      case MD ->
          style.maximum.times(
              Ratio.beta(Math.exp(-0.705 + 1.138 * u), Math.exp(0.421 - 0.257 * u)), mw);
    };
  }

  @Override
  public int profileSteps() {
    return 64;
  }

  @Override
  public MagnitudeRange distributedMagnitudes() {
    return new MagnitudeRange(5.5, 7.4);
  }

  @Override
  public int fittedToKm() {
    return 15;
  }

  @Override
  public boolean tellsWallsApart() {
    return true;
  }

  @Override
  public double cellChance(double mw, double distanceKm, boolean hangingWall) {
    int h = hangingWall ? 1 : 0;
    return Logistic.of(
        eventTerm
            ? 3.27 + (-8.28 + 0.577 * mw + 0.629 * h) * Math.log(distanceKm + 4.14)
            : 2.06 + (-4.62 + 0.118 * mw + 0.682 * h) * Math.log(distanceKm + 3.32));
  }

  @Override
  public double distributedLnScaleM(double mw, double distanceKm, boolean hangingWall) {
    double lnRatio =
        hangingWall
            ? LN_HANGING_WALL_RATIO - 0.091 * distanceKm
            : LN_FOOTWALL_RATIO - 0.137 * distanceKm;
    return style.maximum.lnMedianM(mw) + lnRatio - percentile.lnQuantile;
  }

  @Override
  public Scatter distributedScatter() {
    return style.maximum.scatter(Ratio.gamma(2.5, 1));
  }
}
