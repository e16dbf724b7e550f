package org.hazmap.motion.nga;

import java.util.EnumSet;
import java.util.Set;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Abrahamson and Gülerce (2020), Regionalized ground-motion models for subduction earthquakes based
 * on the NGA-SUB database, PEER report 2020/25: the global model or Japan's, for main shocks.
 */
public record Abrahamson2020(boolean japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("abrahamson2020.csv");
  private static final double ROCK_VS30 = 1000;
  private static final double TAU = 0.47;
  private static final double SITE_VARIANCE = 0.3 * 0.3;

  @Override
  public Facts facts() {
    return new Facts("abrahamson2020", Component.ROTD50, TABLE, true);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    Set<Need> needs = EnumSet.of(Need.RRUP, Need.VS30);
    if (type == TectonicType.SLAB) {
      needs.add(Need.ZTOR);
    }
    if (japan) {
      needs.add(Need.Z2P5);
    }
    return needs;
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {50, 200};
  }

  @Override
  public Validity validity(TectonicType type) {
    return type == TectonicType.SLAB
        ? new Validity(5, 8, 0, 500, 200)
        : new Validity(6, 9.5, 0, 500, Validity.UNLIMITED);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    boolean slab = mechanism == Mechanism.SLAB;
    Base own = base(row, slab, mag);
    Base pga = base(TABLE.pga(), slab, mag);
    Phi phi = Phi.of(row, japan);
    Phi pgaPhi = Phi.of(TABLE.pga(), japan);
    WallingSite site = site(row, ground.vs30());
    double rockSiteLn = site(TABLE.pga(), ROCK_VS30).termLn(0);
    double otherLn = NgaTable.unitLn(row) + (japan ? row.get("a41") * basin(ground) : 0);
    double nearKm = BcHydro2016.nearKm(mag);
    double rhoWithin = row.get("rho_within");
    double rhoBetween = row.get("rho_between");
    return at -> {
      double km = at.rrupKm();
      double spreadLn = Math.log(km + nearKm);
      double deeperKm = slab ? Math.min(at.ztorKm(), 200) - 50 : 0;
      double rock = site.isLinear() ? 0 : Math.exp(pga.ln(km, spreadLn, deeperKm) + rockSiteLn);
      double slope = site.slope(rock);
      return new Lognormal(
          own.ln(km, spreadLn, deeperKm) + site.termLn(rock) + otherLn,
          Math.sqrt(
              WallingSite.variance(TAU, slope * TAU, rhoBetween)
                  + WallingSite.variance(phi.onRock(km), slope * pgaPhi.onRock(km), rhoWithin)
                  + SITE_VARIANCE));
    };
  }

  private Base base(Coefficients row, boolean slab, double mag) {
    double slabBreak = japan ? 7.6 : 7.5;
    double scalingLn =
        slab
            ? row.get("a10") + 1.07 * (Math.min(mag, slabBreak) - 7.5)
            : 0.73 * Math.min(mag - row.get("c1i"), 0);
    return new Base(
        row.get(japan ? "a34" : "a1") + scalingLn + row.get("a13") * Ramps.square(10 - mag),
        row.get("a2") + 0.1 * (mag - 7) + (slab ? row.get("a14") : 0),
        row.get("a6") + (japan ? row.get("a27") : 0),
        row.get("a8"),
        row.get("a11"));
  }

  private WallingSite site(Coefficients row, double vs30) {
    return new WallingSite(
        row.get("a12") + (japan ? row.get("a20") : 0),
        row.get("b"),
        Math.min(vs30, ROCK_VS30) / row.get("vlin"));
  }

  private static double basin(Ground ground) {
    double meanM = Math.exp(Ramps.clamp(7.3 - 2.066 * Math.log(ground.vs30() / 170), 4.1, 7.3));
    return Double.isNaN(ground.z2p5Km())
        ? 0
        : Math.max(-2, Math.log((1000 * ground.z2p5Km() + 50) / (meanM + 50)));
  }

  private record Base(
      double sourceLn, double spreading, double perKm, double perShallowKm, double perDeepKm) {
    double ln(double km, double spreadLn, double deeperKm) {
      return sourceLn
          + spreading * spreadLn
          + perKm * km
          + (deeperKm < 0 ? perShallowKm : perDeepKm) * deeperKm;
    }
  }

  /**
   * The scatter within an event. Japan's has two more parts, each a trapezium in ln period that
   * starts from a step.
   *
   * @param belowTop how far the period is down the near side of both, from 0 at their tops to 1
   * @param second the height of one on its far side, and {@code third} that of the other
   */
  private record Phi(double d1, double d2, double belowTop, double second, double third) {
    static Phi of(Coefficients row, boolean japan) {
      double periodS = row.measure().periodS();
      return new Phi(
          row.get("d1"),
          row.get("d2"),
          1 - Ramps.logRise(periodS, 0.03, 0.075),
          japan ? 1 - Ramps.logRise(periodS, 0.2, 1) : 0,
          japan ? 1 - Ramps.logRise(periodS, 0.1, 0.3) : 0);
    }

    double onRock(double km) {
      double far = Ramps.rise(km, 225, 450);
      double step = Ramps.clamp(1 - 0.0036 * (km - 250), 0.28, 1);
      return Math.sqrt(
          d1
              + d2 * Ramps.rise(km, 150, 450)
              + second * (0.109 + far * (0.062 + 0.47 * far)) * (1 - step * belowTop)
              + third * 0.242 * (1 - 0.42 * belowTop)
              - SITE_VARIANCE);
    }
  }
}
