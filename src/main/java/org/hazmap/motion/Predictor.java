package org.hazmap.motion;

import org.hazmap.geo.LonLat;

/**
 * One measure for one kind of earthquake. The whole ln median is {@link Attenuation#lnMedian} +
 * {@link #siteTermLn} + {@link #anomalySlope} × {@link #anomalyDepthKm}. Sigma never depends on the
 * site.
 */
public interface Predictor {
  /** Does all the work that depends on the magnitude alone, which is on the model's own scale. */
  Attenuation at(double mag);

  /**
   * The motion with its site term, but not the anomaly. It is all that a {@link CoupledEquation}
   * gives.
   */
  default Forecast at(double mag, Ground ground) {
    Attenuation attenuation = at(mag);
    double siteLn = siteTermLn(ground);
    return rupture ->
        new Lognormal(
            attenuation.lnMedian(rupture.rrupKm(), rupture.focalDepthKm()) + siteLn,
            attenuation.sigmaLn(rupture.rrupKm(), rupture.focalDepthKm()));
  }

  default double siteTermLn(Ground ground) {
    return 0;
  }

  /** Whether the anomalous-intensity term can differ from 0. */
  default boolean anomalous() {
    return false;
  }

  /** The site's part of the anomalous-intensity term, in ln units per km. */
  default double anomalySlope(LonLat site) {
    return 0;
  }

  /** The earthquake's part of the anomalous-intensity term. */
  default double anomalyDepthKm(double depthKm) {
    return 0;
  }
}
