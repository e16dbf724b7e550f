package org.hazmap.input.area;

import static org.hazmap.input.source.SourceKey.B;
import static org.hazmap.input.source.SourceKey.MAG_FLOOR;
import static org.hazmap.input.source.SourceKey.MMAX;
import static org.hazmap.input.source.SourceKey.MMIN;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.SMOOTHED;
import static org.hazmap.input.source.SourceKey.SMOOTH_KM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hazmap.catalog.BValueFit;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.Smoothing;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
import org.hazmap.geo.Sphere;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Value;
import org.jspecify.annotations.Nullable;

/** Turns catalogues into the rates of an entry's zones: even, smoothed, or a blend of the two. */
public final class CatalogRates {
  private final List<ZoneEvents> zones;
  private final Map<Double, Map<MeshCell, Double>> toSmoothByKm = new TreeMap<>();
  private final Map<MeshCell, Double> coveredKm2 = new LinkedHashMap<>();
  private @Nullable BValueFit pooled;

  /** A zone's events a year per km² of each mesh cell. Told apart by identity. */
  public static final class Density {
    private final Map<MeshCell, Double> byCell = new LinkedHashMap<>();

    public double perKm2(MeshCell cell) {
      return byCell.getOrDefault(cell, 0.0);
    }
  }

  /** What the catalogues give one zone. The rates include its {@code share}. */
  public record Zone(
      double annualRate,
      Density density,
      Map<MeshCell, Region> cells,
      double b,
      double bError,
      Set<Event> events,
      double largestMag) {

    double mmax(SourceValues fields) {
      if (!fields.require(MMAX).is("largest")) {
        return fields.number(MMAX);
      }
      double floor =
          Double.isNaN(largestMag) ? fields.number(MAG_FLOOR) : fields.number(MAG_FLOOR, 0);
      return largestMag > floor ? largestMag : floor;
    }
  }

  private CatalogRates(List<ZoneEvents> zones) {
    this.zones = zones;
  }

  /**
   * The zones, of those given, that are present on this walk and take a catalogue without error.
   */
  static Map<ListedSource, Zone> of(
      List<ListedSource> siblings, BranchWalk walk, ModelContext context) {
    return walk.memo(
        List.of(CatalogRates.class, siblings.get(0)),
        () -> {
          List<ZoneEvents> zones = new ArrayList<>();
          for (ListedSource sibling : siblings) {
            SourceValues fields = sibling.fields(walk);
            fields
                .diagnostics()
                .check(
                    () -> {
                      if (fields.isPresent() && OccurrenceReader.way(fields) == SourceKey.CATALOG) {
                        SourceTraits.basic(fields)
                            .ifPresent(
                                traits -> zones.add(ZoneEvents.read(fields, traits, context)));
                      }
                    });
          }
          return new CatalogRates(zones).rates();
        });
  }

  private Map<ListedSource, Zone> rates() {
    Map<ListedSource, Zone> even = new LinkedHashMap<>();
    for (ZoneEvents zone : zones) {
      zone.fields().diagnostics().check(() -> even.put(zone.fields().source(), evenPart(zone)));
    }
    Map<MeshCell, Double> coveredShare = new LinkedHashMap<>();
    coveredKm2.forEach(
        (cell, km2) -> coveredShare.put(cell, Math.min(1, km2 / Sphere.areaKm2(cell.envelope()))));
    Map<MeshCell, Double> smoothed = new HashMap<>();
    toSmoothByKm.forEach(
        (km, rates) ->
            Smoothing.spread(rates, coveredShare, km)
                .forEach((cell, rate) -> smoothed.merge(cell, rate, Double::sum)));
    even.replaceAll(
        (source, zone) -> {
          double rate = zone.annualRate();
          for (Map.Entry<MeshCell, Region> cell : zone.cells().entrySet()) {
            double perKm2 =
                smoothed.getOrDefault(cell.getKey(), 0.0)
                    / coveredKm2.getOrDefault(cell.getKey(), 1.0);
            zone.density().byCell.merge(cell.getKey(), perKm2, Double::sum);
            rate += perKm2 * cell.getValue().areaKm2();
          }
          return new Zone(
              rate,
              zone.density(),
              zone.cells(),
              zone.b(),
              zone.bError(),
              zone.events(),
              zone.largestMag());
        });
    return even;
  }

  /** The part of a zone's rate that stays even. The rest is put by for smoothing. */
  private Zone evenPart(ZoneEvents zone) {
    SourceValues fields = zone.fields();
    BValueFit fit = bValue(zone);
    double mmin = fields.number(MMIN, MagnitudeReader.USUAL_MMIN);
    double smoothed = fields.number(SMOOTHED, 0);
    if (smoothed > 0 && mmin != zones.get(0).fields().number(MMIN, MagnitudeReader.USUAL_MMIN)) {
      throw fields.error(SourceMessage.SMOOTHED_MMIN_DIFFERS.of());
    }
    double smoothKm = smoothed > 0 ? fields.number(SMOOTH_KM, 25) : 0;
    double rate = 0;
    Set<Event> events = new LinkedHashSet<>();
    for (Map.Entry<Catalog, List<Event>> counted : zone.counted().entrySet()) {
      double perEvent =
          fields.number(SHARE, 1)
              / zone.counted().size()
              / counted.getKey().exposureYears(fit.b(), mmin);
      rate += (1 - smoothed) * perEvent * counted.getValue().size();
      events.addAll(counted.getValue());
      for (Event event : smoothed > 0 ? counted.getValue() : List.<Event>of()) {
        toSmoothByKm
            .computeIfAbsent(smoothKm, km -> new LinkedHashMap<>())
            .merge(MeshCell.of(event.place()), smoothed * perEvent, Double::sum);
      }
    }
    if (events.isEmpty()) {
      fields.warn(SourceMessage.NO_EVENTS_IN_ZONE.of());
    }
    Map<MeshCell, Region> cells = AreaReader.cells(zone.outline(), fields);
    double perKm2 = rate / cells.values().stream().mapToDouble(Region::areaKm2).sum();
    Density density = new Density();
    cells.forEach(
        (cell, region) -> {
          density.byCell.put(cell, perKm2);
          coveredKm2.merge(cell, region.areaKm2(), Double::sum);
        });
    return new Zone(rate, density, cells, fit.b(), fit.standardError(), events, zone.largestMag());
  }

  private BValueFit bValue(ZoneEvents zone) {
    SourceValues fields = zone.fields();
    Optional<Value> given = fields.get(B);
    if (given.isPresent() && given.get().is("fit")) {
      return fit(List.of(zone), fields);
    }
    if (given.isEmpty() || !given.get().is("pooled")) {
      return new BValueFit(fields.number(B, MagnitudeReader.USUAL_B), Double.NaN, 0);
    }
    if (pooled == null) {
      pooled =
          fit(
              zones.stream()
                  .filter(z -> z.fields().get(B).filter(b -> b.is("pooled")).isPresent())
                  .toList(),
              fields);
    }
    return pooled;
  }

  /** Averaged catalogues hold many of the same events, so the one that fixes b best is taken. */
  private static BValueFit fit(List<ZoneEvents> some, SourceValues fields) {
    Map<Catalog, List<Event>> events = new LinkedHashMap<>();
    for (ZoneEvents zone : some) {
      zone.counted()
          .forEach(
              (catalog, counted) ->
                  events.computeIfAbsent(catalog, c -> new ArrayList<>()).addAll(counted));
    }
    return events.entrySet().stream()
        .flatMap(counted -> BValueFit.of(counted.getKey(), counted.getValue()).stream())
        .min(Comparator.comparingDouble(BValueFit::standardError))
        .filter(found -> B.range().has(found.b()))
        .orElseThrow(() -> fields.error(SourceMessage.TOO_FEW_TO_FIT_B.of()));
  }
}
