package org.hazmap.convert.jshis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.ConvertMessage;

/** SHP_TYPE3 or SHP_TYPE4: magnitudes, each with the domain of planes that it may take. */
final class Domains {
  private final List<ParameterFile.Line> magnitudes;
  private final Map<Integer, List<NationalDraft.Rectangle>> planesByDomain = new HashMap<>();

  Domains(ParameterFile.Line head, ParameterFile file) {
    magnitudes = file.next(head.whole(2));
    for (int count = head.whole(1); count > 0; count--) {
      ParameterFile.Line domain = file.next().of(4);
      planesByDomain.put(
          domain.whole(0),
          file.next(domain.whole(3)).stream()
              .map(
                  line ->
                      new NationalDraft.Rectangle(
                          line.of(8).place(),
                          line.number(5),
                          domain.number(1),
                          domain.number(2),
                          line.number(6),
                          line.number(7)))
              .toList());
    }
    file.requireEnd();
  }

  /** Lines of a number, the magnitude, its share or cumulative rate, and its domain. */
  List<ParameterFile.Line> magnitudes() {
    return magnitudes;
  }

  List<NationalDraft.Rectangle> planes(ParameterFile.Line magnitude) {
    List<NationalDraft.Rectangle> planes =
        planesByDomain.getOrDefault(magnitude.of(4).whole(3), List.of());
    if (planes.isEmpty()) {
      throw magnitude.error(ConvertMessage.JSHIS_DOMAIN_EMPTY.of(magnitude.text(3)));
    }
    return planes;
  }
}
