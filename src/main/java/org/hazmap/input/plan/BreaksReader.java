package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.Measure;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapBreaks;
import org.hazmap.study.Plans;
import org.jspecify.annotations.Nullable;

/** Reads {@code map.breaks}: one list, or a list for each kind of map. */
final class BreaksReader {
  /** A picture has fifteen colours for its classes. */
  private static final int MOST_BREAKS = 14;

  private static final String PROBABILITY = "probability";
  private static final String DISPLACEMENT = "displacement";
  private static final String ANNUAL_RATE = "annual_rate";

  private BreaksReader() {}

  /** The plans are those of the map. */
  static MapBreaks read(Value value, Plans plans) {
    HazardPlan hazard = plans.hazard();
    List<HazardPlan.Scale> scales =
        hazard == null || hazard.targets().isEmpty() ? List.of() : hazard.scales();
    List<String> kinds =
        new ArrayList<>(scales.stream().map(scale -> scale.measure().label()).toList());
    if (hazard != null
        && hazard.scales().stream().anyMatch(scale -> !scale.thresholds().isEmpty())) {
      kinds.add(PROBABILITY);
    }
    if (plans.displacement() != null) {
      kinds.addAll(List.of(DISPLACEMENT, ANNUAL_RATE));
    }
    if (kinds.isEmpty()) {
      // Either hazard has errors, or the run will say that the map shows nothing.
      return MapBreaks.NONE;
    }
    Map<String, Value> given =
        value.isMapping() ? named(value, kinds) : unnamed(value, scales, kinds);
    Map<Measure, List<Double>> levels = new HashMap<>();
    for (HazardPlan.Scale scale : scales) {
      Value own = given.get(scale.measure().label());
      List<Double> breaks = breaks(own, Range.POSITIVE);
      levels.put(
          scale.measure(),
          own == null
              ? breaks
              : HazardReader.doubted(breaks, own, "breaks", scale.measure(), scale.perUnit()));
    }
    return new MapBreaks(
        Map.copyOf(levels),
        breaks(given.get(PROBABILITY), PlanReader.OPEN_SHARE),
        breaks(given.get(DISPLACEMENT), Range.POSITIVE),
        breaks(given.get(ANNUAL_RATE), Range.POSITIVE));
  }

  private static Map<String, Value> named(Value value, List<String> kinds) {
    Map<String, Value> given = new HashMap<>();
    for (Value item : value.entries().values()) {
      String kind = Measure.parse(item.key()).map(Measure::label).orElse(Value.fold(item.key()));
      if (!kinds.contains(kind)) {
        throw new InputException(
            item.where(), ModelMessage.BREAKS_WITHOUT_MAP.of(item.key(), kinds));
      }
      if (given.put(kind, item) != null) {
        throw new InputException(item.where(), ModelMessage.KEY_TWICE.of(kind));
      }
    }
    return given;
  }

  /** One list is for the first map, and for the other levels that have its unit. */
  private static Map<String, Value> unnamed(
      Value value, List<HazardPlan.Scale> scales, List<String> kinds) {
    Map<String, Value> given = new HashMap<>(Map.of(kinds.get(0), value));
    for (HazardPlan.Scale scale : scales) {
      if (scale.unit().equals(scales.get(0).unit())) {
        given.put(scale.measure().label(), value);
      }
    }
    if (given.size() < kinds.size()) {
      value
          .diagnostics()
          .assume(
              ModelMessage.BREAKS_TAKEN_FOR
                  .of(kinds.stream().filter(given::containsKey).toList())
                  .about("breaks")
                  .at("map"));
    }
    return given;
  }

  private static List<Double> breaks(@Nullable Value value, Range range) {
    if (value == null) {
      return List.of();
    }
    List<Double> breaks = Arrays.stream(value.numbers(range)).boxed().toList();
    if (breaks.isEmpty()
        || breaks.size() > MOST_BREAKS
        || !breaks.equals(breaks.stream().distinct().sorted().toList())) {
      throw value.error(ModelMessage.BAD_BREAKS.of(MOST_BREAKS));
    }
    return breaks;
  }
}
