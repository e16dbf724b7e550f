package org.hazmap.tree;

import java.util.List;

/** The weights of a set's branches, which may depend on the branches taken in other sets. */
public sealed interface Weights {
  /** One weight per branch of the set, summing to 1. A branch that is not on offer has 0. */
  record Fixed(double[] byBranch) implements Weights {}

  /** Different weights under each branch of the parent. */
  record Conditional(BranchSet parent, List<Weights> byParentBranch) implements Weights {}
}
