package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Texts;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.input.nrml.Element;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.text.Numbers;

/**
 * Turns NRML's area sources into zones, and its point sources into grids. An entry or row has one
 * nodal plane and equally likely depths, so a source's rate is shared among as many as it needs.
 */
final class AreaImport {
  private static final double LONGEST_EDGE_KM = 50;
  private static final int LEAST_STRIKES_FOR_ALL = 8;

  private final Map<ObjectNode, List<ObjectNode>> rowsByTraits = new LinkedHashMap<>();

  /** Keys for a share of a source's events. */
  private record Part(ObjectNode keys, double share) {}

  static List<ObjectNode> zones(NrmlSource source, MfdKeys mfd) {
    Element geometry = source.element().child("areaGeometry");
    List<LonLat> ring =
        alongGreatCircles(
            source.places(geometry.child("Polygon", "exterior", "LinearRing", "posList"), 2, 3));
    if (geometry.child("Polygon").find("interior").isPresent()) {
      source.note(ConvertMessage.HOLES_FILLED.of());
    }
    List<ObjectNode> entries = new ArrayList<>();
    for (Part part : parts(source, geometry, mfd.leastMag())) {
      ObjectNode entry = source.entry("zone").setAll(part.keys());
      mfd.addTo(entry, part.share());
      entries.add(entry.set("polygon", Yaml.places(ring)));
    }
    return entries;
  }

  /** NRML's edges are great circles, and a zone's are straight in longitude and latitude. */
  private static List<LonLat> alongGreatCircles(List<LonLat> corners) {
    List<LonLat> ring = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      LonLat from = corners.get(i);
      LonLat to = corners.get((i + 1) % corners.size());

      int steps = (int) Math.ceil(Sphere.distanceKm(from, to) / LONGEST_EDGE_KM);
      for (int step = 0; step < steps; step++) {
        double t = (double) step / steps;
        ring.add(Vec3.of(from).times(1 - t).plus(Vec3.of(to).times(t)).place());
      }
    }
    return ring;
  }

  void addPoints(NrmlSource source, List<MfdKeys> mfds) {
    boolean single = source.element().name().equals("pointSource");
    Element geometry = source.element().child(single ? "pointGeometry" : "multiPointGeometry");
    List<LonLat> places =
        source.places(single ? geometry.child("Point", "pos") : geometry.child("posList"), 2, 1);
    if (places.size() != mfds.size()) {
      throw geometry.error(ConvertMessage.MULTIPOINT_COUNT.of());
    }
    source.note(ConvertMessage.POINTS_BECAME_GRID.of());
    List<ObjectNode> rows = rowsByTraits.computeIfAbsent(source.traits(), key -> new ArrayList<>());
    double leastMag = mfds.stream().mapToDouble(MfdKeys::leastMag).min().orElseThrow();
    for (Part part : parts(source, geometry, leastMag)) {
      for (int i = 0; i < places.size(); i++) {
        double rate = part.share() * mfds.get(i).annualRate();
        if (rate > 0) {
          ObjectNode row =
              Yaml.mapping()
                  .put("lon", Texts.degrees(places.get(i).lon()))
                  .put("lat", Texts.degrees(places.get(i).lat()))
                  .put("rate", Numbers.format(rate));
          mfds.get(i).addShapeTo(row);
          rows.add(row.setAll(part.keys()));
        }
      }
    }
  }

  /** An entry and a table for the points of each group and type. */
  List<ObjectNode> grids(ModelDraft draft) {
    List<ObjectNode> entries = new ArrayList<>();
    rowsByTraits.forEach(
        (traits, rows) -> {
          String ending = "points" + (entries.isEmpty() ? "" : entries.size() + 1) + ".csv";
          ObjectNode entry = Yaml.mapping().put("name", "Points").put("kind", "grid");
          entry.put("file", draft.sideFile(ending, file -> write(rows, file))).setAll(traits);
          entries.add(
              rows.stream().anyMatch(r -> r.has("area")) ? entry.put("area", "$area") : entry);
        });
    return entries;
  }

  private static void write(List<ObjectNode> rows, Path file) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    rows.forEach(row -> row.fieldNames().forEachRemaining(columns::add));
    try (CsvWriter csv = new CsvWriter(file, columns.toArray(String[]::new))) {
      for (ObjectNode row : rows) {
        for (String column : columns) {
          List<String> words = Yaml.items(row.path(column)).stream().map(JsonNode::asText).toList();
          csv.text(String.join(" ", words));
        }
        csv.endRow();
      }
    }
  }

  private static List<Part> parts(NrmlSource source, Element geometry, double leastMag) {
    ObjectNode common = Yaml.mapping();
    boolean points = source.element().child("magScaleRel").text().equals("PointMSR");
    if (!points) {
      source.addRuptureSize(common.put("planes_at", Numbers.format(leastMag)));
      common.set(
          "planes_km",
          Yaml.numbers(
              geometry.child("upperSeismoDepth").number(),
              geometry.child("lowerSeismoDepth").number()));
      source.note(ConvertMessage.PLANES_MOVED.of());
    }
    Map<Double, List<Element>> depthsByChance = new LinkedHashMap<>();
    for (Element depth : source.element().child("hypoDepthDist").chances("probability")) {
      depthsByChance
          .computeIfAbsent(depth.number("probability"), p -> new ArrayList<>())
          .add(depth);
    }
    List<Part> parts = new ArrayList<>();
    for (Part plane : planes(source, points)) {
      depthsByChance.forEach(
          (chance, depths) -> {
            ObjectNode keys = plane.keys().deepCopy().setAll(common);
            keys.set(
                "depth_km",
                Yaml.numbers(depths.stream().mapToDouble(d -> d.number("depth")).toArray()));
            parts.add(new Part(keys, plane.share() * chance * depths.size()));
          });
    }
    return parts;
  }

  private static List<Part> planes(NrmlSource source, boolean points) {
    Map<ObjectNode, List<Element>> alike = new LinkedHashMap<>();
    for (Element plane : source.element().child("nodalPlaneDist").chances("probability")) {
      ObjectNode keys = Yaml.mapping().put("rake", Numbers.format(plane.number("rake")));
      if (!points) {
        keys.put("dip", Numbers.format(plane.number("dip")));
      }
      alike.computeIfAbsent(keys, key -> new ArrayList<>()).add(plane);
    }
    List<Part> parts = new ArrayList<>();
    alike.forEach(
        (keys, planes) -> {
          if (points || facesEveryWay(planes)) {
            parts.add(
                new Part(keys, planes.stream().mapToDouble(p -> p.number("probability")).sum()));
            if (!points) {
              source.note(ConvertMessage.STRIKES_BECAME_EVEN.of());
            }
            return;
          }
          for (Element plane : planes) {
            ObjectNode one = keys.deepCopy().put("strike", Numbers.format(plane.number("strike")));
            parts.add(new Part(one, plane.number("probability")));
          }
        });
    return parts;
  }

  private static boolean facesEveryWay(List<Element> planes) {
    double[] strikes = planes.stream().mapToDouble(p -> p.number("strike")).sorted().toArray();
    double chance = planes.get(0).number("probability");
    return strikes.length >= LEAST_STRIKES_FOR_ALL
        && planes.stream().allMatch(p -> Math.abs(p.number("probability") / chance - 1) < 0.01)
        && IntStream.range(1, strikes.length)
            .allMatch(i -> Math.abs(strikes[i] - strikes[i - 1] - 360.0 / strikes.length) < 0.1);
  }
}
