package org.hazmap.tree;

import java.util.List;
import java.util.function.ToIntFunction;

/** Weighted alternatives for one open question. Sets are told apart by identity, not by name. */
public final class BranchSet {
  private final String name;
  private final List<String> branches;
  private final Weights weights;
  private final boolean shared;

  /** A set that is drawn once for the whole model if shared, else anew for each source. */
  public BranchSet(String name, List<String> branches, Weights weights, boolean shared) {
    this.name = name;
    this.branches = List.copyOf(branches);
    this.weights = weights;
    this.shared = shared;
  }

  public String name() {
    return name;
  }

  public List<String> branches() {
    return branches;
  }

  public Weights weights() {
    return weights;
  }

  public boolean shared() {
    return shared;
  }

  /** The weights in force, asking for the branch of each set that they depend on. */
  public double[] weightsGiven(ToIntFunction<BranchSet> branchOf) {
    Weights current = weights;
    while (current instanceof Weights.Conditional conditional) {
      current = conditional.byParentBranch().get(branchOf.applyAsInt(conditional.parent()));
    }
    return ((Weights.Fixed) current).byBranch();
  }

  @Override
  public String toString() {
    return name;
  }
}
