package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Wording;

/**
 * Finds earthquakes that one file lists more than once, as several agencies give them. Real
 * doublets look the same, but are no more common seconds apart than they are minutes apart.
 */
final class Repeats {
  private static final long CONTROL_MILLIS = 3 * Event.MINUTE_MILLIS;
  private static final int LEAST_PAIRS = 3;

  private Repeats() {}

  /** The file's events, each earthquake as its first row gives it. */
  static List<Event> without(EventFile file, Diagnostics diagnostics) {
    List<Event> timed = inOrder(file.events().stream().filter(Event::hasTimeOfDay));
    int[] twins = SameEvents.CLOSE.earlierTwins(timed, 0);
    if (!beyondChance(twins, SameEvents.CLOSE.earlierTwins(timed, -CONTROL_MILLIS))) {
      twins = inseparable(timed);
    }
    Map<Event, Event> earliest = new HashMap<>();
    for (int i = 0; i < twins.length; i++) {
      if (twins[i] >= 0) {
        earliest.put(timed.get(i), earliest.computeIfAbsent(timed.get(twins[i]), event -> event));
      }
    }
    Set<Event> seen = new HashSet<>();
    List<Event> kept = new ArrayList<>();
    List<Event> repeats = new ArrayList<>();
    for (Event event : file.events()) {
      Event earthquake = earliest.get(event);
      (earthquake == null || seen.add(earthquake) ? kept : repeats).add(event);
    }
    if (!repeats.isEmpty()) {
      diagnostics.warn(
          CatalogMessage.DUPLICATES_IN_FILE
              .of(
                  Wording.count(repeats.size(), "event"),
                  Wording.firstFew(repeats.stream().map(Event::label), repeats.size()))
              .at(file.name()));
    }
    warnOfLikelyPairs(inOrder(kept.stream()), file, diagnostics);
    return kept;
  }

  /** Two times that are both listed to the minute only may be most of a minute apart. */
  private static int[] inseparable(List<Event> timed) {
    int[] twins = SameEvents.INSEPARABLE.earlierTwins(timed, 0);
    Arrays.setAll(
        twins,
        i ->
            twins[i] >= 0 && timed.get(i).spanMillis() > 0 && timed.get(twins[i]).spanMillis() > 0
                ? -1
                : twins[i]);
    return twins;
  }

  /** Pairs too loose to merge, as those of one date are, may as well be aftershocks. */
  private static void warnOfLikelyPairs(
      List<Event> events, EventFile file, Diagnostics diagnostics) {
    int[] twins = SameEvents.USUAL.earlierTwins(events, 0);
    if (20 * pairs(twins) >= events.size()
        && beyondChance(twins, SameEvents.USUAL.earlierTwins(events, -Event.DAY_MILLIS))) {
      Stream<String> labels =
          IntStream.range(0, twins.length)
              .filter(i -> twins[i] >= 0)
              .mapToObj(i -> events.get(i).label());
      diagnostics.warn(
          CatalogMessage.LIKELY_DUPLICATES
              .of(pairs(twins), Wording.firstFew(labels, pairs(twins)))
              .at(file.name()));
    }
  }

  private static boolean beyondChance(int[] twins, int[] control) {
    return pairs(twins) >= LEAST_PAIRS
        && pairs(twins) > 3 * pairs(control) + 4 * Math.sqrt(pairs(control));
  }

  private static int pairs(int[] twins) {
    return (int) Arrays.stream(twins).filter(twin -> twin >= 0).count();
  }

  private static List<Event> inOrder(Stream<Event> events) {
    return events.sorted(Comparator.comparingLong(Event::epochMillis)).toList();
  }
}
