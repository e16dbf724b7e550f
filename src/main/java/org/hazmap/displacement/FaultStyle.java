package org.hazmap.displacement;

import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;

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

  public Message label() {
    return switch (this) {
      case NORMAL -> PhraseMessage.STYLE_NORMAL.of();
      case REVERSE -> PhraseMessage.STYLE_REVERSE.of();
      case STRIKE_SLIP -> PhraseMessage.STYLE_STRIKE_SLIP.of();
    };
  }
}
