package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.hazmap.geo.Sphere;

/** Ways to pair the events of two lists that are the same earthquake, each at most once. */
enum SameEvents {
  /** Agencies agree on the time but not the place; one agency's editions the other way round. */
  USUAL(new Tolerance(60_000, 150, 1.5), new Tolerance(600_000, 10, 0.3)),
  /** For a clock that is only suspected to be off. */
  STRICT(new Tolerance(60_000, 10, 0.3));

  // These bound the work on a file that gives thousands of events nearly the same time.
  private static final int MOST_CANDIDATES = 200;
  private static final int MOST_PAIRS_AN_EVENT = 8;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Tolerance> tolerances;

  private final long widestMillis;

  private record Tolerance(long millis, double km, double mag) {}

  private record Pair(int known, int other, double misfit) {}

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
    long[] times = known.stream().mapToLong(Event::epochMillis).toArray();
    List<Pair> pairs = new ArrayList<>();
    for (int j = 0; j < others.size(); j++) {
      long time = others.get(j).epochMillis() + shiftMillis;
      int found = Arrays.binarySearch(times, time);
      int middle = found >= 0 ? found : -found - 1;
      List<Pair> near = new ArrayList<>();
      for (int direction = -1; direction <= 1; direction += 2) {
        int i = direction < 0 ? middle - 1 : middle;
        while (i >= 0
            && i < times.length
            && Math.abs(times[i] - time) <= widestMillis
            && (Math.abs(i - middle) < MOST_CANDIDATES || times[i] == time)) {
          double misfit = misfit(known.get(i), others.get(j), Math.abs(times[i] - time));
          if (Double.isFinite(misfit)) {
            near.add(new Pair(i, j, misfit));
          }
          i += direction;
        }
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

  /** The squared differences in units of the tolerance that fits best; infinite if none holds. */
  private double misfit(Event a, Event b, long millis) {
    double km = Sphere.distanceKm(a.place(), b.place());
    double mag = Math.abs(a.mag() - b.mag());
    double best = Double.POSITIVE_INFINITY;
    for (Tolerance tolerance : tolerances) {
      double time = (double) millis / tolerance.millis();
      double place = km / tolerance.km();
      double size = mag / (tolerance.mag() + Event.MAG_NOISE);
      if (time <= 1 && place <= 1 && size <= 1) {
        best = Math.min(best, time * time + place * place + size * size);
      }
    }
    return best;
  }
}
