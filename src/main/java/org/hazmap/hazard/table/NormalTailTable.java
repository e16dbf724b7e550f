package org.hazmap.hazard.table;

import java.util.Arrays;
import org.hazmap.motion.Truncation;

/** A truncated normal tail by straight lines between close nodes, within 0.01% up to z = 6. */
final class NormalTailTable {
  /** Below this the chance is 1 to the digits of a float. */
  private static final double LOWEST_Z = -6;

  /** Above this the chance is 1e-19, too little to add to any rate. */
  private static final double HIGHEST_Z = 9;

  private static final int NODES_PER_SIGMA = 256;

  private final double lowestZ;
  private final double highestZ;
  private final double nodesPerZ;
  private final double[] chances;

  NormalTailTable(Truncation truncation) {
    lowestZ = Math.max(truncation.lowestZ(), LOWEST_Z);
    highestZ = Math.min(truncation.highestZ(), HIGHEST_Z);
    int steps = Math.max(NODES_PER_SIGMA, (int) ((highestZ - lowestZ) * NODES_PER_SIGMA));
    nodesPerZ = steps / (highestZ - lowestZ);
    chances = new double[steps + 2];
    Arrays.setAll(chances, i -> truncation.exceedance(lowestZ + i / nodesPerZ));
  }

  double lowestZ() {
    return lowestZ;
  }

  double highestZ() {
    return highestZ;
  }

  /**
   * Adds a share of the chance at evenly spaced z, all of which lie within the table, to some sums.
   */
  void addChances(double firstZ, double stepZ, double share, double[] sums, int from, int to) {
    double position = Math.max(0, (firstZ - lowestZ) * nodesPerZ);
    double step = stepZ * nodesPerZ;
    for (int i = from; i < to; i++, position += step) {
      int node = (int) position;
      sums[i] += share * (chances[node] + (position - node) * (chances[node + 1] - chances[node]));
    }
  }

  double exceedance(double z) {
    if (z >= highestZ) {
      return 0;
    }
    if (z <= lowestZ) {
      return 1;
    }
    double position = (z - lowestZ) * nodesPerZ;
    int node = (int) position;
    return chances[node] + (position - node) * (chances[node + 1] - chances[node]);
  }
}
