package org.hazmap.input.motion;

import static org.hazmap.motion.nga.JapanTerms.ALL;
import static org.hazmap.motion.nga.JapanTerms.MEDIAN;
import static org.hazmap.motion.nga.JapanTerms.PACIFIC;
import static org.hazmap.motion.nga.JapanTerms.PATH;
import static org.hazmap.motion.nga.JapanTerms.PHILIPPINE;
import static org.hazmap.motion.nga.JapanTerms.SITE;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.motion.models.Anomaly;
import org.hazmap.motion.models.IntensityRelation;
import org.hazmap.motion.models.Interpolated;
import org.hazmap.motion.models.Kanno2006;
import org.hazmap.motion.models.Morikawa2013;
import org.hazmap.motion.models.Sadigh1997;
import org.hazmap.motion.models.Si1999;
import org.hazmap.motion.models.Zhao2006;
import org.hazmap.motion.nga.Abrahamson2014;
import org.hazmap.motion.nga.Abrahamson2020;
import org.hazmap.motion.nga.BcHydro2016;
import org.hazmap.motion.nga.Boore2008;
import org.hazmap.motion.nga.Boore2014;
import org.hazmap.motion.nga.Campbell2014;
import org.hazmap.motion.nga.Chiou2008;
import org.hazmap.motion.nga.Chiou2014;
import org.hazmap.motion.nga.JapanTerms;
import org.hazmap.motion.nga.Kuehn2020;
import org.hazmap.motion.nga.NgaFormula;
import org.hazmap.motion.nga.NgaModel;
import org.hazmap.motion.nga.Parker2020;

/** The ground-motion models by name, with the keys that each one takes. */
public final class MotionModels {
  private static final List<Kind> KINDS =
      List.of(
          new Kind("noda2002", NodaReader.KEYS, (section, arcKm) -> NodaReader.read(section)),
          new Kind(
              "si1999",
              List.of("distance", "anomalous", "anomalous_everywhere", "intensity"),
              MotionModels::si),
          new Kind(
              "morikawa2013",
              List.of("anomalous", "anomalous_everywhere", "interpolate"),
              (section, arcKm) -> new Morikawa2013(anomaly(section, arcKm), interpolated(section))),
          new Kind(
              "zhao2006",
              List.of("interpolate"),
              (section, arcKm) -> new Zhao2006(interpolated(section))),
          new Kind("kanno2006", List.of(), (section, arcKm) -> new Kanno2006()),
          new Kind(
              "sadigh1997",
              List.of("deep_soil"),
              (section, arcKm) -> new Sadigh1997(section.read("deep_soil", Value::flag, false))),
          nga("abrahamson2014", section -> new Abrahamson2014(inJapan(section)), "japan"),
          nga(
              "boore2014",
              section ->
                  new Boore2014(
                      japan(section, ALL, PATH, SITE), section.read("basin", Value::flag, true)),
              "japan",
              "basin"),
          nga(
              "campbell2014",
              section -> new Campbell2014(japan(section, ALL, PATH, SITE)),
              "japan"),
          nga("chiou2014", section -> new Chiou2014(japan(section, ALL, MEDIAN)), "japan"),
          nga("boore2008", section -> new Boore2008()),
          nga("chiou2008", section -> new Chiou2008()),
          nga("bchydro2016", section -> new BcHydro2016(magnitudeBreak(section)), "delta_c1"),
          nga(
              "parker2020",
              section -> new Parker2020(japan(section, PACIFIC, PHILIPPINE)),
              "japan"),
          nga("abrahamson2020", section -> new Abrahamson2020(inJapan(section)), "japan"),
          nga("kuehn2020", section -> new Kuehn2020(inJapan(section)), "japan"),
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

  public static List<String> names() {
    return KINDS.stream().map(Kind::name).toList();
  }

  private static Kind nga(String name, Function<Section, NgaFormula> reader, String... keys) {
    return new Kind(
        name,
        Stream.concat(Stream.of(keys), Stream.of("interpolate")).toList(),
        (section, arcKm) -> new NgaModel(reader.apply(section), interpolated(section)));
  }

  private static Interpolated interpolated(Section section) {
    return section.read(
        "interpolate",
        value -> value.is("none") ? Interpolated.MOTION : value.oneOf(Interpolated.class),
        Interpolated.MOTION);
  }

  private static JapanTerms japan(Section section, JapanTerms... offered) {
    List<JapanTerms> all = Stream.concat(Stream.of(offered), Stream.of(JapanTerms.NONE)).toList();
    Function<JapanTerms, String> word =
        terms ->
            terms == ALL ? "true" : terms == JapanTerms.NONE ? "false" : Value.fold(terms.name());
    return section.assumed("japan", value -> value.oneOf(all, word), JapanTerms.NONE, false);
  }

  private static boolean inJapan(Section section) {
    return japan(section, ALL) == ALL;
  }

  private static BcHydro2016.Break magnitudeBreak(Section section) {
    return section.assumed(
        "delta_c1",
        value ->
            value.is("none") ? BcHydro2016.Break.CENTRAL : value.oneOf(BcHydro2016.Break.class),
        BcHydro2016.Break.CENTRAL,
        "central");
  }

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
              .collect(Collectors.joining(", "))
              .replaceFirst(", (\\w+)$", " and $1");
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
