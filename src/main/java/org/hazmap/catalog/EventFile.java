package org.hazmap.catalog;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Wording;
import org.hazmap.quake.MagnitudeScale;

/**
 * The events of one catalogue file, in the file's order. There is at least one.
 *
 * @param format what the file was recognised as
 * @param leftOut the number of rows that gave no event
 * @param clockAssumed whether some times name no time zone and nothing else gave one
 * @param magTypes the number of events by listed kind of magnitude, where the file lists it
 */
public record EventFile(
    String name,
    String format,
    List<Event> events,
    int leftOut,
    boolean clockAssumed,
    Map<String, Integer> magTypes) {

  /**
   * What the user says of the files.
   *
   * @param clock the time zone of times for which neither the row nor the format gives one
   * @param scale picks among several columns of magnitudes
   */
  public record Hints(Optional<ZoneOffset> clock, Optional<MagnitudeScale> scale) {
    public static final Hints NONE = new Hints(Optional.empty(), Optional.empty());
  }

  public int firstYear() {
    return events.stream().mapToInt(Event::year).min().orElseThrow();
  }

  public int lastYear() {
    return events.stream().mapToInt(Event::year).max().orElseThrow();
  }

  /** The format, time zone, events and years, in one line. */
  public String describe() {
    String clocks =
        events.stream()
            .map(Event::clock)
            .distinct()
            .map(Clocks::label)
            .collect(Collectors.joining(" and "));
    return name
        + ": "
        + format
        + ", times in "
        + clocks
        + (clockAssumed ? " (assumed), " : ", ")
        + Wording.count(events.size(), "event")
        + " of "
        + firstYear()
        + "-"
        + lastYear()
        + ", "
        + Wording.count(leftOut, "row")
        + " left out";
  }

  /** For when times are compared between files, the one use in which the time zone matters. */
  void warnOfAssumedClock(Diagnostics diagnostics) {
    if (clockAssumed) {
      diagnostics.warn(CatalogMessage.TIME_ZONE_ASSUMED.of().at(name));
    }
  }

  /** Warns of magnitudes that the file lists as another kind than they are used as. */
  public void warnOfOtherScales(MagnitudeScale scale, Diagnostics diagnostics) {
    String others =
        magTypes.entrySet().stream()
            .filter(type -> !type.getKey().equals(scale.label()))
            .map(type -> type.getValue() + " as " + type.getKey())
            .collect(Collectors.joining(", "));
    if (!others.isEmpty()) {
      diagnostics.warn(
          CatalogMessage.OTHER_MAGNITUDE_SCALE
              .of(Wording.count(events.size(), "magnitude"), others, scale.label())
              .at(name));
    }
  }

  /** Warns of a time zone that the user gave, but that no time is in. */
  public static void warnOfUnusedClock(
      List<EventFile> files, Hints hints, String where, Diagnostics diagnostics) {
    hints
        .clock()
        .filter(
            clock ->
                files.stream()
                    .flatMap(file -> file.events.stream())
                    .noneMatch(event -> event.clock().equals(clock)))
        .ifPresent(
            clock ->
                diagnostics.warn(
                    CatalogMessage.TIME_ZONE_UNUSED.of(Clocks.label(clock)).at(where)));
  }
}
