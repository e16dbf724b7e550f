package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LonLat;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Numbers;

/**
 * A source of an NRML file that is being read.
 *
 * @param traits the keys that all its entries share: group, type, motion and scale
 */
record NrmlSource(Element element, String name, ObjectNode traits, ModelDraft draft) {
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

  /** Adds the keys for the size of ruptures. */
  void addRuptureSize(ObjectNode entry) {
    String relation = element.child("magScaleRel").text();
    if (!relation.equals("WC1994") && !relation.equals("PeerMSR")) {
      note(ConvertMessage.AREA_RELATION_REPLACED.of(relation));
    }
    entry.put("area", relation.equals("PeerMSR") ? "peer" : "wells1994");
    entry.put("aspect", Numbers.format(element.child("ruptAspectRatio").number()));
  }
}
