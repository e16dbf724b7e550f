package org.hazmap.motion.models;

import java.util.Optional;
import java.util.Set;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.CoupledEquation;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Need;
import org.hazmap.motion.PeriodInterpolation;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/**
 * Sadigh et al. (1997), Attenuation relationships for shallow crustal earthquakes based on
 * California strong motion data, SRL 68(1), 180-189, for rock and, if asked, for deep soil. The
 * PEER test cases use it.
 */
public final class Sadigh1997 extends GroundMotionModel {
  private static final ByMeasure<Coefficients> SMALL =
      Coefficients.byMeasure(Coefficients.rows("sadigh1997.csv", "small"));
  private static final ByMeasure<Coefficients> LARGE =
      Coefficients.byMeasure(Coefficients.rows("sadigh1997.csv", "large"));

  /** Above this the term in (8.5 − M)^2.5 is undefined. */
  private static final double LARGEST_MAG = 8.5;

  /** The paper gives no speed for its deep soil; this is OpenQuake's limit. */
  public static final double SOIL_TO_VS30 = 750;

  private static final ByMeasure<Coefficients> SOIL =
      Coefficients.byMeasure(Coefficients.rows("sadigh1997-soil.csv"));

  private final boolean deepSoil;

  /** With deep soil, Vs30 picks the equation; without, all ground is rock. */
  public Sadigh1997(boolean deepSoil) {
    super(
        new Traits(
            "sadigh1997",
            MagnitudeScale.MW,
            DistanceMetric.RUPTURE,
            Component.GEOMETRIC_MEAN,
            deepSoil,
            false));
    this.deepSoil = deepSoil;
  }

  @Override
  public Set<Need> needs() {
    return deepSoil ? Set.of(Need.RRUP, Need.RAKE, Need.VS30) : Set.of();
  }

  /** Its rock sites are soft rock, class C or harder. */
  @Override
  public Vs30Range vs30Range() {
    return new Vs30Range(deepSoil ? 0 : 500, Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return (deepSoil ? SOIL : SMALL).refusal(basis);
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    boolean reverse = rakeDeg >= 45 && rakeDeg <= 135;
    Equation rock =
        new BySize(
            SMALL.<Equation>at(basis, row -> new Terms(row, reverse), PeriodInterpolation::new),
            LARGE.<Equation>at(basis, row -> new Terms(row, reverse), PeriodInterpolation::new));
    return deepSoil
        ? new ByGround(
            rock,
            SOIL.<Equation>at(basis, row -> new SoilTerms(row, reverse), PeriodInterpolation::new))
        : rock;
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5, 8, 0, 100, Validity.UNLIMITED);
  }

  @Override
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return type == TectonicType.CRUSTAL && super.inRange(type, mag, distanceKm, depthKm);
  }

  @Override
  public Message rangeText(TectonicType type) {
    return PhraseMessage.CRUSTAL_ONLY.of(validity(type).text(MagnitudeScale.MW));
  }

  private record ByGround(Equation rock, Equation soil) implements CoupledEquation {
    @Override
    public Forecast at(double mag, Ground ground) {
      return (ground.vs30() > SOIL_TO_VS30 ? rock : soil).at(mag, ground);
    }
  }

  private record SoilTerms(Coefficients row, boolean reverse) implements Equation {
    @Override
    public Prediction at(double mag) {
      double held = Math.min(mag, LARGEST_MAG);
      double source =
          (reverse ? -1.92 + row.get("c6_reverse") : -2.17 + row.get("c6_strike_slip"))
              + held
              + row.get("c7") * Math.pow(LARGEST_MAG - held, 2.5)
              + Math.log(Measure.G_CM_S2);
      double nearKm =
          mag <= 6.5 ? 2.1863 * Math.exp(0.32 * held) : 0.3825 * Math.exp(0.5882 * held);
      return Prediction.of(
          (km, depthKm) -> source - 1.7 * Math.log(km + nearKm),
          row.get("sigma0") - 0.16 * Math.min(mag, 7));
    }
  }

  private record BySize(Equation small, Equation large) implements Equation {
    @Override
    public Prediction at(double mag) {
      return mag <= 6.5 ? small.at(mag) : large.at(Math.min(mag, LARGEST_MAG));
    }
  }

  private record Terms(Coefficients row, boolean reverse) implements Equation {
    @Override
    public Prediction at(double mag) {
      double source =
          row.get("c1")
              + row.get("c2") * mag
              + row.get("c3") * Math.pow(LARGEST_MAG - mag, 2.5)
              + Math.log(Measure.G_CM_S2 * (reverse ? 1.2 : 1));
      double nearKm = Math.exp(row.get("c5") + row.get("c6") * mag);
      double c4 = row.get("c4");
      double c7 = row.get("c7");
      return Prediction.of(
          (km, depthKm) ->
              source + c4 * Math.log(km + nearKm) + (c7 == 0 ? 0 : c7 * Math.log(km + 2)),
          mag <= 7.21 ? row.get("sigma0") + row.get("sigma_slope") * mag : row.get("sigma_floor"));
    }
  }
}
