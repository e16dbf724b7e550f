package org.hazmap.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.Grid;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.exact.ExactKernel;
import org.hazmap.hazard.table.TableKernel;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;
import org.hazmap.tree.Branched;
import org.hazmap.tree.EndBranches;
import org.hazmap.tree.Means;
import org.hazmap.tree.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A kernel with what is needed to read it: of shaking or of displacement, by one path, keeping
 * apart as much as its user needs.
 *
 * @param leastPromisedRate the rate down to which the accuracy promise holds
 */
record Engine(
    String name,
    Slots<?> slots,
    Means means,
    Kernel kernel,
    List<Quantity> quantities,
    List<Double> fractiles,
    double leastPromisedRate) {

  /** What the slots keep apart. */
  enum Detail {
    SOURCE,
    BRANCH,
    GROUP;

    <T> Slots<T> slots(Study study, Function<SourceVariant, @Nullable T> part) {
      List<Branched<T>> sources =
          study.sources().stream()
              .map(
                  source ->
                      source.tree().<T>map(variant -> Optional.ofNullable(part.apply(variant))))
              .toList();
      return switch (this) {
        case SOURCE -> Slots.bySource(sources);
        case BRANCH -> Slots.byBranch(sources);
        case GROUP -> Slots.byGroup(sources);
      };
    }
  }

  static Engine shaking(Study study, HazardPlan plan, Detail detail, boolean exact) {
    Slots<Shaking> slots = detail.slots(study, SourceVariant::shaking);
    HazardInputs job = new HazardInputs(slots, plan.measures(), plan.maxDistanceKm());
    List<Quantity> quantities = plan.scales().stream().map(scale -> quantity(plan, scale)).toList();
    return new Engine(
        "shaking",
        slots,
        means(study, slots),
        exact ? new ExactKernel(job) : new TableKernel(job),
        quantities,
        plan.fractiles(),
        1e-6);
  }

  static Quantity quantity(HazardPlan plan, HazardPlan.Scale scale) {
    return new Quantity(
        scale.measure().label(),
        scale.measure(),
        scale.unit(),
        scale.perUnit(),
        scale.levels(),
        scale.thresholds(),
        plan.targets());
  }

  /** On a grid, a cell that a trace crosses is on the principal fault. */
  static Engine displacement(
      Study study, DisplacementPlan plan, Detail detail, boolean exact, @Nullable Grid grid) {
    Slots<SourceVariant> slots =
        detail.slots(study, variant -> variant.surfaceFault() == null ? null : variant);
    List<Quantity> quantities =
        Stream.of("principal", "distributed", Quantity.TOTAL_DISPLACEMENT)
            .map(
                label ->
                    new Quantity(
                        label, null, "m", 1, plan.levelsM(), plan.thresholdsM(), plan.targets()))
            .toList();
    return new Engine(
        "displacement",
        slots,
        means(study, slots),
        new DisplacementHazard(slots, exact, grid),
        quantities,
        plan.fractiles(),
        1e-12);
  }

  private static Means means(Study study, Slots<?> slots) {
    Window window = study.window();
    return window.mean() != Window.Mean.PROBABILITIES
        ? slots
        : slots
            .meansOfProbabilities(window.years())
            .orElseThrow(
                () -> new InputException("hazard.mean", RunMessage.TREE_TOO_ENTANGLED.of()));
  }

  static String fractileLabel(double q) {
    return "q" + Numbers.format(q);
  }

  Results.TreeSummary summary(String place, EndBranches ends) {
    double error = fractiles.stream().mapToDouble(ends::rankError).max().orElse(0);
    return new Results.TreeSummary(name, place, ends.count(), ends.sampled(), ends.size(), error);
  }
}
