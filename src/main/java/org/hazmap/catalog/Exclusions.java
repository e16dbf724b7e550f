package org.hazmap.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Finds the events that belong to a separately modelled source. */
public final class Exclusions {
  private Exclusions() {}

  /** The events that a list names. Listed events that the catalogue lacks are warned of. */
  public static List<Event> listed(Seismicity seismicity, EventFile list, Diagnostics diagnostics) {
    list.warnOfAssumedClock(diagnostics);
    int[] twins = SameEvents.USUAL.twins(seismicity.events(), list.events(), 0);
    List<Event> found = new ArrayList<>();
    List<Event> missing = new ArrayList<>();
    for (int i = 0; i < twins.length; i++) {
      if (twins[i] >= 0) {
        found.add(seismicity.events().get(twins[i]));
      } else {
        missing.add(list.events().get(i));
      }
    }
    if (!missing.isEmpty()) {
      diagnostics.warn(
          CatalogMessage.EXCLUDED_EVENTS_MISSING
              .of(
                  missing.size(),
                  Wording.firstFew(missing.stream().map(Event::label), missing.size()))
              .at(list.name()));
    }
    return found;
  }

  /** The events whose epicentres are within a distance of a line, or in or near a polygon. */
  public static List<Event> near(List<Event> events, List<Geometry> sources, double withinKm) {
    STRtree tree = new STRtree();
    sources.forEach(source -> tree.insert(source.getEnvelopeInternal(), source));
    return events.stream()
        .filter(
            event -> {
              List<?> nearby = tree.query(EventIndex.around(event.place(), withinKm));
              return nearby.stream()
                  .anyMatch(source -> distanceKm(event.place(), (Geometry) source) <= withinKm);
            })
        .toList();
  }

  /** What a rule takes out, the largest events first. */
  public static Message describe(List<Event> excluded) {
    Stream<String> labels =
        excluded.stream()
            .sorted(Comparator.comparingDouble(event -> -event.mag()))
            .map(Event::label);
    return excluded.isEmpty()
        ? CatalogMessage.NOTHING_EXCLUDED.of()
        : CatalogMessage.EVENTS_EXCLUDED.of(
            Wording.count(excluded.size(), "event"), Wording.firstFew(labels, excluded.size()));
  }

  /** Finds the nearest point with longitudes shrunk to true scale, and measures on the sphere. */
  private static double distanceKm(LonLat place, Geometry source) {
    double shrink = Math.cos(Math.toRadians(place.lat()));
    Geometry flat =
        AffineTransformation.translationInstance(-place.lon(), -place.lat())
            .scale(shrink, 1)
            .transform(source);
    Coordinate nearest = DistanceOp.nearestPoints(flat, Shapes.point(new LonLat(0, 0)))[0];
    return Sphere.distanceKm(
        place, new LonLat(place.lon() + nearest.x / shrink, place.lat() + nearest.y));
  }
}
