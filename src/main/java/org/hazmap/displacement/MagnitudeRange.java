package org.hazmap.displacement;

import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;

/** The moment magnitudes that a model was fitted to, both ends included. */
public record MagnitudeRange(double least, double most) {
  private static final double ROUNDING = 1e-9;

  boolean has(double mw) {
    return mw >= least - ROUNDING && mw <= most + ROUNDING;
  }

  Message text() {
    return PhraseMessage.MAGNITUDES.of("Mw", Double.toString(least), Double.toString(most));
  }
}
