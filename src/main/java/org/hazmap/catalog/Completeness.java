package org.hazmap.catalog;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;

/** The periods in which a catalogue is complete, and how finely each lists its magnitudes. */
public final class Completeness {

  // How unlikely a step must be by chance: in a whole period, and in early years picked to fit it.
  private static final double CHANCE = 1e-4;
  private static final double CHANCE_OF_EARLY_YEARS = 1e-6;

  private final List<CompletePeriod> periods;
  private final List<Bins> bins;

  /** The number of events between two magnitudes, up to a constant factor. */
  @FunctionalInterface
  public interface Law {
    double between(double from, double to);

    static Law gutenbergRichter(double b) {
      return (from, to) -> Math.pow(10, -b * from) - Math.pow(10, -b * to);
    }
  }

  /** Years of one period in which magnitudes are rounded to one step. */
  record Bins(CompletePeriod period, MagnitudeStep step) {
    double leastListed() {
      return step.listedFrom(period.mag());
    }

    /** The least magnitude, before rounding, that is listed at or above the period's. */
    double lowerEdge() {
      return leastListed() - step.size() / 2;
    }
  }

  private Completeness(List<CompletePeriod> periods, List<Bins> bins) {
    this.periods = periods;
    this.bins = bins;
  }

  /** Periods of a catalogue with these events. Reversed or overlapping ones are bad input. */
  public static Completeness of(List<CompletePeriod> periods, List<Event> events, String where) {
    List<CompletePeriod> sorted =
        periods.stream().sorted(Comparator.comparingInt(CompletePeriod::fromYear)).toList();
    for (int i = 0; i < sorted.size(); i++) {
      CompletePeriod period = sorted.get(i);
      if (period.years() < 1) {
        throw new InputException(where, CatalogMessage.PERIOD_REVERSED.of(period.label()));
      }
      if (i > 0 && period.fromYear() <= sorted.get(i - 1).toYear()) {
        throw new InputException(
            where, CatalogMessage.PERIODS_OVERLAP.of(sorted.get(i - 1).label(), period.label()));
      }
    }

    List<Event> counted =
        events.stream()
            .filter(event -> sorted.stream().anyMatch(period -> period.counts(event)))
            .sorted(Comparator.comparingInt(Event::year))
            .toList();
    MagnitudeStep overall =
        MagnitudeStep.evident(counted, CHANCE).orElseGet(() -> MagnitudeStep.decimal(counted));
    return new Completeness(
        sorted, sorted.stream().flatMap(period -> byStep(period, counted, overall)).toList());
  }

  /** A period, cut where its early years are listed more coarsely than the rest. */
  private static Stream<Bins> byStep(
      CompletePeriod period, List<Event> all, MagnitudeStep overall) {
    List<Event> events = all.stream().filter(period::counts).toList();
    MagnitudeStep step =
        MagnitudeStep.evident(events, CHANCE)
            .orElseGet(
                () ->
                    overall.size() > 0 && events.stream().allMatch(overall::has)
                        ? overall
                        : MagnitudeStep.decimal(events));
    for (MagnitudeStep coarser : MagnitudeStep.candidates()) {
      int changeYear =
          events.stream()
              .filter(event -> !coarser.has(event))
              .mapToInt(Event::year)
              .findFirst()
              .orElse(0);
      List<Event> early = events.stream().takeWhile(event -> event.year() < changeYear).toList();
      if (coarser.size() > step.size()
          && MagnitudeStep.evident(early, CHANCE_OF_EARLY_YEARS).equals(Optional.of(coarser))) {
        return Stream.concat(
            Stream.of(
                new Bins(
                    new CompletePeriod(period.fromYear(), changeYear - 1, period.mag()), coarser)),
            byStep(new CompletePeriod(changeYear, period.toYear(), period.mag()), events, overall));
      }
    }
    return Stream.of(new Bins(period, step));
  }

  List<Bins> bins() {
    return bins;
  }

  public List<CompletePeriod> periods() {
    return periods;
  }

  /** Whether the event's year is in a period and its magnitude at or above that period's. */
  public boolean counts(Event event) {
    return bins.stream().anyMatch(each -> each.period().counts(event));
  }

  /** The step that rates are reckoned on: the finest that is listed, or tenths. */
  double rateStep() {
    return Math.max(
        MagnitudeStep.USUAL, bins.stream().mapToDouble(each -> each.step().size()).min().orElse(0));
  }

  /**
   * Where the counted events start on a zone's law. A listed magnitude is taken at its word, as is
   * the custom, but years of coarser rounding reach further down, and centres of bins stand for
   * their edges.
   */
  private double threshold(Bins each) {
    return each.step().centred()
        ? each.lowerEdge()
        : each.leastListed() - Math.max(0, each.step().size() - rateStep()) / 2;
  }

  private Stream<Bins> startingBelow(double mmax) {
    return bins.stream().filter(each -> threshold(each) < mmax - Event.MAG_NOISE);
  }

  /** The events that count in a period which can tell of magnitudes below mmax. */
  public List<Event> informative(List<Event> events, double mmax) {
    List<CompletePeriod> useful = startingBelow(mmax).map(Bins::period).toList();
    return events.stream()
        .filter(event -> useful.stream().anyMatch(period -> period.counts(event)))
        .toList();
  }

  /**
   * The events counted for each one a year from mmin to mmax: Σ years × the law's events from the
   * period's magnitude to mmax, over those from mmin. It is 0 if no period starts below mmax.
   */
  public double exposureYears(Law law, double mmin, double mmax) {
    return startingBelow(mmax)
            .mapToDouble(each -> each.period().years() * law.between(threshold(each), mmax))
            .sum()
        / law.between(mmin, mmax);
  }

  /** The same for a Gutenberg-Richter law with no upper end. */
  public double exposureYears(double b, double mmin) {
    return bins.stream()
        .mapToDouble(each -> each.period().years() * Math.pow(10, -b * (threshold(each) - mmin)))
        .sum();
  }

  /** The years in which an event of this listed magnitude would have been counted. */
  int yearsCompleteAt(double mag) {
    return periods().stream()
        .filter(period -> mag >= period.mag() - Event.MAG_NOISE)
        .mapToInt(CompletePeriod::years)
        .sum();
  }
}
