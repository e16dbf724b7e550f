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
import org.hazmap.output.style.Words;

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

  static List<ProjectLayer> basemap(Scenery scenery, Words words, Path folder) throws IOException {
    List<Scenery.Item> items = scenery.of(Scenery.Role.BASEMAP);
    if (items.isEmpty()) {
      return List.of();
    }
    MixedFile file = new MixedFile(BASEMAP, words);
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(BASEMAP))) {
      if (!scenery.isBuiltIn()) {
        writeOwn(items, out, file);
      } else {
        writeBuiltIn("cities", scenery.cities(), out, file);
        writeBuiltIn("coast", items, out, file);
        writeBuiltIn("prefectures", scenery.of(Scenery.Role.PREFECTURES), out, file);
      }
    }
    return file.finish(folder);
  }

  /** The kind is also the name of a phrase. */
  private static void writeBuiltIn(
      String kind, List<Scenery.Item> items, GeoJsonWriter out, MixedFile file) throws IOException {
    for (int i = 0; i < items.size(); i++) {
      out.feature(items.get(i).geometry()).text("kind", kind).text("name", items.get(i).name());
      out.number("rank", i + 1).text("credit", "Natural Earth").end();
    }
    if (!items.isEmpty()) {
      String template = kind.equals("coast") ? "basemap-lines" : kind;
      file.add(kind, template, Shape.of(items.get(0).geometry()), "kind = '" + kind + "'", true);
    }
  }

  private static void writeOwn(List<Scenery.Item> items, GeoJsonWriter out, MixedFile file)
      throws IOException {
    Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    for (Scenery.Item item : items) {
      shapes.add(Shape.of(item.geometry()));
      out.feature(item.geometry()).end();
    }
    for (Shape shape : shapes) {
      String template =
          switch (shape) {
            case POINT -> "points";
            case LINE -> "basemap-lines";
            case POLYGON -> "basemap-areas";
          };
      file.add("basemap", template, shape, "", true);
    }
  }
}
