package org.hazmap.check;

import java.util.Locale;

/** An error makes {@code check} exit with 1; a warning may well be intended. */
public enum Severity {
  ERROR,
  WARNING;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
