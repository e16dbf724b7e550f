package org.hazmap.records;

import java.util.Arrays;

/**
 * A linear oscillator with 5% damping. Its steps are exact for ground acceleration that is straight
 * between samples (Nigam and Jennings 1969).
 */
final class Oscillator {
  private static final double DAMPING = 0.05;

  /** A cubic through steps of this phase is within 2e-5 of a sine. */
  private static final double MOST_RADIANS_A_STEP = 0.3;

  private Oscillator() {}

  /**
   * The pseudo-acceleration, ω² times the relative displacement, from rest until a period after the
   * ground has stopped.
   */
  static History response(double[] ground, double stepS, double periodS) {
    double omega = 2 * Math.PI / periodS;
    int parts = (int) Math.ceil(omega * stepS / MOST_RADIANS_A_STEP);
    double partS = stepS / parts;
    double damped = omega * Math.sqrt(1 - DAMPING * DAMPING);
    double decay = Math.exp(-DAMPING * omega * partS);
    double cos = decay * Math.cos(damped * partS);
    double sin = decay * Math.sin(damped * partS) / damped;
    double[] padded = Arrays.copyOf(ground, ground.length + (int) (periodS / stepS) + 2);
    double[] values = new double[(padded.length - 1) * parts + 1];
    double[] slopes = new double[values.length];
    int n = 0;
    for (int i = 0; i + 1 < padded.length; i++) {
      double jerk = (padded[i + 1] - padded[i]) / stepS;
      for (int part = 0; part < parts; part++, n++) {
        // The response to a ramp is a ramp. What differs from it vibrates freely.
        double forced = 2 * DAMPING * jerk / omega - padded[i] - jerk * part * partS;
        double free = values[n] - forced;
        double freeSlope = slopes[n] + jerk;
        values[n + 1] =
            forced - jerk * partS + free * (cos + DAMPING * omega * sin) + freeSlope * sin;
        slopes[n + 1] =
            -jerk - free * omega * omega * sin + freeSlope * (cos - DAMPING * omega * sin);
      }
    }
    return new History(partS, values, slopes);
  }
}
