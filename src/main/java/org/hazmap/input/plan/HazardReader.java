package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.Amplitudes;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.Measure;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Target;
import org.hazmap.study.Window;

/** Reads {@code hazard}. */
public final class HazardReader {
  public static final List<String> KEYS =
      List.of(
          "measures",
          "unit",
          "levels",
          "years",
          "start",
          "max_distance_km",
          "annual_rates",
          "probabilities",
          "return_periods",
          "thresholds",
          "mean",
          "fractiles",
          "design_spectra",
          "disaggregate",
          "rank");
  public static final List<String> RANK_KEYS =
      List.of("measure", "annual_rate", "probability", "return_period");

  private static final int MAX_MEASURES = 300;
  private static final Range INTENSITY = Range.of(0, 9, "");
  private static final double USUAL_RANK_RATE = 1e-4;

  private HazardReader() {}

  static HazardPlan read(Section section, Window window) {
    boolean inG =
        section
            .read("unit", value -> value.oneOf(List.of("cm/s2", "gal", "g"), u -> u), "")
            .equals("g");
    double maxKm = section.assumed("max_distance_km", Range.above(0, 20_000, "km"), 200);
    List<Target> targets = PlanReader.targets(section, window);
    List<Double> fractiles = PlanReader.fractiles(section);
    List<Measure> measures = measures(section.require("measures"));
    List<HazardPlan.Scale> scales = new ArrayList<>();
    for (Measure measure : measures) {
      scales.add(scale(section, measures, measure, inG));
    }
    Optional<Section> rank =
        section.read("rank", value -> Optional.of(value.section(RANK_KEYS)), Optional.empty());
    Target usual = targets.isEmpty() ? new Target(USUAL_RANK_RATE, Double.NaN) : targets.get(0);
    return new HazardPlan(
        List.copyOf(scales),
        maxKm,
        targets,
        fractiles,
        section.read(
            "design_spectra", value -> DesignSpectrumReader.read(value, scales), List.of()),
        section.read(
            "disaggregate", value -> Optional.of(listed(value, measures)), Optional.empty()),
        rank.flatMap(by -> by.get("measure"))
            .map(by -> listed(by.text(), by, measures))
            .orElse(measures.get(0)),
        rank.flatMap(by -> rankTarget(by, window)).orElse(usual));
  }

  static Window.Mean mean(Section section) {
    List<Window.Mean> choices = List.of(Window.Mean.RATES, Window.Mean.PROBABILITIES);
    return section.read(
        "mean",
        value -> value.oneOf(choices, mean -> mean.name().toLowerCase(Locale.ROOT)),
        Window.Mean.UNSTATED);
  }

  private static Optional<Target> rankTarget(Section rank, Window window) {
    if (rank.get("annual_rate").isEmpty()
        && rank.get("probability").isEmpty()
        && rank.get("return_period").isEmpty()) {
      return Optional.empty();
    }
    Value value = rank.oneKeyOf("annual_rate", "probability", "return_period");
    if (value.key().equals("return_period")) {
      return Optional.of(Target.ofReturnPeriod(value.number(PlanReader.RETURN_YEARS)));
    }
    return Optional.of(
        value.key().equals("probability")
            ? PlanReader.ofProbability(value.number(PlanReader.OPEN_SHARE), window)
            : new Target(value.number(PlanReader.ANNUAL_RATE), Double.NaN));
  }

  private static List<Measure> measures(Value value) {
    List<Measure> measures =
        value.list().stream().map(item -> measure(item.text(), item)).distinct().toList();
    if (measures.isEmpty() || measures.size() > MAX_MEASURES) {
      throw value.error(ModelMessage.MEASURE_COUNT.of(MAX_MEASURES));
    }
    return measures;
  }

  private static Measure measure(String text, Value at) {
    return Measure.parse(text)
        .orElseThrow(() -> new InputException(at.where(), ModelMessage.BAD_MEASURE.of(text)));
  }

  /** Some of the measures. */
  static List<Measure> listed(Value value, List<Measure> measures) {
    return value.list().stream().map(item -> listed(item.text(), item, measures)).toList();
  }

  private static Measure listed(String text, Value at, List<Measure> measures) {
    Measure measure = measure(text, at);
    if (!measures.contains(measure)) {
      throw new InputException(at.where(), ModelMessage.MEASURE_NOT_LISTED.of(text));
    }
    return measure;
  }

  private static HazardPlan.Scale scale(
      Section section, List<Measure> measures, Measure measure, boolean inG) {
    boolean intensity = measure.kind() == Measure.Kind.IJMA;
    double perUnit = inG && measure.isAcceleration() ? Measure.G_CM_S2 : 1;
    String unit = intensity ? "JMA" : !measure.isAcceleration() ? "cm/s" : inG ? "g" : "cm/s2";
    Range range = intensity ? INTENSITY : Range.of(1e-5 / perUnit, 1e5 / perUnit, unit);
    Function<String, Optional<List<Double>>> levels =
        key ->
            section.read(
                key,
                value ->
                    own(value, measures, measure)
                        .map(
                            own ->
                                doubted(PlanReader.levels(own, range), own, key, measure, perUnit)),
                Optional.empty());
    Optional<List<Double>> given = levels.apply("levels");
    return new HazardPlan.Scale(
        measure,
        unit,
        perUnit,
        given.orElseGet(() -> usualLevels(measure, perUnit)),
        given.isPresent(),
        levels.apply("thresholds").orElse(List.of()));
  }

  static List<Double> doubted(
      List<Double> levels, Value value, String key, Measure measure, double perUnit) {
    levels.stream()
        .max(Double::compare)
        .ifPresent(
            most ->
                Amplitudes.doubt(most, perUnit, measure, key, value.where(), value.diagnostics()));
    return levels;
  }

  /** The part of a value that is for one measure: all of it, unless it is given per measure. */
  private static Optional<Value> own(Value value, List<Measure> measures, Measure measure) {
    if (!value.isMapping()
        || value.mapping().entries().keySet().stream()
            .anyMatch(key -> PlanReader.LEVEL_KEYS.contains(Value.fold(key)))) {
      return Optional.of(value);
    }
    Value own = null;
    for (Value item : value.entries().values()) {
      own = listed(item.key(), item, measures).equals(measure) ? item : own;
    }
    return Optional.ofNullable(own);
  }

  private static List<Double> usualLevels(Measure measure, double perUnit) {
    if (measure.kind() == Measure.Kind.IJMA) {
      return List.of(2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0);
    }
    // Spectral acceleration falls roughly as 1 / T beyond one second.
    double longPeriod = measure.kind() == Measure.Kind.SA ? Math.max(1, measure.periodS()) : 1;
    double least = measure.isAcceleration() ? 5 / longPeriod / perUnit : 0.5;
    return IntStream.range(0, 25).mapToObj(i -> least * Math.pow(10, i / 8.0)).toList();
  }
}
