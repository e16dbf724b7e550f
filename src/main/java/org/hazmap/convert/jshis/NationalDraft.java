package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Vec3;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;

/** The national model in the making: its entries, the layers beside it, and what it assumes. */
final class NationalDraft {
  private final ModelDraft draft;
  private final List<ObjectNode> entries = new ArrayList<>();
  private final Map<String, ObjectNode> assumptions = new LinkedHashMap<>();
  private final List<Plane> planes = new ArrayList<>();
  private final List<Object[]> points = new ArrayList<>();
  private final Set<String> shapes = new HashSet<>();
  private final String planesFile;
  private final String pointsFile;

  /** A rectangle from the start of its top edge, which dips to the right. */
  record Rectangle(
      LonLat start,
      double topKm,
      double lengthKm,
      double widthKm,
      double strikeDeg,
      double dipDeg) {}

  /** The magnitude and weight are NaN but for one of several alternatives. */
  private record Plane(String shape, Rectangle rectangle, double mw, double weight) {}

  NationalDraft(ModelDraft draft) {
    this.draft = draft;
    planesFile = draft.ownFile("planes.geojson", this::writePlanes);
    pointsFile = table("points.csv", "name,lon,lat,depth_km", points);
  }

  ConversionNotes notes() {
    return draft.notes();
  }

  String planesFile() {
    return planesFile;
  }

  String pointsFile() {
    return pointsFile;
  }

  boolean hasPoints() {
    return !points.isEmpty();
  }

  /** Claims a name for a shape, as two of one name would be taken for one. */
  String shape(String name, ParameterFile.Line line) {
    if (!shapes.add(name)) {
      throw line.error(ConvertMessage.JSHIS_CODE_TWICE.of(name));
    }
    return name;
  }

  void addPlane(String shape, Rectangle rectangle, double mw, double weight) {
    planes.add(new Plane(shape, rectangle, mw, weight));
  }

  void addPoint(String shape, LonLat place, double depthKm) {
    points.add(new Object[] {shape, place.lon(), place.lat(), depthKm});
  }

  ObjectNode entry(String name, String kind) {
    ObjectNode entry = Yaml.mapping().put("name", Yaml.literal(name)).put("kind", kind);
    entries.add(entry);
    return entry;
  }

  /** An entry with a source for each row of a table, which gives its group, type and motion too. */
  ObjectNode tabled(String name, String kind, String file, String header, List<Object[]> rows) {
    return entry(name, kind)
        .put("file", table(file, "name,code,group,type,motion," + header, rows))
        .put("group", "$group")
        .put("type", "$type")
        .put("motion", "$motion")
        .put("shape", "$code");
  }

  List<ObjectNode> entries() {
    return entries;
  }

  void assume(String key, String text, boolean unconfirmed) {
    ObjectNode item = Yaml.mapping().put("key", key).put("text", text);
    assumptions.put(text, unconfirmed ? item.put("unconfirmed", "true") : item);
  }

  Collection<ObjectNode> assumptions() {
    return assumptions.values();
  }

  /**
   * Adds a table of texts and numbers. One with lon and lat gets the types that a GIS places it by.
   */
  String table(String name, String header, List<Object[]> rows) {
    String[] columns = header.split(",");
    if (header.contains("lon,lat")) {
      String types =
          Stream.of(columns)
              .map(
                  column ->
                      switch (column) {
                        case "lon" -> "CoordX";
                        case "lat" -> "CoordY";
                        case "name", "motion" -> "String";
                        default -> "Real";
                      })
              .collect(Collectors.joining(",", "", "\n"));
      draft.ownFile(name + "t", file -> Files.writeString(file, types));
    }
    return draft.ownFile(
        name,
        file -> {
          try (CsvWriter csv = new CsvWriter(file, columns)) {
            for (Object[] row : rows) {
              for (Object cell : row) {
                if (cell instanceof Double number) {
                  csv.number(number);
                } else {
                  csv.text(cell.toString());
                }
              }
              csv.endRow();
            }
          }
        });
  }

  private void writePlanes(Path file) throws IOException {
    try (GeoJsonWriter out = new GeoJsonWriter(file)) {
      for (Plane plane : planes) {
        Rectangle one = plane.rectangle();
        double strike = Math.toRadians(one.strikeDeg());
        LonLat end =
            new LocalFrame(one.start())
                .place(new Vec3(Math.sin(strike), Math.cos(strike), 0).times(one.lengthKm()));
        out.feature(Shapes.line(List.of(one.start(), end))).text("name", plane.shape());
        out.number("top_km", one.topKm())
            .number("width_km", one.widthKm())
            .number("dip", one.dipDeg());
        out.number("mag", plane.mw()).number("weight", plane.weight()).end();
      }
    }
  }
}
