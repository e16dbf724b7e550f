package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** The families of earthquakes, each with how it shakes, from {@code ATTENUATION_FORMULA}. */
final class Families {
  /** The one zone of the Philippine Sea slab for which the south-west correction holds. */
  private static final int SOUTHWEST_ZONE = 4;

  private static final Map<String, String> CATEGORIES =
      Map.of("PLE", "I", "PSE", "II", "LND", "III");

  private final List<Family> families = new ArrayList<>();
  private final Set<Family> used = new HashSet<>();
  private final ObjectNode motions = Yaml.mapping();

  /**
   * One row.
   *
   * @param shape SPTYPE: 1 for points and 2 for discs
   * @param convertsMj whether Mw = 0.78 Mj + 1.08, and not Mj itself
   * @param correction CRTYPE: 0 for none, 1 for north-east and 2 for south-west Japan
   */
  record Family(
      ParameterFile.Line line,
      String code,
      String category,
      TectonicType type,
      int shape,
      boolean convertsMj,
      int correction) {
    boolean isGridded() {
      return shape == 1 || shape == 2;
    }

    String typeName() {
      return type.name().toLowerCase(Locale.ROOT);
    }

    /** A listed magnitude, which is Mw if it is negative, as Mw. */
    double mw(double listed) {
      return listed < 0
          ? -listed
          : convertsMj
              ? new Magnitude(listed, MagnitudeScale.MJ).on(MagnitudeScale.MW, TectonicType.CRUSTAL)
              : listed;
    }

    /** The scale on which a model converts a listed magnitude just as J-SHIS does. */
    MagnitudeScale scale(double listed) {
      if (listed > 0 && convertsMj && type != TectonicType.CRUSTAL) {
        throw line.error(
            ConvertMessage.JSHIS_VALUE_UNKNOWN.of("MTTYPE", "2 with EQTYPE " + line.text(1)));
      }
      return listed > 0 && convertsMj ? MagnitudeScale.MJ : MagnitudeScale.MW;
    }
  }

  Families(ParameterFile file) {
    for (ParameterFile.Line line : file.rest()) {
      String code = line.of(5).text(0);
      String category = CATEGORIES.get(code.split("_", -1)[0]);
      if (category == null) {
        throw line.error(ConvertMessage.JSHIS_VALUE_UNKNOWN.of("the earthquake code", code));
      }
      families.add(
          new Family(
              line,
              code,
              category,
              TectonicType.values()[option(line, 1, "EQTYPE", 1, 3) - 1],
              line.whole(2),
              option(line, 3, "MTTYPE", 1, 2) == 2,
              option(line, 4, "CRTYPE", 0, 2)));
    }
  }

  private static int option(ParameterFile.Line line, int field, String name, int least, int most) {
    if (line.whole(field) < least || line.whole(field) > most) {
      throw line.error(ConvertMessage.JSHIS_VALUE_UNKNOWN.of(name, line.text(field)));
    }
    return line.whole(field);
  }

  /** The one row of the first of some codes that has any, for a type such as INTRA or for any. */
  Family of(List<String> codes, String type, String where) {
    for (String code : codes) {
      List<Family> fitting =
          families.stream()
              .filter(family -> family.code().equals(code))
              .filter(
                  family ->
                      type.isEmpty()
                          || family.type().ordinal()
                              == List.of("CRUST", "INTER", "INTRA").indexOf(type))
              .toList();
      if (fitting.size() == 1) {
        used.add(fitting.get(0));
        return fitting.get(0);
      }
    }
    throw new InputException(
        where, ConvertMessage.JSHIS_NO_FORMULA.of((codes.get(0) + " " + type).strip()));
  }

  void requireAllUsed() {
    families.stream()
        .filter(family -> !used.contains(family))
        .findFirst()
        .ifPresent(
            family -> {
              throw family.line().error(ConvertMessage.JSHIS_FAMILY_WITHOUT_FILE.of(family.code()));
            });
  }

  /** The name of the ground-motion entry for a family in a zone, which is 0 if it has none. */
  String motion(Family family, int zone) {
    boolean shallow = family.category().equals("III");
    String term =
        family.correction() == 1
            ? "NE"
            : family.correction() == 2 && zone == SOUTHWEST_ZONE ? "SW" : "";
    String name = ((shallow ? "crustal " : "subduction ") + term).strip();
    ObjectNode entry = motions.putObject(name).put("model", "si1999");
    entry
        .put("intensity", shallow ? "fujimoto2005" : "midorikawa1999")
        .put("sigma", shallow ? "herp_shallow" : "herp_subduction")
        .put("truncate", "3");
    if (!term.isEmpty()) {
      entry.put("anomalous", term).put("anomalous_everywhere", "true");
    }
    return name;
  }

  ObjectNode motions() {
    return motions;
  }
}
