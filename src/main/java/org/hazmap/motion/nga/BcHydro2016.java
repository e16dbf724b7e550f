package org.hazmap.motion.nga;

import java.util.Set;
import java.util.stream.DoubleStream;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Abrahamson, Gregor and Addo (2016), BC Hydro ground motion prediction equations for subduction
 * earthquakes, Earthq. Spectra 32(1), 23-44. Its distance from a slab earthquake is hypocentral.
 */
public record BcHydro2016(Break magnitudeBreak) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("bchydro2016.csv");
  private static final double ROCK_VS30 = 1000;
  private static final double C1 = 7.8;
  private static final double DEEPEST_KM = 120;
  private static final double SLAB_DELTA_C1 = -0.3;
  private static final Polyline INTERFACE_DELTA_C1 =
      new Polyline(
          DoubleStream.of(0.3, 0.5, 1, 2, 3).map(Math::log).toArray(),
          new double[] {0.2, 0.1, 0, -0.1, -0.2});

  /** The paper's three values of ΔC1, which moves the break in its scaling with magnitude. */
  public enum Break {
    CENTRAL(0),
    LOW(-0.2),
    HIGH(0.2);

    private final double shift;

    Break(double shift) {
      this.shift = shift;
    }
  }

  @Override
  public Facts facts() {
    return new Facts("bchydro2016", Component.GEOMETRIC_MEAN, TABLE, true);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return type == TectonicType.SLAB
        ? Set.of(Need.RHYPO, Need.FOCAL_DEPTH, Need.VS30, Need.BACKARC)
        : Set.of(Need.RRUP, Need.VS30, Need.BACKARC);
  }

  @Override
  public Validity validity(TectonicType type) {
    return type == TectonicType.SLAB
        ? new Validity(5, 8, 0, 300, DEEPEST_KM)
        : new Validity(6, 9, 0, 300, Validity.UNLIMITED);
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {DEEPEST_KM};
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    boolean slab = mechanism == Mechanism.SLAB;
    Base own = base(row, slab, ground.backarc(), mag);
    Base pga = base(TABLE.pga(), slab, ground.backarc(), mag);
    WallingSite site = site(row, ground.vs30());
    double rockSiteLn = site(TABLE.pga(), ROCK_VS30).termLn(0);
    double nearKm = nearKm(mag);
    double unitLn = NgaTable.unitLn(row);
    double sigmaLn = row.get("sigma");
    return at -> {
      double km = slab ? at.rhypoKm() : at.rrupKm();
      double spreadLn = Math.log(km + nearKm);
      double arcLn = ground.backarc() ? Math.log(Math.max(km, slab ? 85 : 100) / 40) : 0;
      double deeperKm = slab ? Math.min(at.focalDepthKm(), DEEPEST_KM) - 60 : 0;
      double rock =
          site.isLinear() ? 0 : Math.exp(pga.ln(km, spreadLn, arcLn, deeperKm) + rockSiteLn);
      return new Lognormal(
          unitLn + own.ln(km, spreadLn, arcLn, deeperKm) + site.termLn(rock), sigmaLn);
    };
  }

  private Base base(Coefficients row, boolean slab, boolean backarc, double mag) {
    double deltaC1 =
        magnitudeBreak.shift
            + (slab ? SLAB_DELTA_C1 : INTERFACE_DELTA_C1.held(Math.log(row.measure().periodS())));
    return new Base(
        row.get("theta1")
            + 0.9 * Math.min(mag - C1, deltaC1)
            + row.get("theta13") * Ramps.square(10 - mag)
            + (slab ? row.get("theta10") : 0)
            + (backarc ? row.get(slab ? "theta7" : "theta15") : 0),
        row.get("theta2") + (slab ? row.get("theta14") : 0) + 0.1 * (mag - C1),
        row.get("theta6"),
        row.get(slab ? "theta8" : "theta16"),
        row.get("theta11"));
  }

  private static WallingSite site(Coefficients row, double vs30) {
    double vlin = row.get("vlin");
    return new WallingSite(
        row.get("theta12"), row.get("b"), Math.min(vs30, ROCK_VS30) / vlin, vs30 >= vlin);
  }

  /** The finite-fault term, which Abrahamson and Gülerce kept. */
  static double nearKm(double mag) {
    return 10 * Math.exp(0.4 * (mag - 6));
  }

  private record Base(
      double sourceLn, double spreading, double perKm, double arcSpreading, double perDepthKm) {
    double ln(double km, double spreadLn, double arcLn, double deeperKm) {
      return sourceLn
          + spreading * spreadLn
          + perKm * km
          + arcSpreading * arcLn
          + perDepthKm * deeperKm;
    }
  }
}
