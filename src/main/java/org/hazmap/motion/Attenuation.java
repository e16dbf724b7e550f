package org.hazmap.motion;

/** The motion from one magnitude, without the site and anomaly terms. Finite at distance 0. */
public interface Attenuation {
  double lnMedian(double distanceKm, double depthKm);

  double sigmaLn(double distanceKm, double depthKm);
}
