package org.hazmap.motion.models;

import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.PeriodInterpolation;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.TectonicType;

/**
 * Kanno et al. (2006), A new attenuation relation for strong ground motion in Japan based on
 * recorded data, BSSA 96(3), 879-897, without its term for north-east Japan. Depth alone picks the
 * equation, so the median jumps at 30 km.
 */
public final class Kanno2006 extends GroundMotionModel {
  private static final ByMeasure<Coefficients> TABLE =
      Coefficients.byMeasure(Coefficients.rows("kanno2006.csv"));
  private static final double SHALLOW_TO_KM = 30;

  public Kanno2006() {
    super(Traits.usual("kanno2006", Component.VECTOR));
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return TABLE.refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    return TABLE.<Equation>at(
        basis, row -> new Terms(row, row.get("p"), row.get("q")), PeriodInterpolation::new);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5.5, 8.2, 0, Validity.UNLIMITED, Validity.UNLIMITED);
  }

  @Override
  public double[] depthBreaksKm() {
    return new double[] {SHALLOW_TO_KM};
  }

  private record Terms(Coefficients row, double p, double q) implements Equation {
    @Override
    public Prediction at(double mag) {
      double shallow = LN_10 * (row.get("a1") * mag + row.get("c1"));
      double deep = LN_10 * (row.get("a2") * mag + row.get("c2"));
      double b1 = LN_10 * row.get("b1");
      double b2 = LN_10 * row.get("b2");
      double nearKm = row.get("d1") * Math.pow(10, 0.5 * mag);
      double sigma1 = LN_10 * row.get("sigma1_log10");
      double sigma2 = LN_10 * row.get("sigma2_log10");
      return new Prediction(
          (km, depthKm) ->
              depthKm <= SHALLOW_TO_KM
                  ? shallow + b1 * km - Math.log(km + nearKm)
                  : deep + b2 * km - Math.log(Math.max(km, NEAREST_KM)),
          (km, depthKm) -> depthKm <= SHALLOW_TO_KM ? sigma1 : sigma2);
    }

    @Override
    public double siteTermLn(Ground ground) {
      return p * Math.log(ground.vs30()) + LN_10 * q;
    }
  }
}
