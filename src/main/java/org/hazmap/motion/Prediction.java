package org.hazmap.motion;

import java.util.function.DoubleBinaryOperator;

/** A median and a sigma as functions of distance and depth, so that either can be swapped. */
public record Prediction(DoubleBinaryOperator median, DoubleBinaryOperator sigma)
    implements Attenuation {
  public static Prediction of(DoubleBinaryOperator median, double sigmaLn) {
    return new Prediction(median, (distanceKm, depthKm) -> sigmaLn);
  }

  @Override
  public double lnMedian(double distanceKm, double depthKm) {
    return median.applyAsDouble(distanceKm, depthKm);
  }

  @Override
  public double sigmaLn(double distanceKm, double depthKm) {
    return sigma.applyAsDouble(distanceKm, depthKm);
  }

  Prediction shifted(double lnFactor) {
    return lnFactor == 0
        ? this
        : new Prediction((distanceKm, depthKm) -> lnMedian(distanceKm, depthKm) + lnFactor, sigma);
  }
}
