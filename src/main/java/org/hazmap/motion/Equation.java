package org.hazmap.motion;

/**
 * A model's own predictor. Each is a record of just what its predictions depend on, so that equal
 * equations can share one table in the kernel.
 */
public interface Equation extends Predictor {
  double LN_10 = Math.log(10);

  /** Terms in the logarithm of distance take anything nearer as this. */
  double NEAREST_KM = 0.1;

  @Override
  Prediction at(double mag);
}
