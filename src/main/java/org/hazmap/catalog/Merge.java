package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Wording;

/** Joins files into one list. An earthquake stands as the first file that has it lists it. */
public final class Merge {
  private static final long HOUR_MILLIS = 3_600_000;

  /** Fewer pairs an hour apart than this could be chance. */
  private static final int LEAST_SUMMER_PAIRS = 10;

  private Merge() {}

  /** The events of the earlier files, and of one more, that have no twin on the other side. */
  private record Unpaired(List<Event> known, List<Event> fresh) {
    Unpaired after(SameEvents rule, long shiftMillis) {
      int[] twins = rule.twins(known, fresh, shiftMillis);
      BitSet taken = new BitSet();
      Arrays.stream(twins).filter(twin -> twin >= 0).forEach(taken::set);
      return new Unpaired(
          IntStream.range(0, known.size()).filter(i -> !taken.get(i)).mapToObj(known::get).toList(),
          IntStream.range(0, twins.length).filter(i -> twins[i] < 0).mapToObj(fresh::get).toList());
    }

    int pairsSince(Unpaired before) {
      return before.fresh.size() - fresh.size();
    }
  }

  /** The events of all the files, in order of time. */
  public static List<Event> of(List<EventFile> files, Diagnostics diagnostics) {
    List<Event> merged = new ArrayList<>();
    for (EventFile file : files) {
      if (files.size() > 1) {
        file.warnOfAssumedClock(diagnostics);
      }
      List<Event> events = Repeats.without(file, diagnostics);
      merged.addAll(
          merged.isEmpty() ? events : fresh(file, new Unpaired(merged, events), diagnostics));
      merged.sort(Comparator.comparingLong(Event::epochMillis));
    }
    return merged;
  }

  private static List<Event> fresh(EventFile file, Unpaired all, Diagnostics diagnostics) {
    Unpaired rest = all.after(SameEvents.USUAL, 0);
    refuseMixedClocks(file, all, rest.pairsSince(all));
    // A bare date on the other of JST and UTC is a day out for three events in eight.
    for (long shift : new long[] {-9 * HOUR_MILLIS, 9 * HOUR_MILLIS}) {
      Unpaired shifted = rest.after(SameEvents.STRICT, shift);
      int pairs = shifted.pairsSince(rest);
      if (pairs >= 3 && pairs > 3 * rest.after(SameEvents.STRICT, -3 * shift).pairsSince(rest)) {
        diagnostics.warn(CatalogMessage.OTHER_CLOCK_DUPLICATES.of(pairs).at(file.name()));
        rest = shifted;
      }
    }
    // Software that applies another country's summer time moves half of each year by an hour.
    for (long shift : new long[] {-HOUR_MILLIS, HOUR_MILLIS}) {
      Unpaired shifted = rest.after(SameEvents.STRICT, shift);
      int pairs = shifted.pairsSince(rest);
      if (pairs >= LEAST_SUMMER_PAIRS
          && pairs > 3 * rest.after(SameEvents.STRICT, shift / 2).pairsSince(rest)) {
        diagnostics.warn(CatalogMessage.SUMMER_TIME_DUPLICATES.of(pairs).at(file.name()));
        rest = shifted;
      }
    }
    if (rest.pairsSince(all) > 0) {
      diagnostics.warn(
          CatalogMessage.DUPLICATES_BETWEEN_FILES
              .of(rest.pairsSince(all), Wording.count(file.events().size(), "event"))
              .at(file.name()));
    }
    return rest.fresh();
  }

  private static void refuseMixedClocks(EventFile file, Unpaired all, int duplicates) {
    for (long shift : new long[] {-9 * HOUR_MILLIS, 9 * HOUR_MILLIS}) {
      int pairs = all.after(SameEvents.USUAL, shift).pairsSince(all);
      int byChance = all.after(SameEvents.USUAL, shift / 2).pairsSince(all);
      if (pairs >= 3 && pairs > 2 * duplicates && pairs > 3 * byChance + 4 * Math.sqrt(byChance)) {
        throw new InputException(file.name(), CatalogMessage.TIME_ZONES_MIXED.of(pairs));
      }
    }
  }
}
