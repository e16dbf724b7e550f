package org.hazmap.motion.nga;

import java.util.Set;
import org.hazmap.geo.RuptureView;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Campbell and Bozorgnia (2014), NGA-West2 ground motion model for the average horizontal
 * components of PGA, PGV, and 5% damped linear acceleration response spectra, Earthq. Spectra
 * 30(3), 1087-1115.
 */
public record Campbell2014(JapanTerms japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("campbell2014.csv");
  private static final double ROCK_VS30 = 1100;
  private static final double N = 1.18;

  /** Below this period the spectrum is held at or above PGA. */
  private static final double FLOORED_BELOW_S = 0.25;

  @Override
  public Facts facts() {
    return new Facts("campbell2014", Component.ROTD50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return Set.of(
        Need.RRUP,
        Need.RJB,
        Need.RX,
        Need.ZTOR,
        Need.DIP,
        Need.WIDTH,
        Need.FOCAL_DEPTH,
        Need.RAKE,
        Need.VS30,
        Need.Z2P5);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(3.3, 8.5, 0, 300, 20);
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {7, 20};
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    Coefficients pgaRow = TABLE.pga();
    Base own = new Base(row, mechanism, mag, japan.path());
    Base pga = new Base(pgaRow, mechanism, mag, japan.path());
    WallingSite site = site(row, ground.vs30());
    WallingSite pgaSite = site(pgaRow, ground.vs30());
    double otherLn = otherSiteLn(row, ground.vs30(), ground.z2p5Km());
    double pgaOtherLn = otherSiteLn(pgaRow, ground.vs30(), ground.z2p5Km());
    double rockSiteLn =
        site(pgaRow, ROCK_VS30).termLn(0) + otherSiteLn(pgaRow, ROCK_VS30, Double.NaN);
    boolean floored = NgaTable.isFloored(row, Math.nextDown(FLOORED_BELOW_S));
    double unitLn = NgaTable.unitLn(row);
    double rho = row.get("rho");
    double siteVariance = Ramps.square(row.get("phi_af"));
    return at -> {
      double pgaLn = floored || !site.isLinear() ? pga.ln(at) : 0;
      double rock = Math.exp(pgaLn + rockSiteLn);
      double ln = own.ln(at) + site.termLn(rock) + otherLn;
      double alpha = site.slope(rock);
      return new Lognormal(
          unitLn + (floored ? Math.max(ln, pgaLn + pgaSite.termLn(rock) + pgaOtherLn) : ln),
          Math.sqrt(
              WallingSite.variance(own.tau, alpha * pga.tau, rho)
                  + WallingSite.variance(own.phi, alpha * pga.phi, rho)
                  + siteVariance));
    };
  }

  private static WallingSite site(Coefficients row, double vs30) {
    return new WallingSite(row.get("c11"), row.get("k2"), vs30 / row.get("k1"));
  }

  /** The basin term, and Japan's linear term. */
  private double otherSiteLn(Coefficients row, double vs30, double givenKm) {
    double meanKm =
        Math.exp(japan.site() ? 5.359 - 1.102 * Math.log(vs30) : 7.089 - 1.144 * Math.log(vs30));
    double km = Double.isNaN(givenKm) ? meanKm : givenKm;
    double basinLn =
        km < 1
            ? (row.get("c14") + (japan.site() ? row.get("c15") : 0)) * (km - 1)
            : row.get("c16")
                * row.get("k3")
                * Math.exp(-0.75)
                * -Math.expm1(-0.25 * Math.max(km - 3, 0));
    if (!japan.site()) {
      return basinLn;
    }
    double k2n = row.get("k2") * N;
    return basinLn
        + (row.get("c13") + k2n) * Math.log(vs30 / row.get("k1"))
        + (row.get("c12") + k2n) * Math.log(Math.min(vs30, 200) / 200);
  }

  /** The motion and its scatter beneath the site, for one period and magnitude. */
  private static final class Base {
    private final double sourceLn;
    private final double spreading;
    private final double nearKm;
    private final double perFarKm;
    private final double perDepthKm;
    private final double perDipDeg;
    private final double wallLn;
    private final double wallEndKm;
    private final double[] h;
    private final double tau;
    private final double phi;

    Base(Coefficients row, Mechanism mechanism, double mag, boolean japanPath) {
      double large = Ramps.rise(mag, 4.5, 5.5);
      sourceLn =
          row.get("c0")
              + row.get("c1") * mag
              + row.get("c2") * Math.max(mag - 4.5, 0)
              + row.get("c3") * Math.max(mag - 5.5, 0)
              + row.get("c4") * Math.max(mag - 6.5, 0)
              + (mechanism == Mechanism.NORMAL ? row.get("c9") * large : 0);
      spreading = row.get("c5") + row.get("c6") * mag;
      nearKm = row.get("c7");
      perFarKm = row.get("c20") + (japanPath ? row.get("dc20_japan") : 0);
      perDepthKm = Ramps.mix(row.get("c17"), row.get("c18"), Ramps.rise(mag, 5.5, 6.5));
      perDipDeg = row.get("c19") * (1 - large);
      wallLn = row.get("c10") * Ramps.rise(mag, 5.5, 6.5) * (1 + row.get("a2") * (mag - 6.5));
      wallEndKm = 62 * mag - 350;
      h =
          new double[] {
            row.get("h1"), row.get("h2"), row.get("h3"), 1, row.get("h5"), row.get("h6")
          };
      tau = Ramps.mix(row.get("tau1"), row.get("tau2"), large);
      phi =
          Math.sqrt(
              Ramps.square(Ramps.mix(row.get("phi1"), row.get("phi2"), large))
                  - Ramps.square(row.get("phi_af")));
    }

    double ln(RuptureView at) {
      double km = at.rrupKm();
      return sourceLn
          + spreading / 2 * Math.log(km * km + nearKm * nearKm)
          + perFarKm * Math.max(km - 80, 0)
          + perDepthKm * Ramps.clamp(at.focalDepthKm() - 7, 0, 13)
          + perDipDeg * at.dipDeg()
          + (wallLn == 0 || at.rxKm() < 0 || at.ztorKm() > 16.66 ? 0 : wallLn * wallTapers(at));
    }

    private double wallTapers(RuptureView at) {
      double planKm = at.widthKm() * Math.cos(Math.toRadians(at.dipDeg()));
      int side = at.rxKm() < planKm ? 0 : 3;
      double x = side == 0 ? at.rxKm() / planKm : (at.rxKm() - planKm) / (wallEndKm - planKm);
      double across = h[side] + x * (h[side + 1] + x * h[side + 2]);
      return (across > 0 ? across : 0)
          * (at.rrupKm() > 0 ? 1 - at.rjbKm() / at.rrupKm() : 1)
          * (1 - 0.06 * at.ztorKm())
          * (90 - at.dipDeg())
          / 45;
    }
  }
}
