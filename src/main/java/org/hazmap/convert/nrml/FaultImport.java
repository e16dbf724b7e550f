package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.geo.Lines;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.hazmap.input.nrml.Element;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Numbers;

/** Turns NRML's simple faults, and its characteristic ones of planes, into entries. */
final class FaultImport {

  private final NrmlSource source;
  private final ObjectNode entry;

  private FaultImport(NrmlSource source) {
    this.source = source;
    entry = source.entry("fault");
  }

  static ObjectNode entry(NrmlSource source, MfdKeys mfd) {
    Element element = source.element();
    FaultImport fault = new FaultImport(source);
    boolean floating = !element.name().equals("characteristicFaultSource");
    fault.entry.put("rake", Numbers.format(element.child("rake").number()));
    mfd.addTo(fault.entry, 1);
    if (floating) {
      source.addRuptureSize(fault.entry.put("rupture", "floating"));
      source.note(ConvertMessage.FLOATING_SMOOTH.of());
    }

    fault.addSurface(floating ? element : element.child("surface"));
    return fault.entry;
  }

  private void addSurface(Element holder) {
    Optional<Element> simple = holder.find("simpleFaultGeometry");
    if (simple.isPresent()) {
      addTrace(simple.get());
      return;
    }
    List<Rectangle> planes = holder.all("planarSurface").stream().map(this::planar).toList();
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
}
