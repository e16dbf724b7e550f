package org.hazmap.input.area;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.Smoothing;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
import org.hazmap.geo.Sphere;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceValues;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Zones of one layer that are smoothed together, as they lie side by side and count the same kind
 * of events.
 */
final class SmoothedZones {
  /** Less of a zone than this in another is a sliver of drawing. */
  private static final double LEAST_OVERLAP = 0.01;

  private static final double ADJOINING_DEG = 1e-4;

  private final Map<Double, Map<MeshCell, Double>> ratesByKm = new TreeMap<>();
  private final Map<MeshCell, Double> coveredKm2 = new LinkedHashMap<>();
  private @Nullable Map<MeshCell, Double> spread;

  private SmoothedZones() {}

  /** The group of each zone that is smoothed. One that overlaps another of its kind is alone. */
  static Map<ListedSource, SmoothedZones> of(List<ZoneEvents> zones) {
    Map<List<Object>, List<ZoneEvents>> kinds =
        zones.stream()
            .filter(
                zone ->
                    zone.fields()
                            .diagnostics()
                            .attempt(() -> zone.fields().number(SourceKey.SMOOTHED, 0))
                            .orElse(0.0)
                        > 0)
            .collect(
                Collectors.groupingBy(
                    ZoneEvents::population, LinkedHashMap::new, Collectors.toList()));
    Map<ListedSource, SmoothedZones> groups = new HashMap<>();
    for (List<ZoneEvents> kind : kinds.values()) {
      SmoothedZones together = new SmoothedZones();
      for (ZoneEvents zone : kind) {
        boolean overlaps =
            kind.stream()
                .anyMatch(
                    other ->
                        !other.fields().source().equals(zone.fields().source())
                            && overlap(zone, other.outline()));
        groups.put(zone.fields().source(), overlaps ? new SmoothedZones() : together);
      }
      warnOfOtherEntries(kind);
    }
    return groups;
  }

  private static boolean overlap(ZoneEvents zone, Geometry other) {
    Geometry own = zone.outline();
    return own.getEnvelopeInternal().intersects(other.getEnvelopeInternal())
        && zone.fields()
            .walk()
            .inputs()
            .once(
                List.of(SmoothedZones.class, own, other),
                () ->
                    OverlayNGRobust.overlay(own, other, OverlayNG.INTERSECTION).getArea()
                        > LEAST_OVERLAP * Math.min(own.getArea(), other.getArea()));
  }

  /**
   * Smoothing stops at the edge of an entry, which a user who cuts a zone in two may not expect.
   */
  private static void warnOfOtherEntries(List<ZoneEvents> kind) {
    SourceValues fields = kind.get(0).fields();
    Map<SourceEntry, List<Geometry>> earlier =
        fields
            .walk()
            .inputs()
            .once(List.of(SmoothedZones.class, kind.get(0).population()), LinkedHashMap::new);
    if (earlier.containsKey(fields.source().entry())) {
      return;
    }
    earlier.forEach(
        (entry, outlines) -> {
          if (kind.stream()
                  .noneMatch(zone -> outlines.stream().anyMatch(other -> overlap(zone, other)))
              && kind.stream()
                  .anyMatch(
                      zone ->
                          outlines.stream()
                              .anyMatch(
                                  other ->
                                      zone.outline().isWithinDistance(other, ADJOINING_DEG)))) {
            fields.warn(CatalogMessage.SMOOTHED_APART.of());
          }
        });
    earlier.put(fields.source().entry(), kind.stream().map(ZoneEvents::outline).toList());
  }

  void cover(Map<MeshCell, Region> cells) {
    cells.forEach((cell, region) -> coveredKm2.merge(cell, region.areaKm2(), Double::sum));
  }

  void add(Event event, double annualRate, double smoothKm) {
    ratesByKm
        .computeIfAbsent(smoothKm, km -> new LinkedHashMap<>())
        .merge(MeshCell.of(event.place()), annualRate, Double::sum);
  }

  /** The smoothed events a year per km², once every zone has added its own. */
  double perKm2(MeshCell cell) {
    if (spread == null) {
      Map<MeshCell, Double> coveredShare = new LinkedHashMap<>();
      coveredKm2.forEach(
          (each, km2) ->
              coveredShare.put(each, Math.min(1, km2 / Sphere.areaKm2(each.envelope()))));
      Map<MeshCell, Double> sums = new HashMap<>();
      ratesByKm.forEach(
          (km, rates) ->
              Smoothing.spread(rates, coveredShare, km)
                  .forEach((each, rate) -> sums.merge(each, rate, Double::sum)));
      spread = sums;
    }
    return spread.getOrDefault(cell, 0.0) / coveredKm2.getOrDefault(cell, 1.0);
  }
}
