package org.hazmap.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.text.Numbers;

/** Warns where the files cannot be as complete as a period says, which would lower the rates. */
public final class CatalogGaps {
  private static final int MANY_EVENTS = 20;
  private static final int LONG_SILENCE_DAYS = 180;

  private CatalogGaps() {}

  public static void check(
      Completeness completeness,
      List<EventFile> files,
      Seismicity seismicity,
      String where,
      Diagnostics diagnostics) {
    BitSet covered = new BitSet();
    files.forEach(file -> covered.set(file.firstYear(), file.lastYear() + 1));
    for (CompletePeriod period : completeness.periods()) {
      String start = where + ": the period " + period.label() + " ";
      uncoveredYears(period, covered)
          .or(() -> silence(period, seismicity.kept()))
          .ifPresent(
              gap ->
                  diagnostics.warn(
                      start
                          + gap
                          + "; time with no data lowers the rates, so check the period and the"
                          + " files"));
      higherFloor(period, seismicity.events()).ifPresent(floor -> diagnostics.warn(start + floor));
    }
  }

  private static Optional<String> uncoveredYears(CompletePeriod period, BitSet covered) {
    int outside =
        period.years() - covered.get(period.fromYear(), period.toYear() + 1).cardinality();
    if (outside == 0) {
      return Optional.empty();
    }
    List<String> spans = new ArrayList<>();
    for (int year = covered.nextSetBit(0);
        year >= 0;
        year = covered.nextSetBit(covered.nextClearBit(year))) {
      spans.add(year + "-" + (covered.nextClearBit(year) - 1));
    }
    return Optional.of(
        "reaches "
            + Wording.count(outside, "year")
            + " beyond those that the files cover ("
            + String.join(", ", spans)
            + ")");
  }

  /** The longest stretch with no counted event, if the period's mean rate would put many in it. */
  private static Optional<String> silence(CompletePeriod period, List<Event> kept) {
    List<LocalDate> days = new ArrayList<>();
    days.add(LocalDate.of(period.fromYear(), 1, 1));
    kept.stream().filter(period::counts).forEach(event -> days.add(event.time().toLocalDate()));
    days.add(LocalDate.of(period.toYear(), 12, 31));
    IntToLongFunction gapDays = i -> days.get(i).toEpochDay() - days.get(i - 1).toEpochDay();
    int end =
        IntStream.range(1, days.size())
            .boxed()
            .max(Comparator.comparingLong(gapDays::applyAsLong))
            .orElseThrow();
    double expected = (days.size() - 2) * (gapDays.applyAsLong(end) / 365.25) / period.years();
    return gapDays.applyAsLong(end) > LONG_SILENCE_DAYS && expected > MANY_EVENTS
        ? Optional.of(
            "has no event from "
                + days.get(end - 1)
                + " to "
                + days.get(end)
                + ", where about "
                + Math.round(expected)
                + " are expected")
        : Optional.empty();
  }

  private static Optional<String> higherFloor(CompletePeriod period, List<Event> events) {
    DoubleSummaryStatistics mags =
        events.stream()
            .filter(event -> period.hasYear(event.year()))
            .mapToDouble(Event::mag)
            .summaryStatistics();
    return mags.getCount() >= MANY_EVENTS && mags.getMin() > period.mag() + 0.15
        ? Optional.of(
            "is called complete from M"
                + Numbers.format(period.mag())
                + ", but its smallest event is M"
                + Numbers.format(mags.getMin())
                + "; raise its magnitude, or the rates will be too low")
        : Optional.empty();
  }
}
