package org.hazmap.displacement;

/** One way for a site to slip: its chance per event, and the slip as a scale times a factor. */
record Term(double weight, double lnScaleM, Tail factor, boolean inRange) {
  double chance(double lnLevelM) {
    return weight * factor.above(lnLevelM - lnScaleM);
  }
}
