package org.hazmap.displacement;

/** The moment magnitudes that a model was fitted to, both ends included. */
public record MagnitudeRange(double least, double most) {
  private static final double ROUNDING = 1e-9;

  boolean has(double mw) {
    return mw >= least - ROUNDING && mw <= most + ROUNDING;
  }

  String text() {
    return "Mw " + least + " to " + most;
  }
}
