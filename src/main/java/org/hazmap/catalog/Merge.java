package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.gis.Diagnostics;
import org.hazmap.gis.InputException;

/**
 * Joins files into one list, in which an earthquake stands as the first file to have it lists it.
 */
public final class Merge {
  private static final long JST_MILLIS = Clocks.JST.getTotalSeconds() * 1000L;

  private Merge() {}

  /** The events of all the files, in order of time. */
  public static List<Event> of(List<EventFile> files, Diagnostics diagnostics) {
    List<Event> merged = new ArrayList<>();
    for (EventFile file : files) {
      if (files.size() > 1) {
        file.warnOfAssumedClock(diagnostics);
      }
      merged.addAll(merged.isEmpty() ? file.events() : fresh(file, merged, diagnostics));
      merged.sort(Comparator.comparingLong(Event::epochMillis));
    }
    return merged;
  }

  private static List<Event> fresh(EventFile file, List<Event> known, Diagnostics diagnostics) {
    int[] twins = SameEvents.twins(known, file.events(), 0);
    long duplicates = paired(twins);
    for (long shift : new long[] {-JST_MILLIS, JST_MILLIS}) {
      long shifted = paired(SameEvents.twins(known, file.events(), shift));
      if (shifted > 2 * duplicates && shifted >= Math.min(3, Math.max(2, twins.length))) {
        throw new InputException(
            file.name(),
            shifted
                + " of its events are in an earlier file nine hours apart, so JST and UTC are mixed"
                + " up; give `time_zone` (--time-zone), or put JST or UTC in the header of the time"
                + " column");
      }
    }
    if (duplicates > 0) {
      diagnostics.warn(
          file.name()
              + ": "
              + duplicates
              + " of its "
              + Wording.count(twins.length, "event")
              + " were left out as duplicates of those in an earlier file");
    }
    return IntStream.range(0, twins.length)
        .filter(i -> twins[i] < 0)
        .mapToObj(file.events()::get)
        .toList();
  }

  private static long paired(int[] twins) {
    return Arrays.stream(twins).filter(twin -> twin >= 0).count();
  }
}
