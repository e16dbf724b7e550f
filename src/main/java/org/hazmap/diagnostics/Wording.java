package org.hazmap.diagnostics;

import java.util.List;
import java.util.stream.Stream;

/** Phrases that messages share. */
public final class Wording {
  private static final int FEW = 10;

  private Wording() {}

  /** The first few items, and how many more there are. */
  public static Message firstFew(Stream<String> items, int total) {
    List<String> few = items.limit(FEW).toList();
    return total > FEW
        ? PhraseMessage.LISTED_AND_MORE.of(few, total - FEW)
        : PhraseMessage.LISTED.of(few);
  }

  /** Such as "a and b and c", of at least one item. */
  public static Object joined(Stream<?> items) {
    return items
        .map(Object.class::cast)
        .reduce((some, next) -> PhraseMessage.BOTH.of(some, next))
        .orElseThrow();
  }

  /** In Japanese it is the bare number, for which each wording has its own counter. */
  public static Message count(long count, String noun) {
    return PhraseMessage.COUNT.of(count, noun + (count == 1 ? "" : "s"));
  }
}
