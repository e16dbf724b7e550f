package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Scenery;

/** Writes the catalogues' events and the basemap, so that the result folder stands alone. */
final class ContextLayers {
  private static final String EVENTS = "events.geojson";
  private static final String BASEMAP = "basemap.geojson";

  private ContextLayers() {}

  /** The events that count: once for each catalogue, however many of its branches count them. */
  static List<ProjectLayer> events(Look look, Path folder) throws IOException {
    List<Catalog> catalogs =
        look.study().catalogs().stream().filter(catalog -> !catalog.kept().isEmpty()).toList();
    if (catalogs.isEmpty()) {
      return List.of();
    }
    Map<String, Set<Event>> written = new HashMap<>();
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(EVENTS))) {
      for (Catalog catalog : catalogs) {
        Set<Event> seen = written.computeIfAbsent(catalog.name(), any -> new HashSet<>());
        for (Event event : catalog.kept()) {
          if (catalog.counts(event) && seen.add(event)) {
            out.feature(Shapes.point(event.place()))
                .text("catalog", catalog.name())
                .text("time", event.isoTime());
            out.number("depth_km", event.depthKm()).number("mag", event.mag());
            out.text("mag_type", catalog.scale().label()).end();
          }
        }
      }
    }
    String style = Template.named("events").style();
    Template.writeBeside(folder, EVENTS, style);
    return written.values().stream().allMatch(Set::isEmpty)
        ? List.of()
        : List.of(new ProjectLayer(look.words().get("events"), EVENTS, Shape.POINT, style, false));
  }

  static List<ProjectLayer> basemap(Look look, Path folder) throws IOException {
    List<Scenery.Item> items = look.scenery().of(Scenery.Role.BASEMAP);
    if (items.isEmpty()) {
      return List.of();
    }
    Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(BASEMAP))) {
      for (Scenery.Item item : items) {
        shapes.add(Shape.of(item.geometry()));
        out.feature(item.geometry()).end();
      }
    }
    MixedFile file = new MixedFile(BASEMAP, look.words());
    for (Shape shape : shapes) {
      String template =
          switch (shape) {
            case POINT -> "points";
            case LINE -> "basemap-lines";
            case POLYGON -> "basemap-areas";
          };
      file.add("basemap", template, shape, "", true);
    }
    return file.finish(folder);
  }
}
