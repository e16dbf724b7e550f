package org.hazmap.hazard.table;

import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.motion.Attenuation;

/**
 * The depths at which tables are computed for ruptures at many depths. They lie close enough for
 * the median to move by under 3% between them, and on both sides of a model's jumps.
 */
record DepthNodes(double stepKm, double stepLn, double[] breaksKm) {
  /** The slope in depth is probed over 1 km from each of these, clear of every model's jumps. */
  private static final double[] PROBE_DEPTHS_KM = {3, 11, 22, 45};

  /** Any distance serves, as the depth term does not depend on it. */
  private static final double PROBE_KM = 100;

  private static final double COARSEST_KM = 2.5;
  private static final double MOST_STEP_LN = 0.027;
  private static final double BESIDE_KM = 1e-6;

  static DepthNodes of(MotionByMeasure byMeasure, int measures) {
    double slope = 0;

    for (int measure = 0; measure < measures; measure++) {
      MotionByMagnitude byMagnitude = byMeasure.of(measure);
      for (int m = 0; m < byMagnitude.size(); m++) {
        Attenuation attenuation = byMagnitude.attenuation(m);
        for (double depthKm : PROBE_DEPTHS_KM) {
          slope =
              Math.max(
                  slope,
                  Math.abs(
                      attenuation.lnMedian(PROBE_KM, depthKm + 1)
                          - attenuation.lnMedian(PROBE_KM, depthKm)));
        }
      }
    }
    double stepKm = COARSEST_KM;
    while (slope * stepKm > MOST_STEP_LN) {
      stepKm /= 2;
    }

    return new DepthNodes(stepKm, stepKm * slope, byMeasure.key().motion().depthBreaksKm());
  }

  /** The node at or above a depth. */
  double above(double depthKm) {
    double nodeKm = Math.floor(depthKm / stepKm) * stepKm;
    for (double breakKm : breaksKm) {
      if (breakKm >= nodeKm && breakKm <= depthKm) {
        nodeKm = Math.min(depthKm, breakKm + BESIDE_KM);
      }
    }
    return nodeKm;
  }

  /** The node at or below a depth. */
  double below(double depthKm) {
    double nodeKm = Math.ceil(depthKm / stepKm) * stepKm;
    for (double breakKm : breaksKm) {
      if (breakKm <= nodeKm && breakKm >= depthKm) {
        nodeKm = Math.max(depthKm, breakKm - BESIDE_KM);
      }
    }
    return nodeKm;
  }
}
