package org.hazmap.convert.nrml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Weights;

/** One of a job's logic trees as it is being written. */
final class ExportedTree {
  /** OpenQuake names each branch of a set by one character. */
  static final int MOST_BRANCHES = 183;

  private static final int WEIGHT_DIGITS = 10;

  private final List<Element> sets = new ArrayList<>();

  /** Some branch sets, with all that their weights depend on. */
  static Set<BranchSet> withParents(Stream<BranchSet> some) {
    Set<BranchSet> all = new LinkedHashSet<>();
    some.forEach(
        set -> {
          addParents(set.weights(), all);
          all.add(set);
        });
    return all;
  }

  private static void addParents(Weights weights, Set<BranchSet> all) {
    if (weights instanceof Weights.Conditional conditional) {
      addParents(conditional.parent().weights(), all);
      all.add(conditional.parent());
      conditional.byParentBranch().forEach(under -> addParents(under, all));
    }
  }

  /** Those of some branches that are in certain sets. */
  static Branches part(Branches branches, Predicate<BranchSet> kept) {
    Branches part = Branches.NONE;
    for (BranchSet set : branches.sets()) {
      part = kept.test(set) ? part.with(set, branches.in(set)) : part;
    }
    return part;
  }

  /** The first ways of taking a branch in each of some sets, leaving out those of no weight. */
  static List<Branches> combinations(Set<BranchSet> sets, int most) {
    List<Branches> all = List.of(Branches.NONE);
    for (BranchSet set : sets) {
      all =
          all.stream()
              .flatMap(
                  before ->
                      IntStream.range(0, set.branches().size()).mapToObj(i -> before.with(set, i)))
              .filter(branches -> branches.weight() > 0)
              .limit(most)
              .toList();
    }
    return all;
  }

  int size() {
    return sets.size();
  }

  /** Adds a set, with weights that sum to exactly 1 as written. The region may be empty. */
  void add(String type, String region, Map<String, Double> weightsByModel) {
    String id = (region.isEmpty() ? "s" : "g") + (sets.size() + 1);
    List<Element> branches = new ArrayList<>();
    BigDecimal left = BigDecimal.ONE;
    for (Map.Entry<String, Double> branch : weightsByModel.entrySet()) {
      BigDecimal weight =
          branches.size() == weightsByModel.size() - 1
              ? left
              : BigDecimal.valueOf(branch.getValue()).setScale(WEIGHT_DIGITS, RoundingMode.DOWN);
      left = left.subtract(weight);
      branches.add(
          Element.of(
                  "logicTreeBranch",
                  Element.of("uncertaintyModel", branch.getKey()),
                  Element.of("uncertaintyWeight", weight.stripTrailingZeros().toPlainString()))
              .with("branchID", id + "b" + (branches.size() + 1)));
    }
    Element set =
        Element.of("logicTreeBranchSet", branches)
            .with("branchSetID", id)
            .with("uncertaintyType", type);
    sets.add(region.isEmpty() ? set : set.with("applyToTectonicRegionType", region));
  }

  XmlFile document() {
    return new XmlFile(
        List.of(), Element.of("nrml", Element.of("logicTree", sets).with("logicTreeID", "lt")));
  }
}
