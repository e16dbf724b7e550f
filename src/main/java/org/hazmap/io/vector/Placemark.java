package org.hazmap.io.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.io.Limits;
import org.hazmap.io.text.XmlWalk;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

/** Gathers the shapes and attributes of one KML placemark from its elements, as each ends. */
final class Placemark {
  final int number;
  final String where;

  /** The innermost last. */
  final List<String> folders;

  boolean hidden;

  /** Counts only if the placemark is in the folder that is read. */
  @Nullable InputException fault;

  private final Map<String, String> own = new LinkedHashMap<>();
  private final Map<String, String> data = new LinkedHashMap<>();
  private final Map<String, String> described = new LinkedHashMap<>();
  private final List<Geometry> shapes = new ArrayList<>();
  private final List<LinearRing> shells = new ArrayList<>();
  private final List<LinearRing> holes = new ArrayList<>();
  private long vertices;

  Placemark(int number, String where, List<String> folders) {
    this.number = number;
    this.where = where;
    this.folders = folders;
  }

  void ended(XmlWalk.Tag tag) {
    try {
      if (fault == null) {
        gather(tag);
      }
    } catch (InputException e) {
      fault = e;
    }
  }

  private void gather(XmlWalk.Tag tag) {
    String parent = tag.parent().name();
    switch (tag.name()) {
      case "name" -> {
        if (parent.equals("Placemark")) {
          put(own, "name", tag.text());
        }
      }
      case "description" -> {
        if (parent.equals("Placemark")) {
          put(
              own,
              "description",
              KmlDescription.read(tag.text(), (key, value) -> put(described, key, value)));
        }
      }
      case "visibility" -> hidden |= parent.equals("Placemark") && tag.text().matches("0|false");
      case "SimpleData" -> put(data, tag.attribute("name"), tag.text());
      case "value" -> put(data, tag.parent().attribute("name"), tag.text());
      case "coordinates" -> add(tag, vertices(tag.text()));
      case "Polygon" -> endPolygon();
      case "Track", "Model" ->
          throw new InputException(where, FileMessage.KML_SHAPE_UNREAD.of(tag.name()));
      default -> {
        if (parent.equals("ExtendedData") && !tag.text().isEmpty()) {
          put(data, tag.name(), tag.text());
        }
      }
    }
  }

  private void put(Map<String, String> attributes, String key, String value) {
    String name = Names.trimmed(key);
    String text = Names.trimmed(value);
    if (!name.isEmpty()) {
      // Two values of one name are both kept, so that neither is taken for the number.
      attributes.merge(
          name,
          text,
          (first, second) ->
              first.isEmpty()
                  ? second
                  : second.isEmpty() || first.equals(second) || first.length() > 200
                      ? first
                      : first + "; " + second);
      Limits.require(where, attributes.size(), Limits.COLUMNS, FileMessage.TOO_MANY_FIELDS);
    }
  }

  private void add(XmlWalk.Tag tag, Coordinate[] drawn) {
    if (drawn.length == 0) {
      return;
    }
    switch (tag.parent().name()) {
      case "Point" ->
          shapes.add(
              drawn.length == 1
                  ? Shapes.FACTORY.createPoint(drawn[0])
                  : Shapes.FACTORY.createMultiPointFromCoords(drawn));
      case "LineString" -> shapes.add(Rings.line(drawn));
      case "LinearRing" -> {
        (tag.isWithin("innerBoundaryIs") ? holes : shells).add(Rings.ring(drawn));
        if (!tag.isWithin("Polygon")) {
          endPolygon();
        }
      }
      default -> {}
    }
  }

  private void endPolygon() {
    if (shells.size() > 1 || (shells.isEmpty() && !holes.isEmpty())) {
      throw new InputException(where, FileMessage.KML_POLYGON_SHELLS.of());
    }
    if (!shells.isEmpty()) {
      shells.addAll(holes);
      shapes.add(Rings.polygon(shells));
    }
    shells.clear();
    holes.clear();
  }

  /** Blanks part the vertices, unless they are next to a comma. */
  private Coordinate[] vertices(String text) {
    List<Coordinate> drawn = new ArrayList<>();
    StringBuilder tuple = new StringBuilder();
    StringTokenizer words = new StringTokenizer(text, " \t\r\n\u3000\u00a0");
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (!tuple.isEmpty() && !word.startsWith(",") && tuple.charAt(tuple.length() - 1) != ',') {
        drawn.add(vertex(tuple.toString()));
        tuple.setLength(0);
      }
      tuple.append(word);
    }
    if (!tuple.isEmpty()) {
      drawn.add(vertex(tuple.toString()));
    }
    return drawn.toArray(Coordinate[]::new);
  }

  private Coordinate vertex(String tuple) {
    Limits.require(where, ++vertices, Limits.VERTICES, FileMessage.TOO_MANY_VERTICES);
    double[] numbers =
        Arrays.stream(tuple.split(",", 4))
            .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
            .toArray();
    if (numbers.length < 2 || numbers.length > 3 || Double.isNaN(numbers[0] + numbers[1])) {
      throw new InputException(where, FileMessage.KML_COORDINATES.of(Names.quoted(tuple)));
    }
    return new Coordinate(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : Double.NaN);
  }

  /** A lone point with lines or polygons is where Google Earth puts their label. */
  Geometry geometry() {
    List<Geometry> extended = shapes.stream().filter(shape -> !(shape instanceof Point)).toList();
    return Shapes.FACTORY.buildGeometry(
        !extended.isEmpty() && shapes.size() == extended.size() + 1 ? extended : shapes);
  }

  /** The name and description come first, then the data, then what the description holds. */
  Map<String, String> attributes() {
    Map<String, String> all = new LinkedHashMap<>(own);
    all.values().removeIf(String::isEmpty);
    for (Map<String, String> more : List.of(data, described)) {
      Set<String> taken =
          all.entrySet().stream()
              .filter(entry -> !entry.getValue().isEmpty())
              .map(entry -> Names.folded(entry.getKey()))
              .collect(Collectors.toSet());
      more.forEach(
          (key, value) -> {
            if (!taken.contains(Names.folded(key))) {
              all.put(key, value);
            }
          });
    }
    return all;
  }
}
