package org.hazmap.motion.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.LonLat;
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
 * Morikawa and Fujiwara (2013), A new ground motion prediction equation for Japan applicable up to
 * M9 mega-earthquake, J. Disaster Res. 8(5), 878-888: the model that is quadratic in magnitude,
 * with the site and anomalous-intensity terms as NIED uses them. For intensity it predicts
 * 10^(I/2).
 */
public final class Morikawa2013 extends GroundMotionModel {
  private static final ByMeasure<Coefficients> TABLE =
      Coefficients.byMeasure(Coefficients.rows("morikawa2013.csv"));
  private static final double SATURATION_MAG = 8.2;

  private final Anomaly anomaly;
  private final Interpolated interpolated;

  public Morikawa2013(Anomaly anomaly, Interpolated interpolated) {
    super(Traits.usual("morikawa2013", Component.VECTOR));
    this.anomaly = anomaly;
    this.interpolated = interpolated;
  }

  @Override
  public boolean usesZ1400() {
    return true;
  }

  @Override
  public List<Message> unconfirmed() {
    List<Message> warnings = new ArrayList<>();
    warnings.add(MotionMessage.MORIKAWA_COMPONENT_UNCONFIRMED.of());
    if (anomaly.dependsOnSite() && !anomaly.everywhere()) {
      warnings.add(
          MotionMessage.MORIKAWA_ANOMALY_RULES.of(
              anomaly.has(Anomaly.Term.NE)
                  ? MotionMessage.MORIKAWA_NE_RULE.of()
                  : MotionMessage.MORIKAWA_SW_RULE.of()));
    }
    return warnings;
  }

  @Override
  public Optional<Message> refusal(Measure basis, TectonicType type) {
    return TABLE.refusal(basis).or(() -> anomaly.refusal(type));
  }

  @Override
  public Equation equation(Measure basis, TectonicType type, double rakeDeg) {
    return interpolated.equation(
        TABLE, basis, row -> new Terms(row, type, SiteTerms.of(row), anomaly));
  }

  @Override
  public Validity validity(TectonicType type) {
    return new Validity(5.5, 9, 0, 200, Validity.UNLIMITED);
  }

  @Override
  public double[] depthBreaksKm() {
    return anomaly.depthBreaksKm();
  }

  private record SiteTerms(
      double pd,
      double leastDepthM,
      double ps,
      double mostVs30,
      double referenceVs30,
      double gammaNe,
      double gammaSw) {
    static SiteTerms of(Coefficients row) {
      return new SiteTerms(
          row.get("pd"),
          row.get("Dlmin_m"),
          row.get("ps"),
          row.get("Vsmax_mps"),
          row.get("V0_mps"),
          row.get("gamma_NE"),
          row.get("gamma_SW"));
    }
  }

  private record Terms(Coefficients row, TectonicType type, SiteTerms sites, Anomaly anomaly)
      implements Equation {
    @Override
    public Prediction at(double mag) {
      double m = Math.min(mag, SATURATION_MAG);
      double source = LN_10 * (row.get("a") * (m - 16) * (m - 16) + row.get("c", type));
      double b = LN_10 * row.get("b", type);
      double nearKm = row.get("d") * Math.pow(10, 0.5 * m);
      double philippine = anomaly.has(Anomaly.Term.PH) ? LN_10 * row.get("PH") : 0;
      double philippineToKm = anomaly.philippineToKm();
      return Prediction.of(
          (km, depthKm) ->
              source + b * km - Math.log(km + nearKm) + (depthKm < philippineToKm ? philippine : 0),
          LN_10 * row.get("sigma_log10"));
    }

    @Override
    public double siteTermLn(Ground ground) {
      return sites.pd
              * Math.log(Math.max(sites.leastDepthM, ground.z1400M()) / Ground.DEFAULT_Z1400_M)
          + sites.ps * Math.log(Math.min(sites.mostVs30, ground.vs30()) / sites.referenceVs30);
    }

    @Override
    public boolean anomalous() {
      return anomaly.dependsOnSite();
    }

    @Override
    public double anomalySlope(LonLat site) {
      if (anomaly.has(Anomaly.Term.NE)) {
        return LN_10 * sites.gammaNe * anomaly.northeastFrontKm(site);
      }
      return anomaly.has(Anomaly.Term.SW)
          ? LN_10 * sites.gammaSw * anomaly.southwestFrontKm(ArcLine.PHILIPPINE_FRONT, site)
          : 0;
    }

    @Override
    public double anomalyDepthKm(double depthKm) {
      return anomaly.depthKm(depthKm);
    }
  }
}
