package org.hazmap.motion.nga;

import java.util.Set;
import org.hazmap.motion.Component;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Lognormal;
import org.hazmap.motion.Need;
import org.hazmap.motion.Validity;
import org.hazmap.motion.models.Coefficients;
import org.hazmap.quake.TectonicType;

/**
 * Boore and Atkinson (2008), Ground-motion prediction equations for the average horizontal
 * component of PGA, PGV, and 5%-damped PSA at spectral periods between 0.01 s and 10.0 s, Earthq.
 * Spectra 24(1), 99-138. The PGA that drives the site term is the model's own, as in its erratum.
 */
public record Boore2008() implements NgaFormula {
  private static final NgaTable TABLE = new NgaTable("boore2008.csv");
  private static final NgaTable SITE = new NgaTable("boore2008-site.csv");

  /** The site term is flat below the first PGA, and straight in ln PGA above the second. */
  private static final double FLAT_TO_LN = Math.log(0.03);

  private static final double STRAIGHT_FROM_LN = Math.log(0.09);
  private static final double FLAT_AS_LN = Math.log(0.06);
  private static final double NEUTRAL_LN = Math.log(0.1);

  @Override
  public Facts facts() {
    return new Facts("boore2008", Component.GMROTI50, TABLE, false);
  }

  @Override
  public Set<Need> needs(TectonicType type) {
    return Set.of(Need.RJB, Need.RAKE, Need.VS30);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5, 8, 0, 200, Validity.UNLIMITED);
  }

  @Override
  public GroundMotionModel.Vs30Range vs30Range() {
    return new GroundMotionModel.Vs30Range(180, 1300);
  }

  @Override
  public Forecast at(Coefficients row, Mechanism mechanism, Ground ground, double mag) {
    BooreRock rock = BooreRock.of(row, 2, mechanism, mag, 0);
    BooreRock pga = BooreRock.of(TABLE.pga(), 2, mechanism, mag, 0);
    Coefficients site = Coefficients.at(SITE.rows(), row.measure());
    double vs30 = ground.vs30();
    double linearLn = NgaTable.unitLn(row) + site.get("blin") * Math.log(vs30 / 760);
    double slope =
        vs30 <= 300
            ? Ramps.mix(site.get("b1"), site.get("b2"), Ramps.logRise(vs30, 180, 300))
            : site.get("b2") * (1 - Ramps.logRise(vs30, 300, 760));
    double sigmaLn = row.get("sigma");
    return at ->
        new Lognormal(
            rock.ln(at.rjbKm()) + linearLn + (slope == 0 ? 0 : slope * drive(pga.ln(at.rjbKm()))),
            sigmaLn);
  }

  /** Equations 8 to 12 without their slope: a cubic joins the flat part to the straight one. */
  private static double drive(double pgaLn) {
    if (pgaLn > STRAIGHT_FROM_LN) {
      return pgaLn - NEUTRAL_LN;
    }
    double dx = STRAIGHT_FROM_LN - FLAT_TO_LN;
    double dy = STRAIGHT_FROM_LN - FLAT_AS_LN;
    double t = Math.max(0, pgaLn - FLAT_TO_LN) / dx;
    return FLAT_AS_LN - NEUTRAL_LN + t * t * (3 * dy - dx - t * (2 * dy - dx));
  }
}
