package org.hazmap.displacement.models;

/** The link function of the models' regressions for a chance. */
final class Logistic {
  private Logistic() {}

  static double of(double z) {
    return 1 / (1 + Math.exp(-z));
  }
}
