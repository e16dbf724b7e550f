package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.results.Quantity;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.tree.Means;
import org.hazmap.tree.Slots;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Finds where the probability of the mean rate is far from the mean of the branches' probabilities,
 * in a model that has branches and does not say which it wants. Thread-safe.
 */
final class MeanComparison {
  private static final double MOST_RATIO = 1.05;

  private final Study study;
  private final Window window;
  private final boolean wanted;
  private final Map<Slots<?>, List<Pair>> pairs = new ConcurrentHashMap<>();
  private @Nullable Message worst;
  private double worstRatio;

  /** The two means of all sources, or of a group. */
  private record Pair(String group, Statistic ofRates, Statistic ofProbabilities) {}

  MeanComparison(Study study) {
    this.study = study;
    window = study.window();
    wanted = window.mean() == Window.Mean.UNSTATED && hasBranches(study);
  }

  static boolean hasBranches(Study study) {
    return study.sources().stream()
        .flatMap(source -> source.tree().variants().stream())
        .anyMatch(variant -> !variant.branches().sets().isEmpty());
  }

  synchronized List<Message> warnings() {
    return worst == null ? List.of() : List.of(worst);
  }

  void atSite(String name, Engine engine, int q, SiteHazard hazard) {
    Quantity quantity = engine.quantities().get(q);
    List<Double> levels = wanted ? givenLevels(quantity, true) : List.of();
    if (wanted && isAsked(quantity, levels)) {
      compare(name, pairs(engine), quantity, levels, hazard);
    }
  }

  /** Compares at some cells, unless a site has shown the difference already. */
  void onMap(TileComputer computer, CheckedCells cells) throws IOException {
    if (!wanted || !warnings().isEmpty()) {
      return;
    }
    MapPlan plan = Objects.requireNonNull(study.map());
    for (MapChannels channels : computer.engines()) {
      List<Quantity> quantities = channels.engine().quantities();
      List<Integer> asked =
          channels.mapped().stream()
              .filter(
                  q -> isAsked(quantities.get(q), givenLevels(quantities.get(q), plan.curves())))
              .toList();
      if (asked.isEmpty()) {
        continue;
      }
      Engine engine = computer.byBranch(channels.engine());
      List<Pair> mapped = pairs(engine).stream().limit(plan.groups() ? Long.MAX_VALUE : 1).toList();
      for (LonLat place : cells.whereBranchesMatter()) {
        try (Kernel.Batch batch = engine.kernel().at(computer.sites(List.of(place)))) {
          for (int q : asked) {
            Quantity quantity = quantities.get(q);
            compare(
                CheckedCells.name(place),
                mapped,
                quantity,
                givenLevels(quantity, plan.curves()),
                batch.hazard(0, q));
          }
        }
      }
    }
  }

  private static boolean isAsked(Quantity quantity, List<Double> levels) {
    return !levels.isEmpty()
        || quantity.targets().stream().anyMatch(target -> target.probability() > 0);
  }

  /** The levels whose probability is asked for. A threshold of displacement asks for a rate. */
  private List<Double> givenLevels(Quantity quantity, boolean curves) {
    HazardPlan plan = study.hazard();
    if (plan == null || quantity.isDisplacement()) {
      return curves ? quantity.levels() : List.of();
    }
    boolean given = plan.scales().get(plan.measures().indexOf(quantity.measure())).levelsGiven();
    return Stream.concat(
            quantity.thresholds().stream(),
            curves && given ? quantity.levels().stream() : Stream.empty())
        .toList();
  }

  /** That of all sources first. */
  private List<Pair> pairs(Engine engine) {
    return pairs.computeIfAbsent(
        engine.slots(),
        slots -> {
          Means other = slots.meansOfProbabilities(window.years()).orElse(null);
          if (other == null) {
            note(MOST_RATIO, RunMessage.MEANS_NOT_COMPARED.of());
            return List.of();
          }
          List<Pair> found = new ArrayList<>(List.of(new Pair("", slots.mean(), other.mean())));
          List<String> groups = study.groups();
          if (groups.size() > 1 && !engine.quantities().get(0).isDisplacement()) {
            groups.forEach(
                group ->
                    found.add(new Pair(group, slots.meanOfGroup(group), other.meanOfGroup(group))));
          }
          return found;
        });
  }

  private void compare(
      String place, List<Pair> both, Quantity quantity, List<Double> levels, SiteHazard hazard) {
    for (double level : levels) {
      double[] bySlot = hazard.slotRates(level * quantity.perUnit());
      both.forEach(pair -> compare(place, pair, quantity, level, bySlot));
    }
    for (Target target : quantity.targets()) {
      double level =
          target.probability() > 0 && !both.isEmpty()
              ? hazard.level(both.get(0).ofRates(), target.annualRate(), 0)
              : 0;
      if (level > 0 && Double.isFinite(level)) {
        Pair all = both.get(0);
        compare(place, all, quantity, level / quantity.perUnit(), hazard.slotRates(level));
        // Where the curve is flat, a small difference in probability is a large one in level.
        if (all.ofProbabilities().of(hazard.slotRates(level / MOST_RATIO))
            < target.annualRate() * (1 - 1e-6)) {
          note(
              MOST_RATIO,
              RunMessage.MEAN_LEVELS_DIFFER.of(
                  place,
                  quantity.exceeding(level / quantity.perUnit()),
                  window.years(),
                  100 * target.probability()));
        }
      }
    }
  }

  private void compare(String place, Pair pair, Quantity quantity, double level, double[] bySlot) {
    double ofRates = window.probability(pair.ofRates().of(bySlot));
    double ofProbabilities = window.probability(pair.ofProbabilities().of(bySlot));
    if (ofRates > MOST_RATIO * ofProbabilities) {
      note(
          ofRates / ofProbabilities,
          RunMessage.MEANS_DIFFER.of(
              place,
              pair.group().isEmpty()
                  ? quantity.exceeding(level)
                  : PhraseMessage.FROM_GROUP.of(quantity.exceeding(level), pair.group()),
              window.years(),
              100 * ofRates,
              100 * ofProbabilities));
    }
  }

  /** Keeps the greatest; ties go by their text, so that the order of threads does not matter. */
  private synchronized void note(double ratio, Message warning) {
    if (worst == null
        || ratio > worstRatio
        || (ratio == worstRatio && warning.toString().compareTo(worst.toString()) < 0)) {
      worst = warning;
      worstRatio = ratio;
    }
  }
}
