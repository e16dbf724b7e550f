package org.hazmap.catalog;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.Wording;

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
      Consumer<Message> warn =
          gap ->
              diagnostics.warn(gap.about(CatalogMessage.THE_PERIOD.of(period.label())).at(where));
      Completeness.Bins first =
          completeness.bins().stream()
              .filter(bins -> bins.period().fromYear() == period.fromYear())
              .findFirst()
              .orElseThrow();
      List<Message> gaps =
          Stream.of(
                  uncoveredYears(period, covered).or(() -> silence(period, seismicity.kept())),
                  higherFloor(period, first.leastListed(), seismicity.events()))
              .flatMap(Optional::stream)
              .toList();
      gaps.forEach(warn);
      if (gaps.isEmpty()) {
        lateRise(period, covered.length() - 1, seismicity.kept())
            .or(() -> fewSmall(period, first, seismicity.kept()))
            .ifPresent(warn);
      }
    }
    double step = completeness.rateStep();
    if (step > MagnitudeStep.USUAL
        && completeness.bins().stream().anyMatch(bins -> !bins.step().centred())) {
      diagnostics.warn(
          CatalogMessage.COARSE_MAGNITUDES
              .of(step, step / 2, Math.round(100 * (Math.pow(10, step / 2) - 1)))
              .at(where));
    }
  }

  /** The years after a period are compared too, as a catalogue seldom gets worse. */
  private static Optional<Message> lateRise(CompletePeriod period, int lastYear, List<Event> kept) {
    int[] counts =
        Shortfalls.yearly(
            kept.stream().filter(event -> event.reaches(period.mag())),
            period.fromYear(),
            lastYear);
    return Shortfalls.CLEAR
        .rise(counts, period.fromYear(), period.toYear() + 1)
        .map(
            rise ->
                CatalogMessage.PERIOD_STARTS_INCOMPLETE.of(
                    period.mag(),
                    rise.rateBefore(),
                    period.fromYear() + "-" + (rise.year() - 1),
                    rise.rateAfter()));
  }

  /** Coarse steps of magnitude would fill the classes unevenly. */
  private static Optional<Message> fewSmall(
      CompletePeriod period, Completeness.Bins first, List<Event> kept) {
    double mag = first.leastListed();
    return Shortfalls.CLEAR
        .lack(kept.stream().filter(period::counts).toList(), mag)
        .filter(lack -> first.step().size() <= MagnitudeStep.USUAL)
        .map(
            lack ->
                CatalogMessage.PERIOD_LACKS_SMALL_EVENTS.of(
                    lack.events(), mag, mag + Shortfalls.CLASS_WIDTH, Math.round(lack.expected())));
  }

  private static Optional<Message> uncoveredYears(CompletePeriod period, BitSet covered) {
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
        CatalogMessage.PERIOD_BEYOND_FILES.of(
            Wording.count(outside, "year"), String.join(", ", spans)));
  }

  /** The longest stretch with no counted event, if the period's mean rate would put many in it. */
  private static Optional<Message> silence(CompletePeriod period, List<Event> kept) {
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
            CatalogMessage.PERIOD_SILENT.of(days.get(end - 1), days.get(end), Math.round(expected)))
        : Optional.empty();
  }

  private static Optional<Message> higherFloor(
      CompletePeriod period, double leastListed, List<Event> events) {
    DoubleSummaryStatistics mags =
        events.stream()
            .filter(event -> period.hasYear(event.year()))
            .mapToDouble(Event::mag)
            .summaryStatistics();
    return mags.getCount() >= MANY_EVENTS && mags.getMin() > leastListed + 0.15
        ? Optional.of(CatalogMessage.PERIOD_FLOOR_HIGHER.of(period.mag(), mags.getMin()))
        : Optional.empty();
  }
}
