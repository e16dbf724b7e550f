package org.hazmap.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;

/** The periods in which a catalogue is complete, and how finely each lists its magnitudes. */
public final class Completeness {
  private static final double[] USUAL_STEPS = {0.1, 0.01};

  private final List<Bins> bins;

  /** A period whose magnitudes are rounded to a step, which is 0 if they are not rounded. */
  record Bins(CompletePeriod period, double step) {
    /** The least magnitude, before rounding, that is listed at or above the period's. */
    double lowerEdge() {
      return step == 0
          ? period.mag()
          : (Math.ceil((period.mag() - Event.MAG_NOISE) / step) - 0.5) * step;
    }
  }

  private Completeness(List<Bins> bins) {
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
    return new Completeness(
        sorted.stream().map(period -> new Bins(period, listedStep(period, events))).toList());
  }

  /** The coarsest usual step that most of the period's magnitudes lie on. */
  private static double listedStep(CompletePeriod period, List<Event> events) {
    double[] mags = events.stream().filter(period::counts).mapToDouble(Event::mag).toArray();
    for (double step : USUAL_STEPS) {
      long onStep =
          Arrays.stream(mags)
              .filter(mag -> Math.abs(Math.IEEEremainder(mag, step)) < Event.MAG_NOISE)
              .count();
      if (2 * onStep >= mags.length) {
        return step;
      }
    }
    return 0;
  }

  List<Bins> bins() {
    return bins;
  }

  public List<CompletePeriod> periods() {
    return bins.stream().map(Bins::period).toList();
  }

  /** Whether the event's year is in a period and its magnitude at or above that period's. */
  public boolean counts(Event event) {
    return bins.stream().anyMatch(each -> each.period().counts(event));
  }

  /** Σ years × 10^(−b (mag − mmin)): a count over this is the annual rate from mmin upwards. */
  public double exposureYears(double b, double mmin) {
    return periods().stream()
        .mapToDouble(period -> period.years() * Math.pow(10, -b * (period.mag() - mmin)))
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
