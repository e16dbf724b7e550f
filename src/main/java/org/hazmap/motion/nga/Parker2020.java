package org.hazmap.motion.nga;

import java.util.EnumSet;
import java.util.Set;
import org.apache.commons.math3.special.Erf;
import org.hazmap.motion.Component;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Parker, Stewart, Boore, Atkinson and Hassani (2020), NGA-Subduction global ground-motion models
 * with regional adjustment factors, PEER report 2020/03: the global model, or Japan's for either
 * plate.
 */
public record Parker2020(JapanTerms japan) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("parker2020.csv");
  private static final double REFERENCE_VS30 = 760;
  private static final double SOFT_VS30 = 270;
  private static final double F3_G = 0.05;
  private static final double B4 = 0.1;
  private static final double SHALLOWEST_KM = 20;

  @Override
  public Facts facts() {
    return new Facts("parker2020", Component.ROTD50, TABLE, true);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    Set<Need> needs = EnumSet.of(Need.RRUP, Need.VS30);
    if (type == TectonicType.SLAB) {
      needs.add(Need.FOCAL_DEPTH);
    }
    if (japan.site()) {
      needs.add(Need.Z2P5);
    }
    return needs;
  }

  @Override
  public Validity validity(TectonicType type) {
    return type == TectonicType.SLAB
        ? new Validity(4.5, 8.5, 35, 1000, 200)
        : new Validity(4.5, 9.5, 20, 1000, 40);
  }

  @Override
  public GroundMotionModel.Vs30Range vs30Range() {
    return new GroundMotionModel.Vs30Range(150, 2000);
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {SHALLOWEST_KM, TABLE.pga().get("db")};
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    boolean slab = mechanism == Mechanism.SLAB;
    double nearKm =
        slab
            ? 35 * Math.pow(35 / 3.12, Math.min(mag - cornerMag(true), 0) / (cornerMag(true) - 4))
            : Math.pow(10, -0.82 + 0.252 * mag);
    Base own = base(row, mechanism, mag, nearKm);
    Base pga = base(TABLE.pga(), mechanism, mag, nearKm);
    double vs30 = ground.vs30();
    double otherLn = NgaTable.unitLn(row) + linearLn(row, vs30) + basinLn(row, ground);
    double f5 = row.get("f5");
    double f2 =
        row.get("f4")
            * (Math.exp(f5 * (Math.min(vs30, REFERENCE_VS30) - 200))
                - Math.exp(f5 * (REFERENCE_VS30 - 200)));
    double between = Ramps.square(row.get("tau"));
    double nearVariance =
        between + row.get("phi21") + row.get("phi2V") * (1 - Ramps.logRise(vs30, 200, 500));
    double farVariance = between + row.get("phi22");
    return at -> {
      double km = Math.sqrt(Ramps.square(at.rrupKm()) + nearKm * nearKm);
      double kmLn = Math.log(km);
      double depthKm = slab ? Math.max(at.focalDepthKm(), SHALLOWEST_KM) : 0;
      return new Lognormal(
          own.ln(km, kmLn, depthKm)
              + otherLn
              + (f2 == 0 ? 0 : f2 * Math.log(1 + Math.exp(pga.ln(km, kmLn, depthKm)) / F3_G)),
          Math.sqrt(Ramps.mix(nearVariance, farVariance, Ramps.logRise(at.rrupKm(), 200, 500))));
    };
  }

  private double cornerMag(boolean slab) {
    return switch (japan) {
      case PACIFIC -> slab ? 7.65 : 8.5;
      case PHILIPPINE -> slab ? 7.55 : 7.7;
      default -> slab ? 7.6 : 7.9;
    };
  }

  private Base base(Coefficients row, Mechanism type, double mag, double nearKm) {
    boolean slab = type == Mechanism.SLAB;
    String constant =
        switch (japan) {
          case PACIFIC -> slab ? "c0_japan" : "c0_pacific";
          case PHILIPPINE -> slab ? "c0_japan" : "c0_philippine";
          default -> "c0";
        };
    double above = mag - cornerMag(slab);
    return new Base(
        type.of(row, constant)
            + above
                * (above > 0 ? type.of(row, "c6") : type.of(row, "c4") + type.of(row, "c5") * above)
            - B4 * mag * Math.log(1 + nearKm * nearKm) / 2
            + (slab ? row.get("d") : 0),
        type.of(row, "c1") + B4 * mag,
        type.of(row, japan.path() ? "a0_japan" : "a0"),
        slab ? row.get("m") : 0,
        row.get("db"));
  }

  private double linearLn(Coefficients row, double vs30) {
    return row.get(japan.site() ? "s1_japan" : "s2")
            * Math.log(Math.min(vs30, SOFT_VS30) / SOFT_VS30)
        + row.get(japan.site() ? "s2_japan" : "s2")
            * Math.log(Ramps.clamp(vs30, SOFT_VS30, row.get("V2")) / REFERENCE_VS30);
  }

  /** A depth of 0 has no logarithm, and is taken as no basin. */
  private double basinLn(Coefficients row, Ground ground) {
    if (!japan.site() || !(ground.z2p5Km() > 0)) {
      return 0;
    }
    double meanLog10M =
        3.05 - 0.8 * (1 + Erf.erf(Math.log10(ground.vs30() / 500) / (0.33 * Math.sqrt(2))));
    double deeperLn = Math.log(1000 * ground.z2p5Km()) - Equation.LN_10 * meanLog10M;
    double e1 = row.get("e1");
    double e2 = row.get("e2");
    return Ramps.clamp(row.get("e3") * deeperLn, Math.min(e1, e2), Math.max(e1, e2));
  }

  private record Base(
      double sourceLn, double spreading, double perKm, double perDepthKm, double breakKm) {
    double ln(double km, double kmLn, double depthKm) {
      return sourceLn + spreading * kmLn + perKm * km + perDepthKm * Math.min(depthKm - breakKm, 0);
    }
  }
}
