package org.hazmap.check;

import java.util.Locale;

/** What a finding is about. */
public enum FindingKind {
  INVALID,
  DUPLICATE,
  OVERLAP,
  GAP,
  SLIVER,
  UNCOVERED,
  FEW_EVENTS,
  ZERO_LENGTH,
  SELF_CROSSING,
  LENGTH,
  DIP_DIRECTION,
  IMPLAUSIBLE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
