package org.hazmap.tree;

/** The means over a tree's end branches, or over some of them, each as an annual rate. */
public interface Means {
  Statistic mean();

  Statistic meanOfGroup(String group);

  /** The mean over the end branches that take one branch of a shared set. */
  Statistic meanGiven(BranchSet set, int branch);

  /** The same for one source's own set. The slots must be {@link Slots#bySource}. */
  Statistic meanGiven(int source, BranchSet set, int branch);
}
