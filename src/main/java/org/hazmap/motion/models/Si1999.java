package org.hazmap.motion.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Component;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Ground;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.Measure;
import org.hazmap.motion.PeriodInterpolation;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/**
 * Si and Midorikawa (1999), New attenuation relationships for peak ground acceleration and velocity
 * considering effects of fault type and site condition, J. Struct. Constr. Eng. AIJ 523, 63-70,
 * with the additions of HERP's national maps: saturated at Mw 8.3, corrected for anomalous
 * intensity, amplified by Vs30 and converted to JMA intensity.
 */
public final class Si1999 extends GroundMotionModel {
  private static final ByMeasure<Coefficients> RUPTURE_FORM =
      Coefficients.byMeasure(Coefficients.rows("si1999.csv", "rupture"));
  private static final ByMeasure<Coefficients> XEQ_FORM =
      Coefficients.byMeasure(Coefficients.rows("si1999.csv", "xeq"));
  private static final double SATURATION_MAG = 8.3;
  private static final double ENGINEERING_BEDROCK_VS30 = 400;
  private static final double TO_ENGINEERING_BEDROCK = 1.41;

  private final ByMeasure<Coefficients> table;
  private final Anomaly anomaly;
  private final IntensityRelation relation;

  public Si1999(DistanceMetric metric, Anomaly anomaly, IntensityRelation relation) {
    super(new Traits("si1999", MagnitudeScale.MW, metric, Component.LARGER, true, true));
    this.table = metric == DistanceMetric.RUPTURE ? RUPTURE_FORM : XEQ_FORM;
    this.anomaly = anomaly;
    this.relation = relation;
  }

  /** That of Fujimoto and Midorikawa (2006); unconfirmed. */
  @Override
  public Vs30Range vs30Range() {
    return new Vs30Range(100, 1500);
  }

  @Override
  public List<Message> unconfirmed() {
    List<Message> warnings = new ArrayList<>();
    if (metric() != DistanceMetric.RUPTURE) {
      warnings.add(MotionMessage.SI_XEQ_UNCONFIRMED.of());
    }
    if (anomaly.dependsOnSite() && !anomaly.everywhere()) {
      warnings.add(MotionMessage.SI_ANOMALY_UNCONFIRMED.of());
    }
    return warnings;
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return table
        .refusal(basis)
        .map(why -> MotionMessage.AND_INTENSITY.of(why))
        .or(() -> anomaly.refusal(type));
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    Conventions conventions = basis.isAcceleration() ? Conventions.PGA : Conventions.PGV;
    return table.<Equation>at(
        basis, row -> new Terms(row, type, conventions, anomaly), PeriodInterpolation::new);
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5.8, SATURATION_MAG, 0, 300, 120);
  }

  @Override
  public boolean inRange(TectonicType type, double mag, double distanceKm, double depthKm) {
    return super.inRange(type, mag, distanceKm, depthKm) && (mag >= 6.3 || distanceKm <= 100);
  }

  @Override
  public Message rangeText(TectonicType type) {
    return PhraseMessage.SI_RANGE.of(validity(type).text(MagnitudeScale.MW));
  }

  @Override
  public double[] depthBreaksKm() {
    return anomaly.depthBreaksKm();
  }

  @Override
  public Measure basis(Measure measure) {
    return measure.kind() == Measure.Kind.IJMA ? Measure.PGV : measure;
  }

  public IntensityRelation relation() {
    return relation;
  }

  @Override
  public double lnThresholdOfIntensity(double intensity) {
    return Equation.LN_10 * relation.log10Pgv(intensity);
  }

  @Override
  public boolean takesAmplification(Measure basis) {
    return basis.equals(Measure.PGV);
  }

  /** The anomalous-intensity coefficients of NIED (2009), in base-10 logarithms. */
  private enum Conventions {
    PGA(-8.1e-5, 2.0e-2, 0.13, 3.2, 7.06e-5),
    PGV(-4.021e-5, 9.905e-3, -0.012, 2.064, 4.28e-5);

    final double perTrenchKm;
    final double atTrench;
    final double farFromKm;
    final double farPower;
    final double perFrontKm;

    Conventions(
        double perTrenchKm,
        double atTrench,
        double farAt300Km,
        double farPower,
        double perFrontKm) {
      this.perTrenchKm = perTrenchKm;
      this.atTrench = atTrench;
      this.farFromKm = 300 * Math.pow(10, -farAt300Km / farPower);
      this.farPower = farPower;
      this.perFrontKm = perFrontKm;
    }
  }

  private record Terms(
      Coefficients row, TectonicType type, Conventions conventions, Anomaly anomaly)
      implements Equation {
    @Override
    public Prediction at(double mag) {
      double saturated = Math.min(mag, SATURATION_MAG);
      double source = LN_10 * (row.get("a") * saturated + row.get("d", type) + row.get("e"));
      double h = LN_10 * row.get("h");
      double k = LN_10 * row.get("k");
      double nearKm = row.get("c1") * Math.pow(10, 0.5 * saturated);
      double leastKm = nearKm > 0 ? 0 : NEAREST_KM;
      // The north-east correction's second factor, V2, makes up for slow decay far away.
      double farKm =
          anomaly.has(Anomaly.Term.NE) ? conventions.farFromKm : Double.POSITIVE_INFINITY;
      return Prediction.of(
          (km, depthKm) ->
              source
                  + h * depthKm
                  - Math.log(Math.max(km, leastKm) + nearKm)
                  - k * km
                  + (km > farKm ? conventions.farPower * Math.log(km / farKm) : 0),
          LN_10 * row.get("sigma_log10"));
    }

    /**
     * PGA is for soil, and 1.4 times that on rock. PGV is for 600 m/s and is amplified by Fujimoto
     * and Midorikawa (2006); on engineering bedrock HERP's maps round their 1.413 to 1.41.
     */
    @Override
    public double siteTermLn(Ground ground) {
      if (conventions == Conventions.PGA) {
        return ground.vs30() >= ENGINEERING_BEDROCK_VS30 ? -Math.log(1.4) : 0;
      }
      if (ground.amplification() > 0) {
        return Math.log(TO_ENGINEERING_BEDROCK * ground.amplification());
      }
      return ground.vs30() == ENGINEERING_BEDROCK_VS30
          ? Math.log(TO_ENGINEERING_BEDROCK)
          : LN_10 * 2.367 - 0.852 * Math.log(ground.vs30());
    }

    @Override
    public boolean anomalous() {
      return anomaly.dependsOnSite();
    }

    @Override
    public double anomalySlope(LonLat site) {
      if (anomaly.has(Anomaly.Term.NE)) {
        return LN_10 * (conventions.perTrenchKm * anomaly.trenchKm(site) + conventions.atTrench);
      }
      return anomaly.has(Anomaly.Term.SW)
          ? LN_10 * conventions.perFrontKm * anomaly.southwestFrontKm(ArcLine.SOUTHWEST_FRONT, site)
          : 0;
    }

    @Override
    public double anomalyDepthKm(double depthKm) {
      return anomaly.depthKm(depthKm);
    }
  }
}
