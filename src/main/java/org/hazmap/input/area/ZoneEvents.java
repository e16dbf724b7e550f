package org.hazmap.input.area;

import static org.hazmap.input.source.SourceKey.CATALOG;
import static org.hazmap.input.source.SourceKey.EVENTS_KM;
import static org.hazmap.input.source.SourceKey.PLATE_KM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.DepthSurface;
import org.hazmap.input.source.DepthReader;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Value;
import org.hazmap.quake.TectonicType;
import org.locationtech.jts.geom.Geometry;

/**
 * The events of a zone's catalogues that lie in it and at its depths.
 *
 * @param counted for each catalogue, the events within its completeness periods
 * @param largestMag of all kept events, complete or not; NaN if there is none
 * @param population equal for zones that count the same kind of events, each for the same share
 */
record ZoneEvents(
    SourceValues fields,
    Geometry outline,
    Map<Catalog, List<Event>> counted,
    double largestMag,
    ZoneLaw law,
    List<Object> population) {
  /** Below any crust of Japan, with room for the error of a depth. */
  private static final double BELOW_CRUST_KM = 60;

  static ZoneEvents read(SourceValues fields, SourceTraits traits, ModelContext context) {
    Geometry outline = AreaReader.outline(fields);
    Predicate<Event> atDepth = depthFilter(fields);
    boolean filtered = fields.get(EVENTS_KM).isPresent() || fields.get(PLATE_KM).isPresent();
    Map<Catalog, List<Event>> counted = new LinkedHashMap<>();
    double largest = Double.NaN;
    for (Value name : fields.require(CATALOG).list()) {
      Catalog catalog = context.catalog(name);
      if (catalog.scale() != traits.scale() && traits.type() == TectonicType.CRUSTAL) {
        throw fields.error(
            SourceMessage.CATALOG_SCALE_DIFFERS.of(
                traits.scale().label(), catalog.name(), catalog.scale().label()));
      }
      List<Event> inside = catalog.keptIn(outline);
      if (filtered
          && inside.stream()
              .anyMatch(event -> Double.isNaN(event.depthKm()) && catalog.counts(event))) {
        fields.warn(SourceMessage.EVENTS_WITHOUT_DEPTH.of(catalog.name()));
      }
      List<Event> picked = inside.stream().filter(atDepth).toList();
      counted.put(catalog, picked.stream().filter(catalog::counts).toList());
      for (Event event : picked) {
        largest = event.mag() <= largest ? largest : event.mag();
      }
    }
    if (counted.isEmpty()) {
      throw fields.error(SourceMessage.NO_CATALOG_NAMED.of());
    }
    if (!filtered
        && traits.type() == TectonicType.CRUSTAL
        && counted.values().stream()
            .flatMap(List::stream)
            .anyMatch(event -> event.depthKm() > BELOW_CRUST_KM)) {
      fields.warn(CatalogMessage.DEEP_EVENTS_IN_CRUST.of(BELOW_CRUST_KM));
    }
    ZoneLaw law = ZoneLaw.read(fields, traits, largest);
    List<Object> population =
        List.of(
            traits.type(),
            traits.scale(),
            Set.copyOf(counted.keySet()),
            depthRanges(fields),
            fields.number(SourceKey.SHARE, 1),
            law.mmin());
    return new ZoneEvents(fields, outline, counted, largest, law, population);
  }

  private static List<Object> depthRanges(SourceValues fields) {
    List<Object> ranges = new ArrayList<>();
    for (SourceKey key : List.of(EVENTS_KM, PLATE_KM)) {
      ranges.add(fields.get(key).map(any -> Arrays.stream(fields.interval(key)).boxed().toList()));
    }
    if (fields.get(PLATE_KM).isPresent()) {
      fields.require(SourceKey.SURFACE).list().forEach(file -> ranges.add(file.text()));
    }
    return ranges;
  }

  private static Predicate<Event> depthFilter(SourceValues fields) {
    Predicate<Event> filter = event -> true;
    if (fields.get(EVENTS_KM).isPresent()) {
      double[] range = fields.interval(EVENTS_KM);
      filter = event -> event.depthKm() >= range[0] && event.depthKm() <= range[1];
    }
    if (fields.get(PLATE_KM).isPresent()) {
      double[] range = fields.interval(PLATE_KM);
      DepthSurface plate = DepthReader.plate(fields);
      // The lower end is left out, so that entries with adjoining ranges share no event.
      filter =
          filter.and(
              event -> {
                double belowKm = event.depthKm() - plate.nearestDepthKm(event.place());
                return belowKm >= range[0] && belowKm < range[1];
              });
    }
    return filter;
  }
}
