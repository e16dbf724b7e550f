package org.hazmap.motion.nga;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.hazmap.geo.RuptureView;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Abrahamson, Silva and Kamai (2014), Summary of the ASK14 ground motion relation for active
 * crustal regions, Earthq. Spectra 30(3), 1025-1055, for main shocks. Coefficients by class of Vs30
 * are interpolated between the middles of the classes.
 */
public record Abrahamson2014(boolean japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("abrahamson2014.csv");
  private static final double ROCK_VS30 = 1180;
  private static final double N = 1.5;
  private static final double M2 = 5;
  private static final double PHI_AMP = 0.4;
  private static final double TAN_20 = Math.tan(Math.toRadians(20));
  private static final double[] BASIN_VS30 = {150, 250, 400, 700};
  private static final double[] JAPAN_VS30 = {150, 250, 350, 450, 600, 850, 1150};

  @Override
  public Facts facts() {
    return new Facts("abrahamson2014", Component.ROTD50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    Set<Need> needs =
        EnumSet.of(
            Need.RRUP,
            Need.RX,
            Need.RY0,
            Need.ZTOR,
            Need.DIP,
            Need.WIDTH,
            Need.RAKE,
            Need.VS30,
            Need.Z1P0);
    if (!japan) {
      needs.add(Need.VS30_MEASURED);
    }
    return needs;
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {10, 20};
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(3, 8.5, 0, 300, Validity.UNLIMITED);
  }

  @Override
  public GroundMotionModel.Vs30Range vs30Range() {
    return new GroundMotionModel.Vs30Range(180, 1500);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    return new Terms(row, mechanism, ground, mag, japan);
  }

  private static final class Terms implements Forecast {
    private final double sourceLn;
    private final double spreading;
    private final double nearKm;
    private final double perKm;
    private final double deepLn;
    private final double wallLn;
    private final WallingSite site;
    private final double rockSiteLn;
    private final double otherSiteLn;
    private final double tau;
    private final double nearPhi;
    private final double farPhi;

    Terms(Coefficients row, Mechanism mechanism, Ground ground, double mag, boolean japan) {
      double held = Math.max(mag, M2);
      double above = held - row.get("m1");
      sourceLn =
          row.get("a1")
              + row.get(above < 0 ? "a4" : "a5") * above
              + row.get("a8") * Ramps.square(8.5 - held)
              + row.get("a6") * (mag - held)
              + (mechanism == Mechanism.NORMAL ? row.get("a12") * Ramps.rise(mag, 4, 5) : 0);
      spreading = row.get("a2") + row.get("a3") * above;
      nearKm = Ramps.mix(1, row.get("c4"), Ramps.rise(mag, 4, 5));
      perKm = row.get("a17") + (japan ? row.get("a29") : 0);
      deepLn = row.get("a15");
      wallLn =
          mag <= 5.5
              ? 0
              : row.get("a13")
                  * (1 + 0.2 * (mag - 6.5) - 0.8 * Ramps.square(Math.min(mag - 6.5, 0)));
      site = site(row, ground.vs30());
      rockSiteLn = site(row, ROCK_VS30).termLn(0) + (japan ? japanSiteLn(row, ROCK_VS30) : 0);
      otherSiteLn =
          NgaTable.unitLn(row)
              + basinLn(row, ground, japan)
              + (japan ? japanSiteLn(row, ground.vs30()) : 0);
      tau = Ramps.mix(row.get("s3"), row.get("s4"), Ramps.rise(mag, 5, 7));
      boolean measured = ground.vs30Measured();
      double phi =
          Ramps.mix(
              row.get(measured ? "s1m" : "s1e"),
              row.get(measured ? "s2m" : "s2e"),
              Ramps.rise(mag, 4, 6));
      nearPhi = japan ? row.get("s5") : phi;
      farPhi = japan ? row.get("s6") : phi;
    }

    @Override
    public Lognormal of(RuptureView at) {
      double km = at.rrupKm();
      double ln =
          sourceLn
              + spreading / 2 * Math.log(km * km + nearKm * nearKm)
              + perKm * km
              + deepLn * Math.min(at.ztorKm() / 20, 1)
              + (wallLn == 0 || at.rxKm() <= 0 ? 0 : wallLn * wallTapers(at));
      double rock = site.isLinear() ? 0 : Math.exp(ln + rockSiteLn);
      double phi = Ramps.mix(nearPhi, farPhi, Ramps.rise(km, 30, 80));
      // At long periods the whole of phi can be less than the site's part of it.
      double siteVariance = Ramps.square(phi < PHI_AMP ? 0.99 * phi : PHI_AMP);
      return new Lognormal(
          ln + site.termLn(rock) + otherSiteLn,
          Math.sqrt(
              (phi * phi - siteVariance + tau * tau) * Ramps.square(1 + site.slope(rock))
                  + siteVariance));
    }
  }

  /** T1, T3, T4 and T5 of the hanging wall. */
  private static double wallTapers(RuptureView at) {
    double planKm = at.widthKm() * Math.cos(Math.toRadians(at.dipDeg()));
    if (at.rxKm() >= 3 * planKm || at.ztorKm() >= 10) {
      return 0;
    }
    double across = at.rxKm() / planKm;
    return (90 - Math.max(at.dipDeg(), 30))
        / 45
        * (across < 1 ? 0.25 + across * (1.5 - 0.75 * across) : (3 - across) / 2)
        * (1 - Ramps.square(at.ztorKm() / 10))
        * (1 - Ramps.rise(at.ry0Km() - at.rxKm() * TAN_20, 0, 5));
  }

  private static WallingSite site(Coefficients row, double vs30) {
    double periodS = row.measure().periodS();
    double mostVs30 =
        periodS <= 0.5 ? 1500 : periodS >= 3 ? 800 : 1500 * Math.pow(periodS / 0.5, -0.35);
    double vlin = row.get("vlin");
    return new WallingSite(
        row.get("a10"),
        row.get("b"),
        row.get("c"),
        N,
        Math.min(vs30, mostVs30) / vlin,
        vs30 >= vlin);
  }

  private static double basinLn(Coefficients row, Ground ground, boolean japan) {
    if (Double.isNaN(ground.z1M())) {
      return 0;
    }
    double vs30 = ground.vs30();
    double meanM =
        japan ? Chiou2014.meanZ1M(vs30, 5.23, 2, 412) : Chiou2014.meanZ1M(vs30, 7.67, 4, 610);
    return byVs30(row, 43, BASIN_VS30).held(vs30) * Math.log((ground.z1M() + 10) / (meanM + 10));
  }

  private static double japanSiteLn(Coefficients row, double vs30) {
    return byVs30(row, 36, JAPAN_VS30).continued(Math.min(vs30, JAPAN_VS30[JAPAN_VS30.length - 1]));
  }

  private static Polyline byVs30(Coefficients row, int firstA, double[] vs30s) {
    return new Polyline(
        vs30s,
        IntStream.range(0, vs30s.length).mapToDouble(i -> row.get("a" + (firstA + i))).toArray());
  }
}
