package org.hazmap.input.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.source.Occurrence;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Plans;
import org.hazmap.study.Target;
import org.hazmap.study.Window;

/** Reads what {@code hazard} and {@code displacement} have in common, and the latter's plan. */
public final class PlanReader {
  public static final List<String> LEVEL_KEYS = List.of("from", "to", "count");
  private static final int MAX_LEVELS = 1000;
  private static final Range YEARS = Range.above(0, 1e6, "years");
  private static final Range METRES = Range.of(1e-6, 1000, "m").usually(0, 40, ModelMessage.IN_CM);
  static final Range OPEN_SHARE = Range.above(0, 1 - 1e-7, "");
  static final Range ANNUAL_RATE =
      Range.of(1e-15, 1000, "a year").usually(0, 5, ModelMessage.RETURN_PERIOD);
  static final Range RETURN_YEARS =
      Range.of(1e-3, 1e15, "years").usually(1, 1e15, ModelMessage.LIKE_RATE);
  public static final Range YEAR = Range.of(-1e6, 1e5, "");

  private static final List<Double> USUAL_LEVELS_M =
      List.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0);

  private PlanReader() {}

  public static Plans read(Section root) {
    Optional<Section> hazard = section(root, "hazard", HazardReader.KEYS);
    Optional<Section> displacement = displacementSection(root);
    if (hazard.isEmpty() && displacement.isEmpty() && !root.written().containsKey("hazard")) {
      root.diagnostics().error(root.error(ModelMessage.NOTHING_ASKED.of()));
    }
    List<Section> both = Stream.of(hazard, displacement).flatMap(Optional::stream).toList();
    Window window =
        new Window(
            agreed(both, "years", YEARS, 50),
            agreed(both, "start", YEAR, Double.NaN),
            hazard.map(HazardReader::mean).orElse(Window.Mean.UNSTATED));
    // Beside `displacement`, a `hazard` without measures only sets the window and the fractiles.
    Optional<HazardPlan> shaking =
        hazard
            .filter(section -> displacement.isEmpty() || section.written().containsKey("measures"))
            .flatMap(
                section -> root.diagnostics().attempt(() -> HazardReader.read(section, window)));
    Optional<DisplacementPlan> breaking =
        displacement.flatMap(
            section -> root.diagnostics().attempt(() -> plan(section, hazard, window)));
    return new Plans(shaking.orElse(null), breaking.orElse(null), window);
  }

  private static Optional<Section> section(Section root, String key, List<String> keys) {
    return root.read(key, value -> Optional.of(value.section(keys)), Optional.empty());
  }

  /** Every key has a default, so an empty {@code displacement:} counts as given. */
  private static Optional<Section> displacementSection(Section root) {
    return Optional.ofNullable(root.written().get("displacement"))
        .flatMap(node -> root.diagnostics().attempt(() -> displacementSection(node, root.walk())));
  }

  public static Section displacementSection(Node node, BranchWalk walk) {
    boolean empty = node instanceof Node.Scalar scalar && scalar.text().isBlank();
    Node mapping = empty ? new Node.Mapping(node.where(), Map.of(), Map.of()) : node;
    return Value.of("displacement", mapping, walk).section(DisplacementReader.KEYS);
  }

  private static double agreed(List<Section> sections, String key, Range range, double byDefault) {
    double agreed = Double.NaN;
    for (Section section : sections) {
      double number = section.number(key, range, Double.NaN);
      if (Math.abs(number - agreed) > 0) {
        section.diagnostics().error(section.error(ModelMessage.WINDOW_DIFFERS.of(key)));
      }
      agreed = Double.isNaN(number) ? agreed : number;
    }
    if (Double.isNaN(agreed) && !Double.isNaN(byDefault) && !sections.isEmpty()) {
      sections.get(0).assumed(key, range, byDefault);
    }
    return Double.isNaN(agreed) ? byDefault : agreed;
  }

  private static DisplacementPlan plan(Section section, Optional<Section> hazard, Window window) {
    List<Target> targets = targets(section, window);
    if (targets.isEmpty()) {
      targets = hazard.map(other -> targets(other, window)).orElse(List.of());
    }
    List<Double> thresholdsM =
        section.read("thresholds_m", value -> levels(value, METRES), List.of());
    boolean ownFractiles = section.written().containsKey("fractiles");
    return new DisplacementPlan(
        section.read("levels_m", value -> levels(value, METRES), USUAL_LEVELS_M),
        thresholdsM.isEmpty() ? List.of(0.1, 1.0) : thresholdsM,
        targets.isEmpty() ? List.of(new Target(1e-5, Double.NaN)) : targets,
        fractiles(ownFractiles ? section : hazard.orElse(section)));
  }

  /** The {@code annual_rates}, {@code probabilities} and {@code return_periods} of a section. */
  static List<Target> targets(Section section, Window window) {
    List<Target> targets = new ArrayList<>();
    for (double rate : distinct(section, "annual_rates", ANNUAL_RATE)) {
      targets.add(new Target(rate, Double.NaN));
    }
    for (double chance : distinct(section, "probabilities", OPEN_SHARE)) {
      targets.add(ofProbability(chance, window));
    }
    for (double years : distinct(section, "return_periods", RETURN_YEARS)) {
      // One that is also among the rates is there already, and its label gives the period.
      if (targets.stream().noneMatch(other -> Math.abs(other.annualRate() * years - 1) < 1e-7)) {
        targets.add(Target.ofReturnPeriod(years));
      }
    }
    return List.copyOf(targets);
  }

  static Target ofProbability(double chance, Window window) {
    return new Target(Occurrence.Poisson.ofProbability(chance, window.years()).rate(), chance);
  }

  static List<Double> fractiles(Section section) {
    return distinct(section, "fractiles", OPEN_SHARE);
  }

  private static List<Double> distinct(Section section, String key, Range range) {
    return section.read(
        key,
        value -> limited(value, Arrays.stream(value.numbers(range)).distinct(), 100),
        List.of());
  }

  /**
   * A list of levels, or {@code {from, to, count}} spaced in the log, or evenly if they may be 0.
   */
  static List<Double> levels(Value value, Range range) {
    if (!value.isMapping()) {
      return limited(value, Arrays.stream(value.numbers(range)).sorted().distinct(), MAX_LEVELS);
    }
    Section section = value.section(LEVEL_KEYS);
    double from = section.require("from").number(range);
    double to = section.require("to").number(range);
    int count = section.require("count").integer(Range.of(2, MAX_LEVELS, ""));
    if (to <= from) {
      throw value.error(ModelMessage.LEVELS_ORDER.of());
    }
    return IntStream.range(0, count)
        .mapToDouble(i -> i / (count - 1.0))
        .mapToObj(t -> range.has(0) ? from + t * (to - from) : from * Math.pow(to / from, t))
        .toList();
  }

  private static List<Double> limited(Value value, DoubleStream numbers, int most) {
    List<Double> list = numbers.boxed().toList();
    if (list.size() > most) {
      throw value.error(ModelMessage.TOO_MANY_VALUES.of(list.size(), most));
    }
    return list;
  }
}
