package org.hazmap.motion.nga;

import java.util.EnumSet;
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
 * Kuehn, Bozorgnia, Campbell and Gregor (2020), Partially non-ergodic ground-motion model for
 * subduction regions using the NGA-Subduction database, PEER report 2020/04: the global model, or
 * Japan's for the Pacific plate and a path that stays in the fore-arc of the north-east.
 */
public record Kuehn2020(boolean japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("kuehn2020.csv");
  private static final double ROCK_VS30 = 1100;

  /** Up to this period the spectrum is held at or above PGA. */
  private static final double FLOORED_TO_S = 0.1;

  @Override
  public Facts facts() {
    return new Facts("kuehn2020", Component.ROTD50, TABLE, true);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    Set<Need> needs = EnumSet.of(Need.RRUP, Need.ZTOR, Need.VS30);
    if (japan) {
      needs.add(Need.Z2P5);
    }
    return needs;
  }

  @Override
  public Validity validity(TectonicType type) {
    return type == TectonicType.SLAB
        ? new Validity(5, 8.5, 10, 1000, 200)
        : new Validity(5, 9.5, 10, 1000, 50);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    Coefficients pgaRow = TABLE.pga();
    Base own = base(row, mechanism, mag);
    Base pga = base(pgaRow, mechanism, mag);
    WallingSite site = site(row, ground.vs30());
    WallingSite pgaSite = site(pgaRow, ground.vs30());
    double rockSiteLn = site(pgaRow, ROCK_VS30).termLn(0);
    double basinLn = basinLn(row, ground);
    double pgaBasinLn = basinLn(pgaRow, ground);
    boolean floored = NgaTable.isFloored(row, FLOORED_TO_S);
    double unitLn = NgaTable.unitLn(row);
    double sigmaLn = Math.hypot(row.get("phi"), row.get("tau"));
    return at -> {
      double pgaLn = floored || !site.isLinear() ? pga.ln(at) : 0;
      double rock = Math.exp(pgaLn + rockSiteLn);
      double ln = own.ln(at) + site.termLn(rock) + basinLn;
      return new Lognormal(
          unitLn + (floored ? Math.max(ln, pgaLn + pgaSite.termLn(rock) + pgaBasinLn) : ln),
          sigmaLn);
    };
  }

  private Base base(Coefficients row, Mechanism type, double mag) {
    boolean slab = type == Mechanism.SLAB;
    double breakMag = slab ? 7.6 : japan ? 8.5 + row.get("dmb") : 7.9;
    double theta4 = type.of(row, "theta4");
    double perTopKm = type.of(row, "theta9");
    return new Base(
        type.of(row, japan ? "theta1_japan" : "theta1")
            + theta4 * (mag - 6)
            + (row.get("theta5") - theta4) * Ramps.softHinge(mag - breakMag, 0.1)
            - perTopKm * (slab ? 50 : 15),
        type.of(row, "theta2") + row.get("theta3") * mag,
        Math.pow(10, row.get("nft1") + row.get("nft2") * (mag - 6)),
        row.get(japan ? "theta6_japan" : "theta6"),
        perTopKm,
        (slab ? 80 : 30) + type.of(row, "dzb"));
  }

  private WallingSite site(Coefficients row, double vs30) {
    return new WallingSite(
        row.get(japan ? "theta7_japan" : "theta7"), row.get("k2"), vs30 / row.get("k1"));
  }

  /** A depth of 0 has no logarithm, and is taken as no basin. */
  private double basinLn(Coefficients row, Ground ground) {
    if (!japan || ground.z2p5Km() == 0) {
      return 0;
    }
    double stiffness = 1 / (1 + Math.exp((6.3091864 - Math.log(ground.vs30())) / 0.7528670225));
    double meanLn = Ramps.mix(7.6893685375, Math.log(10), stiffness);
    double deeperLn = Double.isNaN(ground.z2p5Km()) ? 0 : Math.log(1000 * ground.z2p5Km()) - meanLn;
    return row.get("theta11") + row.get("theta12") * deeperLn;
  }

  private record Base(
      double sourceLn,
      double spreading,
      double nearKm,
      double perKm,
      double perTopKm,
      double breakKm) {
    double ln(RuptureView at) {
      double km = at.rrupKm();
      return sourceLn
          + spreading * Math.log(km + nearKm)
          + perKm * km
          + perTopKm * (at.ztorKm() - Ramps.softHinge(at.ztorKm() - breakKm, 1));
    }
  }
}
