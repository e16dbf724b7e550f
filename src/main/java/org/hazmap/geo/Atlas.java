package org.hazmap.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * Japan's coast, prefectures and main cities, from Natural Earth at 1:10 million. The file is made
 * by {@code src/basemap/make_basemap.py}, and is read on first use.
 */
public final class Atlas {
  /** The land of the continent is cut off at this box, whose edges are no coast. */
  private static final Envelope BOX = new Envelope(120, 155, 20, 48);

  private static final double UNITS_PER_DEG = 1000;
  private static final Atlas JAPAN = new Atlas();

  /** A city, with its name in English and in Japanese. */
  public record City(LonLat place, String name, String nameJa) {}

  private final List<Coordinate[]> islands = new ArrayList<>();
  private final List<Coordinate[]> shores = new ArrayList<>();
  private final List<Coordinate[]> borders = new ArrayList<>();
  private final List<City> cities = new ArrayList<>();

  private Atlas() {
    try (BufferedReader in =
        new BufferedReader(
            new InputStreamReader(
                Objects.requireNonNull(Atlas.class.getResourceAsStream("basemap.tsv")),
                StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (!line.startsWith("#")) {
          add(line.split("\t", -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    shores.addAll(islands);
  }

  private void add(String[] fields) {
    Coordinate[] path = path(fields[1].split(" ", -1));
    switch (fields[0]) {
      case "island" -> islands.add(path);
      case "backdrop" -> shores.add(path);
      case "prefecture" -> borders.add(path);
      default -> cities.add(new City(new LonLat(path[0].x, path[0].y), fields[2], fields[3]));
    }
  }

  private static Coordinate[] path(String[] changes) {
    Coordinate[] path = new Coordinate[changes.length / 2];
    int x = 0;
    int y = 0;
    for (int i = 0; i < path.length; i++) {
      x += Integer.parseInt(changes[2 * i]);
      y += Integer.parseInt(changes[2 * i + 1]);
      path[i] = new Coordinate(x / UNITS_PER_DEG, y / UNITS_PER_DEG);
    }
    return path;
  }

  /** The islands from Yonaguni to Etorofu, with their lakes. */
  public static List<Polygon> land() {
    return JAPAN.islands.stream().map(Shapes.FACTORY::createPolygon).toList();
  }

  /** The stretches of coast that reach into a box, those of Japan's neighbours too. */
  public static Geometry coast(Envelope box) {
    return within(JAPAN.shores, box);
  }

  /** The stretches of the borders between prefectures that reach into a box. */
  public static Geometry prefectures(Envelope box) {
    return within(JAPAN.borders, box);
  }

  /** The cities in a box, the most important first. */
  public static List<City> cities(Envelope box) {
    return JAPAN.cities.stream()
        .filter(city -> box.contains(city.place().lon(), city.place().lat()))
        .toList();
  }

  private static Geometry within(List<Coordinate[]> paths, Envelope box) {
    List<LineString> lines = new ArrayList<>();
    for (Coordinate[] path : paths) {
      int start = 0;
      for (int end = 1; end <= path.length; end++) {
        if (end == path.length
            || !box.intersects(path[end - 1], path[end])
            || (isOnEdge(path[end - 1]) && isOnEdge(path[end]))) {
          if (end - start > 1) {
            lines.add(Shapes.FACTORY.createLineString(Arrays.copyOfRange(path, start, end)));
          }
          start = end;
        }
      }
    }
    return Shapes.FACTORY.createMultiLineString(lines.toArray(new LineString[0]));
  }

  private static boolean isOnEdge(Coordinate at) {
    return at.x == BOX.getMinX()
        || at.x == BOX.getMaxX()
        || at.y == BOX.getMinY()
        || at.y == BOX.getMaxY();
  }
}
