package org.hazmap.motion.models;

import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.TectonicType;

/**
 * Zhao et al. (2006), Attenuation relations of strong ground motion in Japan using site
 * classification based on predominant period, BSSA 96(3), 898-913, with the magnitude-squared
 * corrections and the inter-event sigma of each tectonic type.
 */
public final class Zhao2006 extends GroundMotionModel {
  private static final ByMeasure<Coefficients> TABLE =
      Coefficients.byMeasure(Coefficients.rows("zhao2006.csv"));
  private static final double DEPTH_TERM_FROM_KM = 15;
  private static final double DEPTH_TERM_TO_KM = 125;

  private final Interpolated interpolated;

  public Zhao2006(Interpolated interpolated) {
    super(Traits.usual("zhao2006", Component.GEOMETRIC_MEAN));
    this.interpolated = interpolated;
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return TABLE.refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    boolean reverse = type == TectonicType.CRUSTAL && rakeDeg > 45 && rakeDeg < 135;
    return interpolated.equation(
        TABLE, basis, row -> new Terms(row, type, reverse, SiteClasses.of(row)));
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5, 8.3, 0, 300, type == TectonicType.CRUSTAL ? 25 : Validity.UNLIMITED);
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {DEPTH_TERM_FROM_KM, DEPTH_TERM_TO_KM};
  }

  private record SiteClasses(
      double hardRock, double rock, double hardSoil, double mediumSoil, double softSoil) {
    static SiteClasses of(Coefficients row) {
      return new SiteClasses(
          row.get("CH"), row.get("C1"), row.get("C2"), row.get("C3"), row.get("C4"));
    }

    double termLn(double vs30) {
      if (vs30 > 600) {
        return vs30 > 1100 ? hardRock : rock;
      }
      if (vs30 > 200) {
        return vs30 > 300 ? hardSoil : mediumSoil;
      }
      return Double.isNaN(vs30) ? Double.NaN : softSoil;
    }
  }

  private record Terms(Coefficients row, TectonicType type, boolean reverse, SiteClasses sites)
      implements Equation {
    @Override
    public Prediction at(double mag) {
      double source = row.get("a") * mag + typeTerm(mag);
      double b = row.get("b");
      double e = row.get("e");
      double nearKm = row.get("c") * Math.exp(row.get("d") * mag);
      double slabPath = type == TectonicType.SLAB ? row.get("SSL") : 0;
      return Prediction.of(
          (km, depthKm) ->
              source
                  + b * km
                  - Math.log(km + nearKm)
                  + e * Math.max(Math.min(depthKm, DEPTH_TERM_TO_KM) - DEPTH_TERM_FROM_KM, 0)
                  + (slabPath == 0 ? 0 : slabPath * Math.log(Math.max(km, NEAREST_KM))),
          Math.hypot(row.get("phi"), tau()));
    }

    private double typeTerm(double mag) {
      double m = mag - (type == TectonicType.SLAB ? 6.5 : 6.3);
      return switch (type) {
        case CRUSTAL -> (reverse ? row.get("FR") : 0) + row.get("QC") * m * m + row.get("WC");
        case INTERFACE -> row.get("SI") + row.get("QI") * m * m + row.get("WI");
        case SLAB -> row.get("SS") + row.get("PS") * m + row.get("QS") * m * m + row.get("WS");
      };
    }

    private double tau() {
      return switch (type) {
        case CRUSTAL -> row.get("tauC");
        case INTERFACE -> row.get("tauI");
        case SLAB -> row.get("tauS");
      };
    }

    @Override
    public double siteTermLn(Ground ground) {
      return sites.termLn(ground.vs30());
    }
  }
}
