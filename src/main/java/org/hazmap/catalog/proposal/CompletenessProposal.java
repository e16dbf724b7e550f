package org.hazmap.catalog.proposal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hazmap.catalog.CompletePeriod;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.Shortfalls;

/**
 * Periods of completeness after Stepp (1972): a class of magnitude is complete as far back as its
 * mean rate stays steady. Stepp reads that year from a plot; here {@link Shortfalls} finds it.
 *
 * @param classes the smallest first
 * @param periods the earliest first
 */
public record CompletenessProposal(
    int firstYear, int lastYear, List<SizeClass> classes, List<CompletePeriod> periods) {
  private static final int ENOUGH_EVENTS = 10;

  /**
   * The events from a magnitude to the next class; the last class has all the larger ones.
   *
   * @param yearly counts from the first year to the last
   * @param completeFrom empty if it never is
   */
  public record SizeClass(double mag, List<Integer> yearly, OptionalInt completeFrom) {
    /** Stepp's σ = √(λ/T) for the last T years, which falls as 1/√T while the class is complete. */
    public double deviation(int years) {
      return Math.sqrt(
              yearly.subList(yearly.size() - years, yearly.size()).stream().mapToInt(n -> n).sum())
          / years;
    }
  }

  /** From declustered events in order of time. Nothing if they are too few to tell. */
  public static Optional<CompletenessProposal> of(List<Event> events) {
    if (events.size() < 2 * ENOUGH_EVENTS) {
      return Optional.empty();
    }
    int firstYear = events.get(0).year() + (startsLate(events) ? 1 : 0);
    int lastYear = events.get(events.size() - 1).year() - (endsEarly(events) ? 1 : 0);
    double[] mags = events.stream().mapToDouble(Event::mag).sorted().toArray();
    double width = Shortfalls.CLASS_WIDTH;
    double least = Math.ceil((mags[0] - 0.05 - 1e-6) / width) * width;
    double most = Math.floor((mags[mags.length - ENOUGH_EVENTS] + 1e-6) / width) * width;
    if (lastYear < firstYear || most < least) {
      return Optional.empty();
    }
    List<SizeClass> classes = new ArrayList<>();
    List<CompletePeriod> periods = new ArrayList<>();
    OptionalInt from = OptionalInt.of(firstYear);
    // A class is never complete before a larger one.
    for (int step = 0; most - step * width >= least; step++) {
      double mag = most - step * width + 0.0;
      double below = step == 0 ? Double.POSITIVE_INFINITY : mag + width;
      List<Event> inside =
          events.stream().filter(event -> event.reaches(mag) && !event.reaches(below)).toList();
      if (from.isPresent()) {
        from = start(events, inside, new CompletePeriod(from.getAsInt(), lastYear, mag));
        from.ifPresent(year -> extend(periods, new CompletePeriod(year, lastYear, mag)));
      }
      classes.add(
          0,
          new SizeClass(
              mag,
              Arrays.stream(Shortfalls.yearly(inside.stream(), firstYear, lastYear))
                  .boxed()
                  .toList(),
              from));
    }
    return Optional.of(new CompletenessProposal(firstYear, lastYear, classes, periods));
  }

  private static OptionalInt start(List<Event> all, List<Event> inside, CompletePeriod widest) {
    int last = widest.toYear();
    Optional<Shortfalls.Rise> rise =
        Shortfalls.LIKELY.rise(
            Shortfalls.yearly(inside.stream(), widest.fromYear(), last), widest.fromYear(), last);
    if (rise.isPresent()) {
      return start(all, inside, new CompletePeriod(rise.get().year(), last, widest.mag()));
    }
    return Shortfalls.LIKELY
            .lack(all.stream().filter(widest::counts).toList(), widest.mag())
            .isPresent()
        ? OptionalInt.empty()
        : OptionalInt.of(widest.fromYear());
  }

  /** A smaller class takes over the latest period from its own first year. */
  private static void extend(List<CompletePeriod> periods, CompletePeriod next) {
    if (!periods.isEmpty()) {
      CompletePeriod latest = periods.remove(periods.size() - 1);
      if (latest.fromYear() < next.fromYear()) {
        periods.add(new CompletePeriod(latest.fromYear(), next.fromYear() - 1, latest.mag()));
      }
    }
    periods.add(next);
  }

  /** Whether the first year has lost a stretch that the next 20 events' pace would have filled. */
  private static boolean startsLate(List<Event> events) {
    return isCut(events.get(0).time().getDayOfYear(), events.subList(0, 2 * ENOUGH_EVENTS));
  }

  private static boolean endsEarly(List<Event> events) {
    return isCut(
        365 - events.get(events.size() - 1).time().getDayOfYear(),
        events.subList(events.size() - 2 * ENOUGH_EVENTS, events.size()));
  }

  private static boolean isCut(int emptyDays, List<Event> nearest) {
    double spanDays =
        (double) (nearest.get(nearest.size() - 1).epochMillis() - nearest.get(0).epochMillis())
            / Duration.ofDays(1).toMillis();
    return emptyDays > 30 && emptyDays * nearest.size() > 6 * spanDays;
  }
}
