package org.hazmap.input.motion;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.models.Anomaly;
import org.hazmap.motion.models.IntensityRelation;
import org.hazmap.motion.models.Kanno2006;
import org.hazmap.motion.models.Morikawa2013;
import org.hazmap.motion.models.Sadigh1997;
import org.hazmap.motion.models.Si1999;
import org.hazmap.motion.models.Zhao2006;

/** The ground-motion models by name, with the keys that each one takes. */
final class MotionModels {
  private static final List<Kind> KINDS =
      List.of(
          new Kind("noda2002", NodaReader.KEYS, (section, arcKm) -> NodaReader.read(section)),
          new Kind(
              "si1999",
              List.of("distance", "anomalous", "anomalous_everywhere", "intensity"),
              MotionModels::si),
          new Kind(
              "morikawa2013",
              List.of("anomalous", "anomalous_everywhere"),
              (section, arcKm) -> new Morikawa2013(anomaly(section, arcKm))),
          new Kind("zhao2006", List.of(), (section, arcKm) -> new Zhao2006()),
          new Kind("kanno2006", List.of(), (section, arcKm) -> new Kanno2006()),
          new Kind("sadigh1997", List.of(), (section, arcKm) -> new Sadigh1997()),
          new Kind(
              "table", MediansReader.TABLE_KEYS, (section, arcKm) -> MediansReader.table(section)),
          new Kind(
              "spectrum",
              MediansReader.SPECTRUM_KEYS,
              (section, arcKm) -> MediansReader.spectrum(section)));

  static final List<String> OPTION_KEYS =
      KINDS.stream().flatMap(kind -> kind.keys().stream()).distinct().toList();

  private record Kind(
      String name,
      List<String> keys,
      BiFunction<Section, OptionalDouble, GroundMotionModel> reader) {}

  private MotionModels() {}

  static GroundMotionModel read(Section section, OptionalDouble arcDistanceKm) {
    Kind kind = section.require("model").oneOf(KINDS, Kind::name);
    for (String key : OPTION_KEYS) {
      if (!kind.keys().contains(key)) {
        section.diagnostics().check(() -> section.get(key).ifPresent(value -> refuse(value, kind)));
      }
    }
    return kind.reader().apply(section, arcDistanceKm);
  }

  /** An option that is switched off passes, so that one entry can branch over models. */
  private static void refuse(Value option, Kind kind) {
    if (!option.is("false") && !option.is("none")) {
      String owners =
          KINDS.stream()
              .filter(other -> other.keys().contains(option.key()))
              .map(Kind::name)
              .collect(Collectors.joining(" and "));
      throw option.error(MotionMessage.KEY_OF_OTHER_MODEL.of(owners, kind.name()));
    }
  }

  static DistanceMetric metric(Value value) {
    return value.oneOf(List.of("rupture", "xeq"), word -> word).equals("xeq")
        ? DistanceMetric.EQUIVALENT_HYPOCENTRAL
        : DistanceMetric.RUPTURE;
  }

  private static GroundMotionModel si(Section section, OptionalDouble arcDistanceKm) {
    DistanceMetric metric = section.read("distance", MotionModels::metric, DistanceMetric.RUPTURE);
    Anomaly anomaly = anomaly(section, arcDistanceKm);
    if (anomaly.terms().contains(Anomaly.Term.PH)) {
      throw section.require("anomalous").error(MotionMessage.SI_WITHOUT_PH.of());
    }
    if (metric != DistanceMetric.RUPTURE && !anomaly.terms().isEmpty()) {
      throw section.require("anomalous").error(MotionMessage.ANOMALY_WITH_XEQ.of());
    }
    return new Si1999(
        metric,
        anomaly,
        section.read(
            "intensity",
            value -> value.oneOf(IntensityRelation.class),
            IntensityRelation.FUJIMOTO2005));
  }

  private static Anomaly anomaly(Section section, OptionalDouble arcDistanceKm) {
    Set<Anomaly.Term> terms = section.read("anomalous", MotionModels::terms, Set.of());
    boolean everywhere =
        !terms.isEmpty() && section.read("anomalous_everywhere", Value::flag, false);
    return new Anomaly(terms, everywhere || arcDistanceKm.isPresent(), arcDistanceKm);
  }

  private static Set<Anomaly.Term> terms(Value value) {
    if (value.is("none") || value.is("false")) {
      return Set.of();
    }
    Set<Anomaly.Term> terms =
        value.list().stream()
            .map(item -> item.oneOf(List.of(Anomaly.Term.values()), Anomaly.Term::name))
            .collect(Collectors.toSet());
    if (terms.contains(Anomaly.Term.NE) && terms.size() > 1) {
      throw value.error(MotionMessage.ANOMALIES_MIXED.of());
    }
    return terms;
  }
}
