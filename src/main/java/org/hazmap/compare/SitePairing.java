package org.hazmap.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.Side;
import org.hazmap.compare.side.Sides;
import org.hazmap.compare.side.SiteValues;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.results.QuantityResult;
import org.hazmap.text.Numbers;

/** Pairs the sites of two sides by place, and warns of whatever at them is left without a pair. */
final class SitePairing {
  /** About what a change of format or of reference system does to a point. */
  private static final double SAME_PLACE_KM = 0.01;

  private final Sides sides;
  private final Diagnostics diagnostics;
  private final Set<SiteValues> leftA;
  private final Set<SiteValues> leftB;
  private final Map<SiteValues.Key, SitePair> pairs = new HashMap<>();

  private SitePairing(Sides sides, Diagnostics diagnostics) {
    this.sides = sides;
    this.diagnostics = diagnostics;
    leftA = distinct("A", sides.a());
    leftB = distinct("B", sides.b());
  }

  /** In A's order of rank. */
  static List<SitePair> of(Sides sides, Diagnostics diagnostics) {
    SitePairing pairing = new SitePairing(sides, diagnostics);
    pairing.pairByName();
    pairing.pairByPlace();
    pairing.warnOfRest("A", pairing.leftA, sides.b());
    pairing.warnOfRest("B", pairing.leftB, sides.a());
    List<SitePair> pairs =
        sides.a().sites().stream()
            .flatMap(site -> Stream.ofNullable(pairing.pairs.get(site.key())))
            .toList();
    pairs.stream().findFirst().ifPresent(pairing::warnOfValues);
    return pairs;
  }

  static Message few(Collection<String> items) {
    return Wording.firstFew(items.stream(), items.size());
  }

  private Set<SiteValues> distinct(String letter, Side side) {
    Map<SiteValues.Key, Long> counts =
        side.sites().stream()
            .collect(Collectors.groupingBy(SiteValues::key, Collectors.counting()));
    Set<SiteValues> single = new LinkedHashSet<>();
    Set<String> alike = new LinkedHashSet<>();
    for (SiteValues site : side.sites()) {
      if (counts.getOrDefault(site.key(), 0L) == 1) {
        single.add(site);
      } else {
        alike.add(site.key().name());
      }
    }
    if (!alike.isEmpty() && !side.isPublished()) {
      diagnostics.warn(CompareMessage.SITES_ALIKE.of(letter, few(alike)));
    }
    return single;
  }

  private static boolean together(SiteValues one, SiteValues other) {
    LonLat a = one.key().place();
    LonLat b = other.key().place();
    return Math.abs(a.lat() - b.lat()) * Sphere.KM_PER_DEG <= SAME_PLACE_KM
        && Sphere.distanceKm(a, b) <= SAME_PLACE_KM;
  }

  private void pair(SiteValues one, SiteValues other) {
    pairs.put(one.key(), new SitePair(one, other));
    leftA.remove(one);
    leftB.remove(other);
  }

  private void pairByName() {
    Map<String, List<SiteValues>> byName =
        leftB.stream().collect(Collectors.groupingBy(site -> site.key().name()));
    for (SiteValues one : List.copyOf(leftA)) {
      byName.getOrDefault(one.key().name(), List.of()).stream()
          .filter(other -> together(one, other) && leftB.contains(other))
          .min(
              Comparator.comparingDouble(
                  other -> Sphere.distanceKm(one.key().place(), other.key().place())))
          .ifPresent(other -> pair(one, other));
    }
  }

  /** Only where each side has one site there: others at that place may stand for other ground. */
  private void pairByPlace() {
    List<String> renamed = new ArrayList<>();
    for (SiteValues one : List.copyOf(leftA)) {
      List<SiteValues> others = leftB.stream().filter(other -> together(one, other)).toList();
      if (others.size() == 1
          && leftA.stream().filter(rival -> together(rival, others.get(0))).count() == 1) {
        renamed.add(one.key().name() + " = " + others.get(0).key().name());
        pair(one, others.get(0));
      }
    }
    if (!renamed.isEmpty()) {
      diagnostics.warn(CompareMessage.SITES_RENAMED.of(few(renamed)));
    }
    Set<String> moved = names(leftA);
    moved.retainAll(names(leftB));
    if (!moved.isEmpty()) {
      diagnostics.warn(CompareMessage.SITES_MOVED.of(few(moved)));
      leftA.removeIf(site -> moved.contains(site.key().name()));
      leftB.removeIf(site -> moved.contains(site.key().name()));
    }
  }

  private static Set<String> names(Set<SiteValues> sites) {
    return sites.stream()
        .map(site -> site.key().name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void warnOfRest(String letter, Set<SiteValues> left, Side other) {
    if (!left.isEmpty()) {
      diagnostics.warn(
          other.isPublished()
              ? CompareMessage.SITES_OFF_MAP.of(few(names(left)))
              : CompareMessage.SITES_UNPAIRED.of(letter, few(names(left))));
    }
  }

  /** A run gives the same things at every site, so one will do. */
  private void warnOfValues(SitePair site) {
    warnOfValues("A", site.a(), site.b(), sides.b());
    warnOfValues("B", site.b(), site.a(), sides.a());
    String cellA = site.a().cellM();
    String cellB = site.b().cellM();
    if (!cellA.isEmpty() && !cellB.isEmpty() && !cellA.equals(cellB)) {
      diagnostics.warn(CompareMessage.CELLS_UNLIKE.of(cellA, cellB));
    }
  }

  private void warnOfValues(String letter, SiteValues own, SiteValues other, Side otherSide) {
    Set<String> shared = measures(other);
    Set<String> lone = measures(own);
    lone.removeAll(shared);
    if (!lone.isEmpty()) {
      diagnostics.warn(CompareMessage.MEASURES_UNPAIRED.of(letter, few(lone)));
    }
    List<String> rates =
        own.levels().stream()
            .filter(level -> shared.contains(level.measure()))
            .filter(
                level ->
                    other.levels().stream()
                        .noneMatch(
                            twin ->
                                twin.measure().equals(level.measure())
                                    && Alike.rates(level.annualRate(), twin.annualRate())))
            .map(level -> Numbers.format(level.annualRate()))
            .distinct()
            .toList();
    if (!rates.isEmpty()) {
      diagnostics.warn(CompareMessage.RATES_UNPAIRED.of(letter, few(rates)));
    }
    Set<String> fractiles = fractiles(own);
    fractiles.removeAll(fractiles(other));
    if (!fractiles.isEmpty() && !otherSide.isPublished()) {
      diagnostics.warn(CompareMessage.FRACTILES_UNPAIRED.of(letter, few(fractiles)));
    }
  }

  private static Set<String> measures(SiteValues site) {
    return Stream.concat(
            site.levels().stream().map(SiteValues.Level::measure),
            site.curves().stream().map(SavedCurve::measure))
        .filter(measure -> !measure.startsWith(SavedCurve.DISPLACEMENT + "_"))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> fractiles(SiteValues site) {
    return site.curves().stream()
        .map(SavedCurve::statistic)
        .filter(statistic -> !statistic.equals(QuantityResult.MEAN))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
