package org.hazmap.displacement.models;

import java.util.List;
import org.hazmap.displacement.DistributedModel;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.displacement.MagnitudeRange;
import org.hazmap.displacement.Ratio;
import org.hazmap.displacement.Scatter;
import org.hazmap.displacement.Slip;

/**
 * Takao et al. (2013), J. Japan Assoc. Earthq. Eng. 13(1), 17-36, with the updates of 2014 and of
 * 2016 (16(2), 96-101): net slip in Japanese inland earthquakes.
 */
public record Takao2013(
    Normalise normalise, double cellM, Occurrence occurrence, Amplitude amplitude)
    implements DistributedModel {
  public static final String NAME = "takao2013";

  private static final SlipScaling AVERAGE = new SlipScaling(-4.80, 0.69, 0.36);
  private static final SlipScaling MAXIMUM = new SlipScaling(-5.16, 0.82, 0.42);

  /**
   * Lines A to D of surface length over source length: where each starts to rise, and from what.
   */
  private static final double[][] LENGTH_LINES = {
    {5.9, 0.50}, {6.2, 0.35}, {6.5, 0.20}, {6.8, 0.05}
  };

  private static final double LENGTH_RISE_MW = 0.7;
  private static final double SHORT_RUPTURE_KM = 10 - 1e-9;

  /** C1 and C2 of the 2014 fit, in the order of its cell sizes. */
  private static final double[][] CELL_FITS = {
    {-6.988, -1.410}, {-6.135, -1.427}, {-4.903, -1.459}, {-3.859, -1.499}
  };

  private static final double GAMMA_90TH_PERCENTILE = 4.6182;

  /** The fit for the chance of a distributed rupture in a cell. */
  @SuppressWarnings("ImmutableEnumChecker")
  public enum Occurrence {
    OF_2013(List.of(500.0)),
    OF_2014(List.of(50.0, 100.0, 250.0, 500.0));

    private final List<Double> cellsM;

    Occurrence(List<Double> cellsM) {
      this.cellsM = cellsM;
    }

    public List<Double> cellsM() {
      return cellsM;
    }
  }

  /**
   * The fit for distributed slip over the average slip: a gamma whose scale decays with distance.
   */
  public enum Amplitude {
    OF_2013(2.5, 1.9 / GAMMA_90TH_PERCENTILE, 0.17),
    /** From field data. */
    OF_2016_1(1.282, 0.644, 0.17),
    /** From field data, experiments and simulations. */
    OF_2016_2(1.321, 0.726, 0.20);

    private final double shape;
    private final double lnScale;
    private final double decayPerKm;

    Amplitude(double shape, double scale, double decayPerKm) {
      this.shape = shape;
      this.lnScale = Math.log(scale);
      this.decayPerKm = decayPerKm;
    }
  }

  private static final double LN_SCALE_OF_MAXIMUM = Math.log(0.55 / GAMMA_90TH_PERCENTILE);

  public Takao2013 {
    if (!occurrence.cellsM().contains(cellM)
        || (normalise == Normalise.MD && amplitude != Amplitude.OF_2013)) {
      throw new IllegalArgumentException(NAME + " has no fit for these options");
    }
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<FaultStyle> styles() {
    return List.of(FaultStyle.REVERSE, FaultStyle.STRIKE_SLIP);
  }

  @Override
  public double defaultReachKm() {
    return 100;
  }

  @Override
  public MagnitudeRange magnitudes() {
    return new MagnitudeRange(5.5, 7.4);
  }

  @Override
  public double surfaceChance(double mw) {
    return surfaceRuptureChance(mw);
  }

  /** P1p: the chance that an inland earthquake breaks the ground. */
  public static double surfaceRuptureChance(double mw) {
    return Logistic.of(-32.03 + 4.90 * mw);
  }

  @Override
  public double[] surfaceShares(double mw) {
    double[] shares = new double[LENGTH_LINES.length];
    for (int line = 0; line < shares.length; line++) {
      double rise = Math.min(1, Math.max(0, (mw - LENGTH_LINES[line][0]) / LENGTH_RISE_MW));
      shares[line] = LENGTH_LINES[line][1] + (1 - LENGTH_LINES[line][1]) * rise;
    }
    return shares;
  }

  @Override
  public Slip principal(double mw, double ruptureKm, double u) {
    boolean isShort = ruptureKm < SHORT_RUPTURE_KM;
    Ratio ratio =
        switch (normalise) {
          case AD ->
              isShort
                  ? Ratio.gamma(1.53, 0.58)
                  : Ratio.gamma(Math.exp(0.70 + 0.34 * u), Math.exp(-1.40 + 1.82 * u));
          case MD ->
              isShort
                  ? Ratio.beta(0.91, 1.90)
                  : Ratio.beta(Math.exp(0.70 - 0.87 * u), Math.exp(2.30 - 3.84 * u));
        };
    return scaling().times(ratio, mw);
  }

  @Override
  public int profileSteps() {
    return 96;
  }

  @Override
  public MagnitudeRange distributedMagnitudes() {
    return new MagnitudeRange(5.8, 7.4);
  }

  @Override
  public int fittedToKm() {
    return 20;
  }

  @Override
  public double cellChance(double mw, double distanceKm, boolean hangingWall) {
    double lnDistance = Math.log(distanceKm + 0.2);
    if (occurrence == Occurrence.OF_2013) {
      return Logistic.of(-3.839 + (-3.886 + 0.350 * mw) * lnDistance);
    }
    double[] fit = CELL_FITS[occurrence.cellsM().indexOf(cellM)];
    return Logistic.of(fit[0] + fit[1] * lnDistance);
  }

  @Override
  public double distributedLnScaleM(double mw, double distanceKm, boolean hangingWall) {
    double lnScale = normalise == Normalise.AD ? amplitude.lnScale : LN_SCALE_OF_MAXIMUM;
    return scaling().lnMedianM(mw) + lnScale - amplitude.decayPerKm * distanceKm;
  }

  @Override
  public Scatter distributedScatter() {
    return scaling().scatter(Ratio.gamma(amplitude.shape, 1));
  }

  private SlipScaling scaling() {
    return normalise == Normalise.AD ? AVERAGE : MAXIMUM;
  }
}
