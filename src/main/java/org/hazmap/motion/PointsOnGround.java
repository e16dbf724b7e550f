package org.hazmap.motion;

import org.hazmap.geo.RuptureView;

/** A coupled predictor for points alone and on one ground, where one distance is enough again. */
record PointsOnGround(Predictor coupled, Ground ground, double rakeDeg) implements Predictor {
  @Override
  public Attenuation at(double mag) {
    Forecast forecast = coupled.at(mag, ground);
    return new Prediction(
        (km, depthKm) -> forecast.of(RuptureView.ofPoint(km, depthKm, rakeDeg)).lnMedian(),
        (km, depthKm) -> forecast.of(RuptureView.ofPoint(km, depthKm, rakeDeg)).sigmaLn());
  }
}
