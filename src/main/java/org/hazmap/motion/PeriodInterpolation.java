package org.hazmap.motion;

import org.hazmap.geo.LonLat;

/** The equation for a period between two of a model's own, with the longer one's share. */
public record PeriodInterpolation(Equation shorter, Equation longer, double share)
    implements Equation {
  private double mix(double atShorter, double atLonger) {
    return atShorter + share * (atLonger - atShorter);
  }

  @Override
  public Prediction at(double mag) {
    Prediction a = shorter.at(mag);
    Prediction b = longer.at(mag);
    return new Prediction(
        (km, depthKm) -> mix(a.lnMedian(km, depthKm), b.lnMedian(km, depthKm)),
        (km, depthKm) -> mix(a.sigmaLn(km, depthKm), b.sigmaLn(km, depthKm)));
  }

  @Override
  public Forecast at(double mag, Ground ground) {
    Forecast atShorter = shorter.at(mag, ground);
    Forecast atLonger = longer.at(mag, ground);
    return rupture -> {
      Lognormal a = atShorter.of(rupture);
      Lognormal b = atLonger.of(rupture);
      return new Lognormal(mix(a.lnMedian(), b.lnMedian()), mix(a.sigmaLn(), b.sigmaLn()));
    };
  }

  @Override
  public double siteTermLn(Ground ground) {
    return mix(shorter.siteTermLn(ground), longer.siteTermLn(ground));
  }

  @Override
  public boolean anomalous() {
    return shorter.anomalous();
  }

  @Override
  public double anomalySlope(LonLat site) {
    return mix(shorter.anomalySlope(site), longer.anomalySlope(site));
  }

  @Override
  public double anomalyDepthKm(double depthKm) {
    return shorter.anomalyDepthKm(depthKm);
  }
}
