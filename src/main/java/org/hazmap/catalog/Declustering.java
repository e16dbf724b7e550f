package org.hazmap.catalog;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.geo.Sphere;

/**
 * Ways to take dependent events out of a catalogue. Each kept shock, the largest first, removes the
 * events in its window that are no larger than itself.
 */
public enum Declustering {
  /** HERP (2013): 90 days after a shock of M 6.0 or more, in a circle of log A = M − 3.2. */
  HERP("herp", 6.0) {
    @Override
    Window window(double mag) {
      return new Window(Math.sqrt(Math.pow(10, mag - 3.2) / Math.PI), 0, 90);
    }
  },

  /**
   * Gardner and Knopoff (1974), by the fit to their table in van Stiphout, Zhuang and Marsan
   * (2012). The window also reaches back in time, so foreshocks go too.
   */
  GARDNER_KNOPOFF("gardner-knopoff", Double.NEGATIVE_INFINITY) {
    @Override
    Window window(double mag) {
      double days = Math.pow(10, mag >= 6.5 ? 0.032 * mag + 2.7389 : 0.5409 * mag - 0.547);
      return new Window(Math.pow(10, 0.1238 * mag + 0.983), days, days);
    }
  },

  /** No shock opens a window. */
  NONE("none", Double.POSITIVE_INFINITY) {
    @Override
    Window window(double mag) {
      return new Window(0, 0, 0);
    }
  };

  /** The reach of a shock from its epicentre and time, ends included. */
  record Window(double radiusKm, double daysBefore, double daysAfter) {}

  private final String label;
  private final double leastOpeningMag;

  Declustering(String label, double leastOpeningMag) {
    this.label = label;
    this.leastOpeningMag = leastOpeningMag;
  }

  public String label() {
    return label;
  }

  abstract Window window(double mag);

  /** The list positions of the dependent events. Of two equal shocks the earlier stays. */
  BitSet dependent(List<Event> events, EventIndex index) {
    double[] mags = events.stream().mapToDouble(Event::mag).toArray();
    int[] largestFirst =
        IntStream.range(0, mags.length)
            .filter(i -> events.get(i).reaches(leastOpeningMag))
            .boxed()
            .sorted((a, b) -> Double.compare(mags[b], mags[a]))
            .mapToInt(Integer::intValue)
            .toArray();
    BitSet dependent = new BitSet(mags.length);
    for (int opener : largestFirst) {
      if (dependent.get(opener)) {
        continue;
      }
      Event shock = events.get(opener);
      Window window = window(shock.mag());
      index.visit(
          EventIndex.around(shock.place(), window.radiusKm()),
          shock.epochMillis() - (long) (window.daysBefore() * Event.DAY_MILLIS),
          shock.epochMillis() + (long) (window.daysAfter() * Event.DAY_MILLIS),
          i -> {
            if (i != opener
                && !dependent.get(i)
                && mags[i] <= shock.mag()
                && Sphere.distanceKm(shock.place(), events.get(i).place()) <= window.radiusKm()) {
              dependent.set(i);
            }
          });
    }
    return dependent;
  }
}
