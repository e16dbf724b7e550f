package org.hazmap.motion.nga;

import java.util.Set;
import org.hazmap.geo.RuptureView;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Chiou and Youngs (2008), An NGA model for the average horizontal component of peak ground motion
 * and response spectra, Earthq. Spectra 24(1), 173-215, for main shocks.
 */
public record Chiou2008() implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("chiou2008.csv");

  @Override
  public Facts facts() {
    return new Facts("chiou2008", Component.GMROTI50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return Set.of(
        Need.RRUP,
        Need.RJB,
        Need.RX,
        Need.ZTOR,
        Need.DIP,
        Need.RAKE,
        Need.VS30,
        Need.VS30_MEASURED,
        Need.Z1P0);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(4, 8.5, 0, 200, Validity.UNLIMITED);
  }

  @Override
  public Mechanism mechanism(TectonicType type, double rakeDeg) {
    return Mechanism.ofRakeByChiou(rakeDeg);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    return new Terms(row, mechanism, ground, mag);
  }

  private static double basinLn(Coefficients row, Ground ground) {
    double z1M =
        Double.isNaN(ground.z1M())
            ? Math.exp(28.5 - 3.82 / 8 * Math.log(Math.pow(ground.vs30(), 8) + Math.pow(378.7, 8)))
            : ground.z1M();
    return row.get("phi5")
            * (1 - 1 / Math.cosh(row.get("phi6") * Math.max(0, z1M - row.get("phi7"))))
        + row.get("phi8") / Math.cosh(0.15 * Math.max(0, z1M - 15));
  }

  private static final class Terms extends ChiouTerms {
    private final double mechanismLn;
    private final double c7;
    private final double c9;
    private final double c9a;

    Terms(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
      super(
          row,
          ground,
          mag,
          new Own(
              1, row.get("phi1"), basinLn(row, ground), row.get("sigma2"), Ramps.rise(mag, 5, 7)));
      mechanismLn =
          mechanism == Mechanism.REVERSE
              ? row.get("c1a")
              : mechanism == Mechanism.NORMAL ? row.get("c1b") : 0;
      c7 = row.get("c7");
      c9 = row.get("c9");
      c9a = row.get("c9a");
    }

    @Override
    double ruptureLn(RuptureView at) {
      double ln = mechanismLn + c7 * (at.ztorKm() - 4);
      if (at.rxKm() <= 0) {
        return ln;
      }
      double edgeKm = Math.sqrt(Ramps.square(at.rjbKm()) + Ramps.square(at.ztorKm()));
      return ln
          + c9
              * Ramps.tanh(at.rxKm() * Ramps.square(Math.cos(Math.toRadians(at.dipDeg()))) / c9a)
              * (1 - edgeKm / (at.rrupKm() + 0.001));
    }
  }
}
