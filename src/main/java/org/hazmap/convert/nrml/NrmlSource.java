package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.input.nrml.Element;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Numbers;

/**
 * A source of an NRML file that is being read.
 *
 * @param traits the keys that all its entries share: group, type, motion and scale
 */
record NrmlSource(Element element, String name, ObjectNode traits, ModelDraft draft) {
  private static final Set<String> PLAIN_KINDS =
      Set.of(
          "pointSource",
          "multiPointSource",
          "areaSource",
          "simpleFaultSource",
          "characteristicFaultSource");
  private static final Set<String> BEYOND_KEYS =
      Set.of("complexFaultGeometry", "kiteSurface", "griddedSurface", "hypoList");

  void note(Message note) {
    draft.notes().add(name, note);
  }

  /** A new entry of the model. */
  ObjectNode entry(String kind) {
    return Yaml.mapping().put("name", Yaml.literal(name)).put("kind", kind).setAll(traits);
  }

  /** The places of a list of coordinates with so many numbers to a point. */
  List<LonLat> places(Element list, int stride, int least) {
    double[] numbers = list.numbers();
    if (numbers.length % stride != 0 || numbers.length < least * stride) {
      throw list.error(ConvertMessage.TOO_FEW_COORDINATES.of(least, stride));
    }
    List<LonLat> places = new ArrayList<>();
    for (int i = 0; i < numbers.length; i += stride) {
      places.add(Coordinates.checked(numbers[i], numbers[i + 1], list.where()));
    }
    draft.cover(places);
    return places;
  }

  /** Whether a fault, zone or grid of a model says the same. */
  boolean hasOwnKind() {
    List<Element> parts = element.tree().toList();
    boolean points = !element.name().contains("Fault");
    return PLAIN_KINDS.contains(element.name())
        && parts.stream()
            .noneMatch(
                part -> BEYOND_KEYS.contains(part.name()) || !part.attribute("slipRate").isEmpty())
        && element.find("surface").stream()
            .allMatch(
                surface ->
                    surface.children().size() == 1 || surface.find("simpleFaultGeometry").isEmpty())
        && element.find("magScaleRel").map(Element::text).stream()
            .allMatch(
                relation ->
                    relation.equals("WC1994")
                        || relation.equals("PeerMSR")
                        || (points && relation.equals("PointMSR")))
        && parts.stream()
            .noneMatch(part -> part.name().equals("upperSeismoDepth") && part.number() < 0)
        && !(element.name().equals("areaSource") && crosses180());
  }

  private boolean crosses180() {
    DoubleSummaryStatistics lons =
        allPlaces().stream().mapToDouble(LonLat::lon).summaryStatistics();
    return lons.getMax() - lons.getMin() > 180;
  }

  /** The places of all its lines, points and planes. */
  List<LonLat> allPlaces() {
    List<LonLat> all = new ArrayList<>();
    for (Element holder : element.tree().toList()) {
      boolean deep = holder.name().matches(".*Edge|profile|griddedSurface");
      if (deep || holder.name().matches("(simpleFault|area|point|multiPoint)Geometry")) {
        holder
            .tree()
            .filter(list -> list.name().startsWith("pos"))
            .forEach(list -> all.addAll(places(list, deep ? 3 : 2, 1)));
      } else if (holder.name().equals("topLeft")) {
        all.add(Coordinates.checked(holder.number("lon"), holder.number("lat"), holder.where()));
      }
    }
    return all;
  }

  /** Adds the keys for the size of ruptures. */
  void addRuptureSize(ObjectNode entry) {
    String relation = element.child("magScaleRel").text();

    entry.put("area", relation.equals("PeerMSR") ? "peer" : "wells1994");
    entry.put("aspect", Numbers.format(element.child("ruptAspectRatio").number()));
  }
}
