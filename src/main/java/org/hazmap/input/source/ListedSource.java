package org.hazmap.input.source;

import java.util.List;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.tree.Branches;
import org.jspecify.annotations.Nullable;

/**
 * One source before its branches are explored.
 *
 * @param start the branches that picked its layer
 * @param features its one feature; none if it is inline; several for a grid or for patterns
 */
public record ListedSource(
    SourceEntry entry, Branches start, @Nullable Layer layer, List<Feature> features, String name) {

  public SourceValues fields(BranchWalk walk) {
    boolean attributes = !features.isEmpty() && !entry.hasSegments();
    return new SourceValues(this, attributes ? features.get(0) : null, null, walk);
  }

  public String where() {
    return features.size() == 1 ? features.get(0).where() : entry.where();
  }

  /** Identity, so that a source is a cheap key. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
