package org.hazmap.source;

import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** Rates at which a fault's earthquakes release the seismic moment that its slip builds up. */
public final class MomentBalance {
  private static final double RIGIDITY_PA = 3e10;
  private static final double FINE_STEP = 0.01;

  private MomentBalance() {}

  /** The moment built up, in N·m a year. */
  public static double momentRate(double areaKm2, double slipMmPerYear) {
    return RIGIDITY_PA * areaKm2 * 1e6 * slipMmPerYear * 1e-3;
  }

  /** The mean moment of an event in N·m: log M0 = 1.5 Mw + 9.05 (Hanks and Kanamori 1979). */
  public static double meanMoment(Magnitudes mags, TectonicType type) {
    return mags.mean(mag -> Math.pow(10, 1.5 * mag.on(MagnitudeScale.MW, type) + 9.05));
  }

  /** The moment that a law releases from magnitude 0 to mmin, for each event from mmin to mmax. */
  public static double momentBelow(
      MagnitudeLaw law, MagnitudeScale scale, TectonicType type, double mmin, double mmax) {
    double events = law.between(0, mmin) / law.between(mmin, mmax);
    return events > 0 ? events * meanMoment(law.binned(scale, 0, mmin, FINE_STEP), type) : 0;
  }
}
