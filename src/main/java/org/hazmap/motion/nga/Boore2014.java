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
 * Boore, Stewart, Seyhan and Atkinson (2014), NGA-West2 equations for predicting PGA, PGV, and 5%
 * damped PSA for shallow crustal earthquakes, Earthq. Spectra 30(3), 1057-1085.
 */
public record Boore2014(JapanTerms japan, boolean basin) implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("boore2014.csv");
  private static final double REFERENCE_VS30 = 760;
  private static final double F3_G = 0.1;
  private static final double BASIN_FROM_S = 0.65;

  @Override
  public Facts facts() {
    return new Facts("boore2014", Component.ROTD50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    Set<Need> needs = EnumSet.of(Need.RJB, Need.RAKE, Need.VS30);
    if (basin) {
      needs.add(Need.Z1P0);
    }
    return needs;
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(3, 8.5, 0, 400, Validity.UNLIMITED);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    BooreRock rock = rock(row, mechanism, mag);
    BooreRock pga = rock(TABLE.pga(), mechanism, mag);
    double vs30 = ground.vs30();
    double linearLn =
        NgaTable.unitLn(row)
            + row.get("c") * Math.log(Math.min(vs30, row.get("Vc")) / REFERENCE_VS30)
            + basinLn(row, ground);
    double f5 = row.get("f5");
    double f2 =
        row.get("f4")
            * (Math.exp(f5 * (Math.min(vs30, REFERENCE_VS30) - 360))
                - Math.exp(f5 * (REFERENCE_VS30 - 360)));
    double large = Ramps.rise(mag, 4.5, 5.5);
    double tau = Ramps.mix(row.get("tau1"), row.get("tau2"), large);
    double nearPhi =
        Ramps.mix(row.get("phi1"), row.get("phi2"), large)
            - row.get("dphiV") * (1 - Ramps.logRise(vs30, 225, 300));
    double farPhi = row.get("dphiR");
    double r1Km = row.get("R1");
    double r2Km = row.get("R2");
    return at -> {
      double km = at.rjbKm();
      double phi = nearPhi + farPhi * Ramps.logRise(km, r1Km, r2Km);
      return new Lognormal(
          rock.ln(km) + linearLn + (f2 == 0 ? 0 : f2 * Math.log(1 + Math.exp(pga.ln(km)) / F3_G)),
          Math.sqrt(tau * tau + phi * phi));
    };
  }

  private BooreRock rock(Coefficients row, Mechanism mechanism, double mag) {
    return BooreRock.of(row, 1, mechanism, mag, japan.path() ? row.get("dc3_japan") : 0);
  }

  private double basinLn(Coefficients row, Ground ground) {
    return basin && row.measure().periodS() >= BASIN_FROM_S
        ? Math.min(row.get("f7"), row.get("f6") * Chiou2014.excessZ1M(ground, japan.site()) / 1000)
        : 0;
  }
}
