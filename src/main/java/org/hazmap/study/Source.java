package org.hazmap.study;

import java.util.List;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branched;

/**
 * One fault, zone or grid.
 *
 * @param entry the name of the entry in {@code sources} that it came from
 * @param where its place in the inputs, for messages
 * @param ownSets the branch sets drawn for this source alone
 */
public record Source(
    String entry, Kind kind, String where, Branched<SourceVariant> tree, List<BranchSet> ownSets) {

  /** The shape of a source. */
  public enum Kind {
    FAULT,
    ZONE,
    GRID
  }

  public String name() {
    return tree.name();
  }
}
