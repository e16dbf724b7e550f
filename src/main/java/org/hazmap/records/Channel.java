package org.hazmap.records;

import java.util.Locale;

/** A direction of recording. */
public enum Channel {
  NS,
  EW,
  UD;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
