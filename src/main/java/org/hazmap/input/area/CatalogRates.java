package org.hazmap.input.area;

import static org.hazmap.input.source.SourceKey.B;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.SMOOTHED;
import static org.hazmap.input.source.SourceKey.SMOOTH_KM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hazmap.catalog.BValueFit;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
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
  private static final double USUAL_SMOOTH_KM = 25;

  private final List<ZoneEvents> zones;
  private final Map<ListedSource, SmoothedZones> smoothing;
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
      return ZoneLaw.givenMmax(fields, largestMag);
    }
  }

  private CatalogRates(List<ZoneEvents> zones) {
    this.zones = zones;
    smoothing = SmoothedZones.of(zones);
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
    even.replaceAll(
        (source, zone) -> {
          SmoothedZones group = smoothing.get(source);
          if (group == null) {
            return zone;
          }
          double rate = zone.annualRate();
          for (Map.Entry<MeshCell, Region> cell : zone.cells().entrySet()) {
            double perKm2 = group.perKm2(cell.getKey());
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
    double smoothed = fields.number(SMOOTHED, 0);
    SmoothedZones group = smoothing.get(fields.source());
    double smoothKm = group == null ? 0 : fields.number(SMOOTH_KM, USUAL_SMOOTH_KM);
    double rate = 0;
    Set<Event> events = new LinkedHashSet<>();
    for (Catalog catalog : zone.counted().keySet()) {
      Count count = count(zone, catalog, fit.b());
      double perEvent = fields.number(SHARE, 1) / zone.counted().size() / count.exposureYears();
      rate += (1 - smoothed) * perEvent * count.events().size();
      events.addAll(count.events());
      if (group != null) {
        count.events().forEach(event -> group.add(event, smoothed * perEvent, smoothKm));
      }
    }
    if (events.isEmpty()) {
      fields.warn(SourceMessage.NO_EVENTS_IN_ZONE.of());
    }
    Map<MeshCell, Region> cells = AreaReader.cells(zone.outline(), fields);
    double perKm2 = rate / cells.values().stream().mapToDouble(Region::areaKm2).sum();
    Density density = new Density();
    cells.keySet().forEach(cell -> density.byCell.put(cell, perKm2));
    if (group != null) {
      group.cover(cells);
    }
    return new Zone(rate, density, cells, fit.b(), fit.standardError(), events, zone.largestMag());
  }

  /** Events, and what their number is divided by to give an annual rate from mmin to mmax. */
  private record Count(List<Event> events, double exposureYears) {}

  private static Count count(ZoneEvents zone, Catalog catalog, double b) {
    ZoneLaw law = zone.law();
    List<Event> counted = zone.counted().getOrDefault(catalog, List.of());
    double years = law.exposureYears(catalog, b);
    double endlessYears = catalog.exposureYears(b, law.mmin());
    if (years == 0) {
      zone.fields().warn(CatalogMessage.COMPLETE_ABOVE_MMAX.of(catalog.name()));
      return new Count(counted, endlessYears);
    }
    if (zone.largestMag() > law.mmax() + 1e-6) {
      zone.fields().warn(CatalogMessage.EVENTS_ABOVE_MMAX.of());
    } else if (years < endlessYears / 2) {
      zone.fields().warn(CatalogMessage.COMPLETE_NEAR_MMAX.of(catalog.name()));
    }
    return new Count(catalog.completeness().informative(counted, law.mmax()), years);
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

  private static BValueFit fit(List<ZoneEvents> some, SourceValues fields) {
    return fit(some, ZoneLaw::exponentialTop)
        .orElseGet(
            () -> {
              BValueFit endless =
                  fit(some, law -> Double.POSITIVE_INFINITY)
                      .orElseThrow(() -> fields.error(SourceMessage.TOO_FEW_TO_FIT_B.of()));
              fields.warn(CatalogMessage.B_FITTED_WITHOUT_MMAX.of());
              return endless;
            });
  }

  /** Averaged catalogues hold many of the same events, so the one that fixes b best is taken. */
  private static Optional<BValueFit> fit(List<ZoneEvents> some, ToDoubleFunction<ZoneLaw> topMag) {
    Map<Catalog, List<BValueFit.Sample>> samples = new LinkedHashMap<>();
    for (ZoneEvents zone : some) {
      zone.counted()
          .forEach(
              (catalog, counted) ->
                  samples
                      .computeIfAbsent(catalog, c -> new ArrayList<>())
                      .add(new BValueFit.Sample(counted, topMag.applyAsDouble(zone.law()))));
    }
    return samples.entrySet().stream()
        .flatMap(each -> BValueFit.of(each.getKey().completeness(), each.getValue()).stream())
        .min(Comparator.comparingDouble(BValueFit::standardError))
        .filter(found -> B.range().has(found.b()));
  }
}
