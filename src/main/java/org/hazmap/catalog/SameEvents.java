package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hazmap.geo.Sphere;

/** Ways to pair the events of two lists that are the same earthquake, each at most once. */
enum SameEvents {
  /** Agencies agree on the time but not the place; one agency's editions the other way round. */
  USUAL(Tolerance.timed(60, 150, 1.5), Tolerance.timed(600, 10, 0.3), Tolerance.dated(50, 0.5)),

  /** For a clock that is only suspected to be off. */
  STRICT(Tolerance.timed(60, 10, 0.3), Tolerance.dated(10, 0.3)),

  /** Within one file, where the odd real doublet is this close. */
  CLOSE(Tolerance.timed(16, 100, 1)),

  /** Too close for a network to tell two earthquakes apart. */
  INSEPARABLE(new Tolerance(3_000, 20, 0.5, 0));

  // These bound the work on a file that gives thousands of events nearly the same time.
  private static final int MOST_CANDIDATES = 200;
  private static final int MOST_PAIRS_AN_EVENT = 8;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Tolerance> tolerances;

  private final long widestMillis;

  /**
   * How far two events may differ. Each may have happened up to its span, or the longest span,
   * after its time.
   */
  private record Tolerance(long millis, double km, double mag, long longestSpanMillis) {
    static Tolerance timed(long seconds, double km, double mag) {
      return new Tolerance(1000 * seconds, km, mag, Event.MINUTE_MILLIS);
    }

    /** For a date with no time of day, which must hold the other event's time. */
    static Tolerance dated(double km, double mag) {
      return new Tolerance(0, km, mag, Long.MAX_VALUE);
    }

    /** The squared differences in units of the tolerance; infinite if one is beyond it. */
    double misfit(Event a, Event b, long shiftMillis) {
      long later = b.epochMillis() + shiftMillis - a.epochMillis();
      long span = Math.min(longestSpanMillis, (later >= 0 ? a : b).spanMillis());
      double size = Math.abs(a.mag() - b.mag()) / (mag + Event.MAG_NOISE);
      if (Math.abs(later) - Math.max(0, span - 1) > millis || size > 1) {
        return Double.POSITIVE_INFINITY;
      }
      double time = millis == 0 ? 1 : (double) later / (millis + span);
      double place = Sphere.distanceKm(a.place(), b.place()) / km;
      return place > 1 ? Double.POSITIVE_INFINITY : time * time + place * place + size * size;
    }
  }

  private record Pair(int known, int other, double misfit) {}

  /** The known events of one span: their list positions and times. */
  private record Timeline(long spanMillis, int[] positions, long[] times) {
    static List<Timeline> of(List<Event> events) {
      return events.stream()
          .mapToLong(Event::spanMillis)
          .distinct()
          .mapToObj(
              span -> {
                int[] positions =
                    IntStream.range(0, events.size())
                        .filter(i -> events.get(i).spanMillis() == span)
                        .toArray();
                return new Timeline(
                    span,
                    positions,
                    Arrays.stream(positions).mapToLong(i -> events.get(i).epochMillis()).toArray());
              })
          .toList();
    }

    /**
     * Visits the events that may have happened within some time of one at this time and of this
     * span.
     */
    void visit(long time, long span, long withinMillis, IntConsumer visitor) {
      int found = Arrays.binarySearch(times, time);
      int middle = found >= 0 ? found : -found - 1;
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int i = direction < 0 ? middle - 1 : middle;
            i >= 0 && i < times.length;
            i += direction) {
          long gap = Math.abs(times[i] - time) - (direction < 0 ? spanMillis : span);
          if (gap > (Math.abs(i - middle) < MOST_CANDIDATES ? withinMillis : 0)) {
            break;
          }
          visitor.accept(positions[i]);
        }
      }
    }
  }

  SameEvents(Tolerance... tolerances) {
    this.tolerances = List.of(tolerances);
    widestMillis = this.tolerances.stream().mapToLong(Tolerance::millis).max().orElseThrow();
  }

  /**
   * For each of the others, the position of its twin among the known events, or −1. The closest
   * pairs are made first.
   *
   * @param known in order of time
   * @param shiftMillis added to the others' times
   */
  int[] twins(List<Event> known, List<Event> others, long shiftMillis) {
    return pair(known, others, shiftMillis, false);
  }

  /** The same within one list, where an event's twin is one before it. */
  int[] earlierTwins(List<Event> events, long shiftMillis) {
    return pair(events, events, shiftMillis, true);
  }

  private int[] pair(List<Event> known, List<Event> others, long shiftMillis, boolean earlierOnly) {
    List<Timeline> timelines = Timeline.of(known);
    List<Pair> pairs = new ArrayList<>();
    for (int j = 0; j < others.size(); j++) {
      int position = j;
      Event other = others.get(j);
      List<Pair> near = new ArrayList<>();
      for (Timeline timeline : timelines) {
        timeline.visit(
            other.epochMillis() + shiftMillis,
            other.spanMillis(),
            widestMillis,
            i -> {
              double misfit =
                  earlierOnly && i >= position
                      ? Double.POSITIVE_INFINITY
                      : misfit(known.get(i), other, shiftMillis);
              if (Double.isFinite(misfit)) {
                near.add(new Pair(i, position, misfit));
              }
            });
      }
      near.sort(Comparator.comparingDouble(Pair::misfit));
      pairs.addAll(near.subList(0, Math.min(near.size(), MOST_PAIRS_AN_EVENT)));
    }
    pairs.sort(Comparator.comparingDouble(Pair::misfit));
    int[] twins = new int[others.size()];
    Arrays.fill(twins, -1);
    BitSet taken = new BitSet();
    for (Pair pair : pairs) {
      if (twins[pair.other()] < 0 && !taken.get(pair.known())) {
        twins[pair.other()] = pair.known();
        taken.set(pair.known());
      }
    }
    return twins;
  }

  private double misfit(Event a, Event b, long shiftMillis) {
    double best = Double.POSITIVE_INFINITY;
    for (Tolerance tolerance : tolerances) {
      best = Math.min(best, tolerance.misfit(a, b, shiftMillis));
    }
    return best;
  }
}
