package org.hazmap.diagnostics;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Phrases that messages share. */
public final class Wording {
  private static final int FEW = 10;

  private Wording() {}

  /** The first few items, and how many more there are. */
  public static String firstFew(Stream<String> items, int total) {
    return items.limit(FEW).collect(Collectors.joining(", "))
        + (total > FEW ? " and " + (total - FEW) + " more" : "");
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
