package org.hazmap.tree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The branches taken in some of the sets, in the order that they were taken. Immutable. */
public final class Branches {
  public static final Branches NONE = new Branches(new LinkedHashMap<>());

  private final Map<BranchSet, Integer> taken;

  private Branches(Map<BranchSet, Integer> taken) {
    this.taken = taken;
  }

  public Branches with(BranchSet set, int branch) {
    Map<BranchSet, Integer> more = new LinkedHashMap<>(taken);
    more.put(set, branch);
    return new Branches(more);
  }

  public Set<BranchSet> sets() {
    return Collections.unmodifiableSet(taken.keySet());
  }

  /** The branch taken in a set, or -1. */
  public int in(BranchSet set) {
    return taken.getOrDefault(set, -1);
  }

  /** These branches together with others, which must agree with them. */
  public Branches and(Branches others) {
    Map<BranchSet, Integer> more = new LinkedHashMap<>(taken);
    more.putAll(others.taken);
    return new Branches(more);
  }

  /** Whether no set has one branch taken here and another there. */
  public boolean agreesWith(Branches others) {
    return taken.keySet().stream().allMatch(set -> others.in(set) < 0 || others.in(set) == in(set));
  }

  /** The total weight of the end branches that take all of these. */
  public double weight() {
    double weight = 1;
    for (Map.Entry<BranchSet, Integer> entry : taken.entrySet()) {
      Weights weights = entry.getKey().weights();
      while (weights instanceof Weights.Conditional conditional) {
        BranchSet parent = conditional.parent();
        if (in(parent) < 0) {
          return IntStream.range(0, parent.branches().size())
              .mapToDouble(branch -> with(parent, branch).weight())
              .sum();
        }
        weights = conditional.byParentBranch().get(in(parent));
      }
      weight *= ((Weights.Fixed) weights).byBranch()[entry.getValue()];
    }
    return weight;
  }

  /** The weight of these branches among the end branches that take one given branch. */
  public double weightGiven(BranchSet set, int branch) {
    double given = NONE.with(set, branch).weight();
    boolean excluded = given == 0 || (in(set) >= 0 && in(set) != branch);
    return excluded ? 0 : with(set, branch).weight() / given;
  }

  /** Those of these branches that are in shared sets. */
  public Branches shared() {
    return only(BranchSet::shared);
  }

  Branches only(Predicate<BranchSet> kept) {
    Map<BranchSet, Integer> some = new LinkedHashMap<>(taken);
    some.keySet().removeIf(kept.negate());
    return new Branches(some);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branches that && taken.equals(that.taken);
  }

  @Override
  public int hashCode() {
    return taken.hashCode();
  }

  /** Such as {@code geometry=basic;slip=fast}. */
  public String label() {
    return taken.entrySet().stream()
        .map(entry -> entry.getKey().name() + "=" + entry.getKey().branches().get(entry.getValue()))
        .collect(Collectors.joining(";"));
  }
}
