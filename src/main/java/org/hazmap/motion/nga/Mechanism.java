package org.hazmap.motion.nga;

import org.hazmap.motion.models.Coefficients;

/** The kinds of earthquake that these models tell apart. */
public enum Mechanism {
  STRIKE_SLIP,
  REVERSE,
  NORMAL,
  INTERFACE,
  SLAB;

  /** Strike-slip is within 30° of horizontal, as in the NGA database. */
  static Mechanism ofRake(double rakeDeg) {
    double rake = Math.IEEEremainder(rakeDeg, 360);
    if (Math.abs(rake) <= 30 || Math.abs(rake) >= 150) {
      return STRIKE_SLIP;
    }
    return rake > 0 ? REVERSE : NORMAL;
  }

  /** Chiou and Youngs count normal-oblique slip as strike-slip. */
  static Mechanism ofRakeByChiou(double rakeDeg) {
    double rake = Math.IEEEremainder(rakeDeg, 360);
    if (rake >= 30 && rake <= 150) {
      return REVERSE;
    }
    return rake >= -120 && rake <= -60 ? NORMAL : STRIKE_SLIP;
  }

  /** The value of a coefficient with a column for each type, such as {@code c1_slab}. */
  double of(Coefficients row, String symbol) {
    return row.get(symbol + (this == SLAB ? "_slab" : "_interface"));
  }
}
