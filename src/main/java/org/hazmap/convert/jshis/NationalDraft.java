package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Vec3;
import org.hazmap.io.vector.GeoJsonWriter;

/** The national model in the making: its entries, the layers beside it, and what it assumes. */
final class NationalDraft {
  private final ModelDraft draft;
  private final List<ObjectNode> entries = new ArrayList<>();
  private final Map<String, ObjectNode> assumptions = new LinkedHashMap<>();
  private final List<Plane> planes = new ArrayList<>();
  private final List<DraftRow> points = new ArrayList<>();
  private final Map<String, String> nameByShape = new HashMap<>();
  private final Set<String> shapes = new HashSet<>();
  private final String planesFile;
  private String pointsFile = "";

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
  }

  ConversionNotes notes() {
    return draft.notes();
  }

  String planesFile() {
    return planesFile;
  }

  /** Only once there are points. */
  String pointsFile() {
    if (pointsFile.isEmpty()) {
      pointsFile = table("points.csv", points);
    }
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
    points.add(new DraftRow().text("name", shape).place(place).number("depth_km", depthKm));
  }

  ObjectNode entry(String name, String kind) {
    ObjectNode entry = Yaml.mapping().put("name", Yaml.literal(name)).put("kind", kind);
    entries.add(entry);
    return entry;
  }

  /** The start of a source's row for {@link #tabled}. */
  DraftRow row(String name, String shape, Families.Family family, String motion) {
    nameByShape.put(shape, name);
    return new DraftRow()
        .text("name", name)
        .text("code", shape)
        .text("group", family.category())
        .text("type", family.typeName())
        .text("motion", motion);
  }

  /** An entry with a source for each row of a table, which gives its group, type and motion too. */
  ObjectNode tabled(String name, String kind, String file, List<DraftRow> rows) {
    return entry(name, kind)
        .put("file", table(file, rows))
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

  /** Adds a table of some rows. One with places gets the types that a GIS places it by. */
  String table(String name, List<DraftRow> rows) {
    if (rows.get(0).has("lon")) {
      draft.ownFile(name + "t", file -> Files.writeString(file, rows.get(0).types()));
    }
    return draft.ownFile(name, file -> DraftRow.write(rows, file));
  }

  private void writePlanes(Path file) throws IOException {
    try (GeoJsonWriter out = new GeoJsonWriter(file)) {
      for (Plane plane : planes) {
        Rectangle one = plane.rectangle();
        double strike = Math.toRadians(one.strikeDeg());
        LonLat end =
            new LocalFrame(one.start())
                .place(new Vec3(Math.sin(strike), Math.cos(strike), 0).times(one.lengthKm()));
        out.feature(Shapes.line(List.of(one.start(), end)))
            .text("name", plane.shape())
            .text("earthquake", nameByShape.getOrDefault(plane.shape(), ""));
        out.number("top_km", one.topKm())
            .number("width_km", one.widthKm())
            .number("dip", one.dipDeg());
        out.number("mag", plane.mw()).number("weight", plane.weight()).end();
      }
    }
  }
}
