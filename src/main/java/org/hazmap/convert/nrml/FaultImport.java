package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.convert.draft.Unsupported;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Numbers;

/** Turns NRML's simple, complex and characteristic faults into entries. */
final class FaultImport {
  private static final double PIECE_KM = 5;
  private static final double MOST_PIECES = 400;

  private final NrmlSource source;
  private final ObjectNode entry;

  private FaultImport(NrmlSource source) {
    this.source = source;
    entry = source.entry("fault");
  }

  static ObjectNode entry(NrmlSource source, Mfd mfd) {
    Element element = source.element();
    FaultImport fault = new FaultImport(source);
    boolean floating = !element.name().equals("characteristicFaultSource");
    fault.entry.put("rake", Numbers.format(element.child("rake").number()));
    mfd.addTo(fault.entry, 1);
    if (floating) {
      source.addRuptureSize(fault.entry.put("rupture", "floating"));
      source.note(ConvertMessage.FLOATING_SMOOTH.of());
    }
    if (element.find("hypoList").isPresent() || element.find("slipList").isPresent()) {
      source.note(ConvertMessage.HYPOCENTRES_LEFT_OUT.of());
    }
    fault.addSurface(floating ? element : element.child("surface"), floating);
    return fault.entry;
  }

  private void addSurface(Element holder, boolean floating) {
    Optional<Element> simple = holder.find("simpleFaultGeometry");
    if (simple.isPresent()) {
      addTrace(simple.get());
      return;
    }
    List<Rectangle> planes =
        holder
            .find("complexFaultGeometry")
            .map(complex -> curved(complex, floating))
            .orElseGet(
                () ->
                    holder.children().stream()
                        .filter(c -> c.name().equals("planarSurface"))
                        .map(this::planar)
                        .toList());
    if (planes.isEmpty()) {
      throw new Unsupported(ConvertMessage.SURFACE_UNSUPPORTED.of());
    }
    ArrayNode parts = entry.put("trace_at", "top").putArray("parts");
    planes.forEach(plane -> parts.add(plane.part()));
  }

  /** NRML's trace is where the plane meets the ground, and it dips to the right. */
  private void addTrace(Element geometry) {
    List<LonLat> trace = source.places(geometry.child("LineString", "posList"), 2, 2);
    entry.set("trace", Yaml.places(Lines.ofGreatCircles(trace)));
    entry
        .put("dip", Numbers.format(geometry.child("dip").number()))
        .put("dip_dir", Rectangle.rightOf(trace))
        .put("top_km", Numbers.format(geometry.child("upperSeismoDepth").number()))
        .put("bottom_km", Numbers.format(geometry.child("lowerSeismoDepth").number()));
  }

  private Rectangle planar(Element surface) {
    List<Element> corners =
        Stream.of("topLeft", "topRight", "bottomLeft", "bottomRight").map(surface::child).toList();
    List<LonLat> places =
        corners.stream()
            .map(at -> Coordinates.checked(at.number("lon"), at.number("lat"), at.where()))
            .toList();
    source.draft().cover(places);
    LocalFrame frame = LocalFrame.around(places.subList(0, 2));
    Vec3[] at = new Vec3[4];
    Arrays.setAll(at, i -> frame.project(places.get(i), corners.get(i).number("depth")));
    if (places.get(0).equals(places.get(1)) || at[2].z() <= at[0].z()) {
      throw surface.error(ConvertMessage.PLANE_CORNERS.of());
    }
    Vec3 bottom = at[2].plus(at[3]).times(0.5);
    Vec3 along = at[1].minus(at[0]);
    double shearKm = bottom.minus(at[0].plus(along.times(0.5))).dot(along) / along.length();
    double taperKm = at[3].minus(at[2]).minus(along).length();
    if (Math.max(Math.abs(shearKm), taperKm) > 0.01 * along.length() || along.z() != 0) {
      source.note(ConvertMessage.PLANE_LEVELLED.of());
    }
    return Rectangle.below(frame, at[0], at[1], bottom);
  }

  private List<Rectangle> curved(Element geometry, boolean floating) {
    List<Element> lists = new ArrayList<>(List.of(geometry.child("faultTopEdge")));
    geometry.children().stream()
        .filter(e -> e.name().equals("intermediateEdge"))
        .forEach(lists::add);
    lists.add(geometry.child("faultBottomEdge"));
    lists.replaceAll(edge -> edge.child("LineString", "posList"));
    LocalFrame frame = LocalFrame.around(source.places(lists.get(0), 3, 2));
    List<List<Vec3>> edges = lists.stream().map(list -> edge(list, frame)).toList();
    double lengthKm = edges.stream().mapToDouble(FaultImport::lengthKm).average().orElseThrow();
    double widthKm = lengthKm(edges.stream().map(edge -> at(edge, 0.5)).toList());
    if (!(widthKm > 0) || edges.stream().anyMatch(edge -> lengthKm(edge) == 0)) {
      throw geometry.error(ConvertMessage.EDGES_DEGENERATE.of());
    }
    double pieceKm = Math.max(PIECE_KM, Math.sqrt(lengthKm * widthKm / MOST_PIECES));
    int columns = (int) Math.ceil(lengthKm / pieceKm);
    int rows = (int) Math.ceil(widthKm / pieceKm);
    source.note(floating ? ConvertMessage.CURVED_FLOATING.of() : ConvertMessage.CURVED_WHOLE.of());
    List<Rectangle> planes = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      List<Vec3> left = profile(edges, (double) column / columns);
      List<Vec3> right = profile(edges, (column + 1.0) / columns);
      if (floating) {
        planes.add(strip(frame, left, right));
      }
      for (int row = 0; !floating && row < rows; row++) {
        double top = (double) row / rows;
        double bottom = (row + 1.0) / rows;
        List<Vec3> ring =
            List.of(at(left, top), at(right, top), at(right, bottom), at(left, bottom));
        if (Rectangle.areaVector(ring).length() > 1e-6) {
          planes.add(Rectangle.like(frame, ring));
        }
      }
    }
    return planes;
  }

  /** A plane along the line from the middle of a strip's top to that of its bottom. */
  private static Rectangle strip(LocalFrame frame, List<Vec3> left, List<Vec3> right) {
    Vec3 top = at(left, 0).plus(at(right, 0)).times(0.5);
    Vec3 bottom = at(left, 1).plus(at(right, 1)).times(0.5);
    Vec3 down = bottom.minus(top);
    Vec3 across = at(right, 0.5).minus(at(left, 0.5));
    Vec3 along = new Vec3(across.x(), across.y(), 0);
    Vec3 level = new Vec3(down.y(), -down.x(), 0);
    // Below a steep fault the line has no direction of its own to turn the plane to.
    if (level.length() > down.z() / 2) {
      along = level.times(level.dot(across) / level.dot(level));
    }
    return Rectangle.below(frame, top.minus(along.times(0.5)), top.plus(along.times(0.5)), bottom);
  }

  private List<Vec3> edge(Element list, LocalFrame frame) {
    List<LonLat> places = source.places(list, 3, 2);
    double[] numbers = list.numbers();
    return IntStream.range(0, places.size())
        .mapToObj(i -> frame.project(places.get(i), numbers[3 * i + 2]))
        .toList();
  }

  private static List<Vec3> profile(List<List<Vec3>> edges, double fraction) {
    return edges.stream().map(edge -> at(edge, fraction)).toList();
  }

  private static double lengthKm(List<Vec3> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).minus(line.get(i - 1)).length())
        .sum();
  }

  /** The point at a fraction of a line's length. */
  private static Vec3 at(List<Vec3> line, double fraction) {
    double km = fraction * lengthKm(line);
    for (int i = 1; i < line.size(); i++) {
      Vec3 step = line.get(i).minus(line.get(i - 1));
      if (km < step.length()) {
        return line.get(i - 1).plus(step.times(km / step.length()));
      }
      km -= step.length();
    }
    return line.get(line.size() - 1);
  }
}
