package org.hazmap.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.GsiTiles;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Scenery;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The shapes drawn over the page's map, simplified until they are few enough. */
public final class SceneryData {
  private static final int MOST_VERTICES = 80_000;
  private static final int STEPS_ACROSS_VIEW = 6_000;
  private static final double UNITS_PER_DEG = 1e5;

  private SceneryData() {}

  public static void write(MapSet maps, Json json) throws IOException {
    Envelope view = maps.scenery().view();
    json.array("view").exact(null, view.getMinX()).exact(null, view.getMinY());
    json.exact(null, view.getMaxX()).exact(null, view.getMaxY()).end();
    Envelope near = maps.scenery().surroundings();
    writeBasemap(maps, json);
    json.object("scenery");
    for (Scenery.Role role : Scenery.Role.values()) {
      List<Scenery.Item> items = new ArrayList<>(maps.scenery().of(role));
      items.removeIf(item -> !item.geometry().getEnvelopeInternal().intersects(near));
      if (!items.isEmpty()) {
        double stepDeg = step(items, view.maxExtent());
        json.array(role.key());
        for (Scenery.Item item : items) {
          writePaths(item.geometry(), stepDeg, json.object(null).text("name", item.name())).end();
        }
        json.end();
      }
    }
    json.end();
  }

  private static void writeBasemap(MapSet maps, Json json) throws IOException {
    json.text("credit", maps.scenery().credit(maps.words())).array("cities");
    for (Scenery.Item city : maps.scenery().cities()) {
      Coordinate at = city.geometry().getCoordinate();
      json.object(null).text("name", city.name()).exact("lon", at.x).exact("lat", at.y).end();
    }
    json.end();
    if (maps.scenery().offersTiles()) {
      json.object("tiles").text("url", GsiTiles.URL).text("creditUrl", GsiTiles.CREDIT_URL);
      json.whole("leastZoom", GsiTiles.LEAST_ZOOM).whole("mostZoom", GsiTiles.MOST_ZOOM).end();
    }
  }

  private static double step(List<Scenery.Item> items, double spanDeg) {
    int vertices = 0;
    double lengthDeg = 0;
    for (Scenery.Item item : items) {
      vertices += item.geometry().getNumPoints();
      lengthDeg += item.geometry().getLength();
    }
    return Math.max(
        spanDeg / STEPS_ACROSS_VIEW, vertices > MOST_VERTICES ? lengthDeg / MOST_VERTICES : 0);
  }

  /** Each path as changes of longitude and latitude in turn, in units of about a metre. */
  static Json writePaths(Geometry geometry, double stepDeg, Json json) throws IOException {
    json.array("paths");
    for (List<Coordinate> path : Scenery.paths(geometry, stepDeg)) {
      long x = 0;
      long y = 0;
      json.array(null);
      for (Coordinate vertex : path) {
        long east = Math.round(vertex.x * UNITS_PER_DEG) - x;
        long north = Math.round(vertex.y * UNITS_PER_DEG) - y;
        json.whole(null, east).whole(null, north);
        x += east;
        y += north;
      }
      json.end();
    }
    return json.end();
  }
}
