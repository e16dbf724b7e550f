package org.hazmap.displacement;

import java.util.Locale;

/** A style of faulting: the rakes within 45° of its own. One on a boundary is of both styles. */
public enum FaultStyle {
  REVERSE,
  STRIKE_SLIP,
  NORMAL;

  /** The rake is from −180° to 180°. */
  public boolean has(double rakeDeg) {
    return switch (this) {
      case REVERSE -> Math.abs(rakeDeg - 90) <= 45;
      case NORMAL -> Math.abs(rakeDeg + 90) <= 45;
      case STRIKE_SLIP -> Math.abs(Math.abs(rakeDeg) - 90) >= 45;
    };
  }

  public static FaultStyle of(double rakeDeg) {
    return STRIKE_SLIP.has(rakeDeg) ? STRIKE_SLIP : rakeDeg > 0 ? REVERSE : NORMAL;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
