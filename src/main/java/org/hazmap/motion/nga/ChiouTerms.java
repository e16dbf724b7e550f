package org.hazmap.motion.nga;

import org.hazmap.geo.RuptureView;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.models.Coefficients;

/** What Chiou and Youngs's models of 2008 and 2014 share, for one period, ground and magnitude. */
abstract class ChiouTerms implements Forecast {
  private static final double REFERENCE_VS30 = 1130;
  private static final double C2 = 1.06;
  private static final double C4 = -2.1;
  private static final double C4A = -0.5;
  private static final double CRB_KM = 50;
  private static final double MEASURED_VARIANCE = 0.7;

  private final double magnitudeLn;
  private final double nearKm;
  private final double gamma;
  private final double siteLn;
  private final double b;
  private final double phi4;
  private final double tau;
  private final double sigma;
  private final double vs30Variance;

  /**
   * The values that the two models find differently.
   *
   * @param phi1 the slope in ln Vs30
   * @param sigmaShare how far the sigmas have gone from those of small events to those of large
   */
  record Own(double gammaFactor, double phi1, double basinLn, double sigma2, double sigmaShare) {}

  ChiouTerms(Coefficients row, Ground ground, double mag, Own own) {
    magnitudeLn =
        row.get("c1")
            + C2 * (mag - 6)
            + (C2 - row.get("c3")) * Ramps.softHinge(row.get("cm") - mag, 1 / row.get("cn"));
    nearKm = row.get("c5") * Math.cosh(row.get("c6") * Math.max(mag - row.get("chm"), 0));
    gamma =
        own.gammaFactor
            * (row.get("cg1") + row.get("cg2") / Math.cosh(Math.max(mag - row.get("cg3"), 0)));
    double vs30 = Math.min(ground.vs30(), REFERENCE_VS30);
    siteLn = NgaTable.unitLn(row) + own.phi1 * Math.log(vs30 / REFERENCE_VS30) + own.basinLn;
    double phi3 = row.get("phi3");
    b = row.get("phi2") * (Math.exp(phi3 * (vs30 - 360)) - Math.exp(phi3 * (REFERENCE_VS30 - 360)));
    phi4 = row.get("phi4");
    tau = Ramps.mix(row.get("tau1"), row.get("tau2"), own.sigmaShare);
    sigma = Ramps.mix(row.get("sigma1"), own.sigma2, own.sigmaShare);
    vs30Variance = ground.vs30Measured() ? MEASURED_VARIANCE : row.get("sigma3");
  }

  /** The terms in the mechanism, the depth and dip, and the hanging wall. */
  abstract double ruptureLn(RuptureView at);

  @Override
  public final Lognormal of(RuptureView at) {
    double km = at.rrupKm();
    double rockLn =
        magnitudeLn
            + ruptureLn(at)
            + C4 * Math.log(km + nearKm)
            + (C4A - C4) / 2 * Math.log(km * km + CRB_KM * CRB_KM)
            + gamma * km;
    double strain = b == 0 ? 0 : Math.exp(rockLn) / phi4;
    double carried = Ramps.square(1 + b * strain / (1 + strain));
    return new Lognormal(
        rockLn + siteLn + (b == 0 ? 0 : b * Math.log(1 + strain)),
        Math.sqrt(carried * tau * tau + sigma * sigma * (vs30Variance + carried)));
  }
}
