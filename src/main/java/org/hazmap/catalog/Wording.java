package org.hazmap.catalog;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Phrases that the messages about catalogues share. */
final class Wording {
  private static final int FEW = 10;

  private Wording() {}

  /** The first few items, and how many more there are. */
  static String firstFew(Stream<String> items, int total) {
    return items.limit(FEW).collect(Collectors.joining(", "))
        + (total > FEW ? " and " + (total - FEW) + " more" : "");
  }

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
