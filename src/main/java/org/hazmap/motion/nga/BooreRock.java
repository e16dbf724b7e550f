package org.hazmap.motion.nga;

import java.util.function.IntToDoubleFunction;
import org.hazmap.motion.models.Coefficients;

/** The motion on 760 m/s, in g or cm/s, in the form that Boore's models of 2008 and 2014 share. */
record BooreRock(double sourceLn, double spreading, double perKm, double depthKm) {
  /**
   * Each model numbers six columns from its own first e: three mechanisms, and three in magnitude.
   */
  static BooreRock of(
      Coefficients row, int firstE, Mechanism mechanism, double mag, double morePerKm) {
    IntToDoubleFunction e = i -> row.get("e" + (firstE + i));
    double above = mag - row.get("Mh");
    double sourceLn =
        e.applyAsDouble(mechanism == Mechanism.REVERSE ? 2 : mechanism == Mechanism.NORMAL ? 1 : 0)
            + above
                * (above <= 0
                    ? e.applyAsDouble(3) + e.applyAsDouble(4) * above
                    : e.applyAsDouble(5));
    return new BooreRock(
        sourceLn,
        row.get("c1") + row.get("c2") * (mag - 4.5),
        row.get("c3") + morePerKm,
        row.get("h"));
  }

  double ln(double rjbKm) {
    double km = Math.sqrt(rjbKm * rjbKm + depthKm * depthKm);
    return sourceLn + spreading * Math.log(km) + perKm * (km - 1);
  }
}
