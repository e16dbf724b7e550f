package org.hazmap.source;

import java.util.function.DoubleSupplier;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** Magnitude from the size of a fault. L is in km and S in km². */
public enum Scaling {
  /** log L = 0.6 Mj − 2.9. */
  MATSUDA1975,
  /** log L = 0.6 Mj − 2.97. */
  TAKEMURA1998,
  /** S = 4.24e-11 √M0 (dyne·cm), with log M0 = 1.17 Mj + 17.72 (Takemura 1990). */
  IRIKURA2001,
  /** log L = 0.67 Mj − 3.07, for the eastern margin of the Sea of Japan. */
  OHTAKE2002,
  /** Mw = 5.08 + 1.16 log L: surface rupture length, all styles of faulting. */
  WELLS1994;

  /** The magnitude, on the relation's own scale. The width is asked for only if it is used. */
  public Magnitude magnitude(double lengthKm, DoubleSupplier widthKm) {
    double logLength = Math.log10(lengthKm);
    return switch (this) {
      case MATSUDA1975 -> mj((logLength + 2.9) / 0.6);
      case TAKEMURA1998 -> mj((logLength + 2.97) / 0.6);
      case IRIKURA2001 ->
          mj((2 * Math.log10(lengthKm * widthKm.getAsDouble() / 4.24e-11) - 17.72) / 1.17);
      case OHTAKE2002 -> mj((logLength + 3.07) / 0.67);
      case WELLS1994 -> new Magnitude(5.08 + 1.16 * logLength, MagnitudeScale.MW);
    };
  }

  private static Magnitude mj(double value) {
    return new Magnitude(value, MagnitudeScale.MJ);
  }

  /** The slip in one event: log D = 0.6 Mj − 4.0 (Matsuda 1975). */
  public static double slipPerEventM(Magnitude magnitude, TectonicType type) {
    return Math.pow(10, 0.6 * magnitude.on(MagnitudeScale.MJ, type) - 4.0);
  }
}
