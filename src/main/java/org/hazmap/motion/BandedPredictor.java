package org.hazmap.motion;

import java.util.List;
import org.hazmap.geo.LonLat;

/** An entry's predictor: the first band that holds a magnitude serves it, or else the entry. */
record BandedPredictor(AdjustedModel.Bound entry, List<Band> bands) implements Predictor {
  record Band(double leastMag, double mostMag, AdjustedModel.Bound bound) {}

  @Override
  public Attenuation at(double mag) {
    return bound(mag).at(mag);
  }

  @Override
  public Forecast at(double mag, Ground ground) {
    return bound(mag).at(mag, ground);
  }

  private AdjustedModel.Bound bound(double mag) {
    for (Band band : bands) {
      if (Validity.within(mag, band.leastMag, band.mostMag)) {
        return band.bound;
      }
    }
    return entry;
  }

  @Override
  public double siteTermLn(Ground ground) {
    return entry.equation().siteTermLn(ground);
  }

  @Override
  public boolean anomalous() {
    return entry.equation().anomalous();
  }

  @Override
  public double anomalySlope(LonLat site) {
    return entry.equation().anomalySlope(site);
  }

  @Override
  public double anomalyDepthKm(double depthKm) {
    return entry.equation().anomalyDepthKm(depthKm);
  }
}
