package org.hazmap.compare;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a source or an input of B stands to A. */
public enum Status {
  ADDED,
  REMOVED,
  CHANGED,
  SAME;

  static Status of(@Nullable Object a, @Nullable Object b, boolean alike) {
    return a == null ? ADDED : b == null ? REMOVED : alike ? SAME : CHANGED;
  }

  /** As the tables give it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
