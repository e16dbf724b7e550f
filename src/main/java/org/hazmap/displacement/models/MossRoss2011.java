package org.hazmap.displacement.models;

import java.util.List;
import org.hazmap.displacement.DisplacementModel;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.displacement.MagnitudeRange;
import org.hazmap.displacement.Ratio;
import org.hazmap.displacement.Slip;

/**
 * Moss and Ross (2011), BSSA 101(4): vertical slip on reverse faults, principal only.
 *
 * @param cellM only stated with the results; nothing in this model depends on it
 */
public record MossRoss2011(Normalise normalise, double cellM) implements DisplacementModel {
  public static final String NAME = "moss2011";

  private static final SlipScaling AVERAGE = new SlipScaling(-2.2192, 0.3244, 0.17);
  private static final SlipScaling MAXIMUM = new SlipScaling(-3.1971, 0.5102, 0.31);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<FaultStyle> styles() {
    return List.of(FaultStyle.REVERSE);
  }

  @Override
  public double defaultReachKm() {
    return 0;
  }

  @Override
  public MagnitudeRange magnitudes() {
    return new MagnitudeRange(5.5, 8.0);
  }

  @Override
  public double surfaceChance(double mw) {
    return Logistic.of(-7.30 + 1.03 * mw);
  }

  @Override
  public Slip principal(double mw, double ruptureKm, double u) {
    if (normalise == Normalise.MD) {
      return MAXIMUM.times(Ratio.beta(0.713 + 0.901 * u, 1.74 - 1.86 * u), mw);
    }
    double lnShape = 0.574 + u * (-2.29 + u * (19.9 - 30.4 * u));
    double lnScale = -1.05 + u * (6.6 + u * (-34.6 + 50.3 * u));
    return AVERAGE.times(Ratio.gamma(Math.exp(lnShape), Math.exp(lnScale)), mw);
  }

  /** The cubics of the average's ratio are steep at both ends. */
  @Override
  public int profileSteps() {
    return normalise == Normalise.AD ? 384 : 64;
  }
}
