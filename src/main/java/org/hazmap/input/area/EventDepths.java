package org.hazmap.input.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.hazmap.catalog.Event;

/** The depths that a catalogue lists for some events. */
final class EventDepths {
  private static final double NEARBY_KM = 2.5;
  private static final double CHANCE = 1e-5;

  private final double[] sortedKm;

  /** Some of the events, at their mean depth. */
  record Bin(double depthKm, double share) {}

  private EventDepths(double[] sortedKm) {
    this.sortedKm = sortedKm;
  }

  /** Of those events that have one. */
  static EventDepths of(Collection<Event> events) {
    return new EventDepths(
        events.stream().mapToDouble(Event::depthKm).filter(Double::isFinite).sorted().toArray());
  }

  int count() {
    return sortedKm.length;
  }

  double meanKm() {
    return StatUtils.mean(sortedKm);
  }

  double deviationKm() {
    return Math.sqrt(StatUtils.variance(sortedKm));
  }

  /**
   * Bins of 1 km, and below 10 km of a tenth of their depth. None spans a break, at which the
   * ground motion jumps or bends.
   */
  List<Bin> histogram(double[] breaksKm) {
    List<Bin> bins = new ArrayList<>();
    for (int from = 0; from < count(); ) {
      double topKm = sortedKm[from];
      int to = from + 1;
      while (to < count()
          && sortedKm[to] < topKm + Math.max(1, topKm / 10) - 1e-9
          && !parted(topKm, sortedKm[to], breaksKm)) {
        to++;
      }
      bins.add(
          new Bin(
              topKm == sortedKm[to - 1] ? topKm : StatUtils.mean(sortedKm, from, to - from),
              (double) (to - from) / count()));
      from = to;
    }
    return bins;
  }

  private static boolean parted(double topKm, double km, double[] breaksKm) {
    return Arrays.stream(breaksKm).anyMatch(at -> Math.signum(topKm - at) != Math.signum(km - at));
  }

  /**
   * The depths that an agency seems to assign where it cannot solve for one, as 10 or 33 km: those
   * with a twentieth of the events, and far more than the kilometres about them.
   */
  List<Double> fixedKm() {
    return Arrays.stream(sortedKm)
        .boxed()
        .collect(Collectors.groupingBy(km -> km, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(
            each ->
                each.getValue() >= 0.05 * count()
                    && isFixed(each.getKey(), each.getValue().intValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isFixed(double km, int at) {
    double nearbyPerKm =
        (countBetween(km - NEARBY_KM, km + NEARBY_KM) - at)
            / (NEARBY_KM + Math.min(km, NEARBY_KM) - 1);
    double expected = Math.max(nearbyPerKm, 0.5);
    return at > 2.5 * expected
        && new PoissonDistribution(expected).cumulativeProbability(at - 1) > 1 - CHANCE;
  }

  private int countBetween(double topKm, double bottomKm) {
    return (int) Arrays.stream(sortedKm).filter(km -> km >= topKm && km <= bottomKm).count();
  }

  EventDepths without(List<Double> depthsKm) {
    return new EventDepths(Arrays.stream(sortedKm).filter(km -> !depthsKm.contains(km)).toArray());
  }
}
