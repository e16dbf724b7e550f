package org.hazmap.input.area;

import static org.hazmap.input.source.SourceKey.CATALOG;
import static org.hazmap.input.source.SourceKey.EVENTS_KM;
import static org.hazmap.input.source.SourceKey.PLATE_KM;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.DepthSurface;
import org.hazmap.input.source.DepthReader;
import org.hazmap.input.source.ModelContext;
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
 */
record ZoneEvents(
    SourceValues fields, Geometry outline, Map<Catalog, List<Event>> counted, double largestMag) {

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
    return new ZoneEvents(fields, outline, counted, largest);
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
