package org.hazmap.catalog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.hazmap.io.vector.Feature;

/**
 * What a catalogue says of one zone.
 *
 * @param events how many lie in it, kept or not
 * @param counted the kept events that are in a period of completeness and reach its magnitude
 * @param mmax where the law of the rate and of the fitted b ends, or infinity
 */
public record ZoneSummary(
    String name,
    int events,
    List<Event> kept,
    List<Event> counted,
    Completeness completeness,
    double mmax) {

  /** The counted events listed from a magnitude to 0.1 above it, and the rate of it or more. */
  public record MagnitudeBin(double mag, int events, double annualRate) {}

  /** The kept events from a depth down to, but not at, the next. */
  public record DepthBin(double topKm, double bottomKm, int events) {}

  /**
   * The summary of everything, then of each zone. With zones, everything is the events in any of
   * them, so its b is the pooled one.
   */
  public static List<ZoneSummary> ofZones(
      List<Feature> zones,
      Seismicity seismicity,
      Predicate<Event> wanted,
      Completeness completeness,
      double mmax) {
    List<ZoneSummary> summaries = new ArrayList<>();
    BitSet anywhere = new BitSet();
    anywhere.set(0, zones.isEmpty() ? seismicity.events().size() : 0);
    for (Feature zone : zones) {
      int[] inside = seismicity.positionsIn(Outlines.zone(zone)).toArray();
      Arrays.stream(inside).forEach(anywhere::set);
      String name = zone.name().orElse("feature " + zone.number());
      summaries.add(of(name, Arrays.stream(inside), seismicity, wanted, completeness, mmax));
    }
    summaries.add(0, of("all", anywhere.stream(), seismicity, wanted, completeness, mmax));
    return summaries;
  }

  private static ZoneSummary of(
      String name,
      IntStream positions,
      Seismicity seismicity,
      Predicate<Event> wanted,
      Completeness completeness,
      double mmax) {
    List<Event> events = seismicity.events();
    int[] picked = positions.filter(i -> wanted.test(events.get(i))).toArray();
    List<Event> kept =
        Arrays.stream(picked).filter(seismicity::isKept).mapToObj(events::get).toList();
    return new ZoneSummary(
        name, picked.length, kept, completeness.informative(kept, mmax), completeness, mmax);
  }

  /** Events a year of mmin or more, as a model's zone with this b and mmax gets them. */
  public double annualRate(double b, double mmin) {
    return counted.size()
        / completeness.exposureYears(Completeness.Law.gutenbergRichter(b), mmin, mmax);
  }

  public Optional<BValueFit> fit() {
    return BValueFit.of(completeness, List.of(new BValueFit.Sample(counted, mmax)));
  }

  /** The largest kept event, of any year. */
  public Optional<Event> largest() {
    return kept.stream().max(Comparator.comparingDouble(Event::mag));
  }

  /** The smallest listed depth that this percentage of the kept events reaches; NaN if none. */
  public double depthPercentileKm(double percent) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_1)
        .evaluate(depthsKm(), percent);
  }

  /** Bins of 5 km down to the deepest event, or of 20 km if that is below 150 km. */
  public List<DepthBin> depthBins() {
    double[] depthsKm = depthsKm();
    double deepestKm = Arrays.stream(depthsKm).max().orElse(Double.NaN);
    int stepKm = deepestKm > 150 ? 20 : 5;
    int[] counts = new int[depthsKm.length == 0 ? 0 : (int) (deepestKm / stepKm) + 1];
    Arrays.stream(depthsKm).forEach(km -> counts[(int) (km / stepKm)]++);
    return IntStream.range(0, counts.length)
        .mapToObj(i -> new DepthBin(i * stepKm, (i + 1) * stepKm, counts[i]))
        .toList();
  }

  private double[] depthsKm() {
    return kept.stream().mapToDouble(Event::depthKm).filter(Double::isFinite).toArray();
  }

  /** The observed rates, in which an event counts for one over the years complete at its size. */
  public List<MagnitudeBin> magnitudeBins() {
    TreeMap<Integer, List<Event>> byTenth = new TreeMap<>();
    counted.forEach(
        event -> byTenth.computeIfAbsent(tenths(event.mag()), key -> new ArrayList<>()).add(event));
    Deque<MagnitudeBin> bins = new ArrayDeque<>();
    double rate = 0;
    for (Map.Entry<Integer, List<Event>> bin : byTenth.descendingMap().entrySet()) {
      rate +=
          bin.getValue().stream()
              .mapToDouble(event -> 1.0 / completeness.yearsCompleteAt(event.mag()))
              .sum();
      bins.addFirst(new MagnitudeBin(bin.getKey() / 10.0, bin.getValue().size(), rate));
    }
    return List.copyOf(bins);
  }

  private static int tenths(double mag) {
    return (int) Math.floor((mag + Event.MAG_NOISE) * 10);
  }
}
