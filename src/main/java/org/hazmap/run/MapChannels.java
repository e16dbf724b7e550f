package org.hazmap.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Trail;
import org.hazmap.hazard.table.TableKernel;
import org.hazmap.io.FileNames;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.EndBranches;
import org.hazmap.tree.Slots;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;

/** The maps and curves that one engine fills, and how each is read from a cell's hazard. */
final class MapChannels {
  private static final int MOST_ENUMERATED = 4_096;
  private static final int SAMPLES = 1_000;

  private final Study study;
  private final Engine engine;
  private final @Nullable EndBranches ends;
  private final List<View> views = new ArrayList<>();
  private final List<Statistic> groups;
  private final List<Channel> maps = new ArrayList<>();
  private final List<Integer> mapped;

  /** One statistic that is mapped: fixed, or the fractile with an index. */
  private record View(
      String statistic,
      String group,
      @Nullable String branch,
      @Nullable Statistic fixed,
      int fractile) {}

  /** A map, the index of its quantity, and that of its statistic. */
  record Channel(MapLayer layer, int quantity, int view) {}

  MapChannels(Study study, MapPlan plan, Engine engine, FileNames names) {
    this.study = study;
    this.engine = engine;
    Slots<?> slots = engine.slots();
    ends = engine.fractiles().isEmpty() ? null : slots.endBranches(MOST_ENUMERATED, SAMPLES);
    groups =
        plan.groups()
            ? study.groups().stream().map(engine.means()::meanOfGroup).toList()
            : List.of();
    views.add(new View(QuantityResult.MEAN, QuantityResult.ALL, null, engine.means().mean(), -1));
    for (int i = 0; i < engine.fractiles().size(); i++) {
      views.add(
          new View(
              Engine.fractileLabel(engine.fractiles().get(i)), QuantityResult.ALL, null, null, i));
    }
    for (int i = 0; i < groups.size(); i++) {
      views.add(new View(QuantityResult.MEAN, study.groups().get(i), null, groups.get(i), -1));
    }
    for (BranchSet set : plan.branchSets()) {
      for (int i = 0; i < set.branches().size(); i++) {
        Branches branch = Branches.NONE.with(set, i);
        if (branch.weight() > 0) {
          views.add(
              new View(
                  QuantityResult.MEAN,
                  QuantityResult.ALL,
                  branch.label(),
                  engine.means().meanGiven(set, i),
                  -1));
        }
      }
    }
    List<Quantity> quantities = engine.quantities();
    mapped =
        quantities.get(0).isDisplacement()
            ? List.of(DisplacementHazard.TOTAL)
            : IntStream.range(0, quantities.size()).boxed().toList();
    for (int q : mapped) {
      quantities.get(q).targets().forEach(target -> addMaps(q, target, Double.NaN, names));
      quantities.get(q).thresholds().forEach(threshold -> addMaps(q, null, threshold, names));
    }
  }

  private void addMaps(int q, @Nullable Target target, double threshold, FileNames names) {
    Quantity quantity = engine.quantities().get(q);
    MapLayer.Kind kind =
        target != null
            ? MapLayer.Kind.LEVEL
            : quantity.isDisplacement() ? MapLayer.Kind.ANNUAL_RATE : MapLayer.Kind.PROBABILITY;
    String stem =
        quantity.fullLabel().replaceAll("[()]", "")
            + "_"
            + MapLayer.at(target, threshold, study.window())
            + "_";
    for (int v = 0; v < views.size(); v++) {
      View view = views.get(v);
      String which =
          view.branch() != null
              ? view.branch()
              : view.group().equals(QuantityResult.ALL) ? view.statistic() : view.group();
      MapLayer layer =
          new MapLayer(
              names.unique(stem + which),
              kind,
              quantity,
              view.statistic(),
              view.group(),
              view.branch(),
              target,
              threshold);
      maps.add(new Channel(layer, q, v));
    }
    if (!groups.isEmpty()) {
      String statistic = "dominant_group";
      MapLayer layer =
          new MapLayer(
              names.unique(stem + statistic),
              MapLayer.Kind.DOMINANT_GROUP,
              quantity,
              statistic,
              QuantityResult.ALL,
              null,
              target,
              threshold);
      maps.add(new Channel(layer, q, 0));
    }
  }

  Engine engine() {
    return engine;
  }

  /** In order of quantity. */
  List<Channel> maps() {
    return maps;
  }

  /** The indices of the quantities that are mapped. */
  List<Integer> mapped() {
    return mapped;
  }

  Optional<Results.TreeSummary> tree() {
    return Optional.ofNullable(ends).map(found -> engine.summary("map", found));
  }

  /** The statistic of each view, the mean first, for the use of one thread. */
  List<Statistic> statistics() {
    return statistics(ends);
  }

  /** Samples like the one that the fractiles come from; none if they come from every end branch. */
  List<EndBranches> otherSamples(int count) {
    return ends != null && ends.sampled() ? engine.slots().otherSamples(count, SAMPLES) : List.of();
  }

  boolean isFractile(Channel channel) {
    return views.get(channel.view()).fixed() == null;
  }

  List<Statistic> statistics(@Nullable EndBranches sample) {
    List<Statistic> fractiles = sample == null ? List.of() : sample.fractiles(engine.fractiles());
    return views.stream()
        .map(view -> view.fixed() != null ? view.fixed() : fractiles.get(view.fractile()))
        .toList();
  }

  /**
   * A trail for each of some maps of a quantity, which are read in this order from cell to cell.
   */
  static Trail[] trails(List<Channel> maps) {
    Trail[] trails = new Trail[maps.size()];
    Trail mean = null;
    for (int m = 0; m < trails.length; m++) {
      trails[m] = new Trail(mean);
      mean = maps.get(m).view() == 0 ? trails[m] : mean;
    }
    return trails;
  }

  /** A map's value at a lone place. The guess is a value near it, or 0. */
  double value(Channel channel, SiteHazard hazard, List<Statistic> statistics, double guess) {
    return value(channel, hazard, statistics, guess, null);
  }

  /** A map's value at the next cell of a batch. The exact path only takes a guess. */
  double value(
      Channel channel,
      SiteHazard hazard,
      List<Statistic> statistics,
      double guess,
      @Nullable Trail trail) {
    MapLayer layer = channel.layer();
    double perUnit = layer.quantity().perUnit();
    Statistic statistic = statistics.get(channel.view());
    Target target = layer.target();
    boolean dominant = layer.kind() == MapLayer.Kind.DOMINANT_GROUP;
    double level =
        target == null
            ? layer.threshold() * perUnit
            : trail != null && !dominant && engine.kernel() instanceof TableKernel
                ? hazard.level(statistic, target.annualRate(), trail)
                : hazard.level(statistic, target.annualRate(), dominant ? 0 : guess * perUnit);
    return switch (layer.kind()) {
      case LEVEL -> level / perUnit;
      case ANNUAL_RATE -> hazard.rates(List.of(statistic), level)[0];
      case PROBABILITY -> study.window().probability(hazard.rates(List.of(statistic), level)[0]);
      case DOMINANT_GROUP ->
          target != null && (level == 0 || Double.isInfinite(level))
              ? 0
              : largest(hazard.rates(groups, level));
    };
  }

  /** Counted from 1; 0 if all are 0. */
  private static int largest(double[] rates) {
    int largest = 0;
    for (int i = 1; i < rates.length; i++) {
      largest = rates[i] > rates[largest] ? i : largest;
    }
    return rates[largest] > 0 ? largest + 1 : 0;
  }
}
