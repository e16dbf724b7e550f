package org.hazmap.quake;

/** A magnitude that knows its scale, so that Mj and Mw cannot be mistaken for each other. */
public record Magnitude(double value, MagnitudeScale scale) {
  /**
   * The value on a scale. For crustal events Mw = 0.78 Mj + 1.08, from log M0 = 1.17 Mj + 17.72
   * (Takemura 1990); for the others the two are taken as equal.
   */
  public double on(MagnitudeScale wanted, TectonicType type) {
    if (wanted == scale || type != TectonicType.CRUSTAL) {
      return value;
    }
    return wanted == MagnitudeScale.MW ? 0.78 * value + 1.08 : (value - 1.08) / 0.78;
  }
}
