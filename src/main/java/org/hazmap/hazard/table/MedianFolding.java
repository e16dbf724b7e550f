package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Shortens a product. Floating ruptures have a table for each magnitude and depth, but a row of one
 * magnitude depends only on its median and sigma. So rows with one sigma can share nodes of the
 * median.
 */
final class MedianFolding {
  private static final int NODES_PER_LEVEL = 4;

  /** Between nodes, in the natural log of the median. */
  private static final double STEP_LN = ExceedanceTable.LEVEL_STEP / NODES_PER_LEVEL;

  private final NormalTailTable tail;
  private final RowPool pool;
  private final int sites;

  MedianFolding(NormalTailTable tail, RowPool pool, int sites) {
    this.tail = tail;
    this.pool = pool;
    this.sites = sites;
  }

  /** The same sums from fewer rows, where that saves work. */
  LevelSums.Product fold(LevelSums.Product product) {
    LevelSums.Product folded = new LevelSums.Product();
    Map<Double, LevelSums.Product> bySigma = new LinkedHashMap<>();
    for (int r = 0; r < product.rates().size(); r++) {
      ExceedanceTable.Row row = product.chances().get(r);
      LevelSums.Product group =
          Double.isNaN(row.sigma())
              ? folded
              : bySigma.computeIfAbsent(row.sigma(), sigma -> new LevelSums.Product());
      group.add(product.rates().get(r), row);
    }
    bySigma.forEach((sigma, group) -> fold(group, sigma, folded));
    return folded;
  }

  private void fold(LevelSums.Product group, double sigma, LevelSums.Product folded) {
    List<ExceedanceTable.Row> rows = group.chances();
    int first = Integer.MAX_VALUE;
    int last = Integer.MIN_VALUE;
    for (ExceedanceTable.Row row : rows) {
      int node = (int) Math.floor(row.lnMedian() / STEP_LN);
      first = Math.min(first, node);
      last = Math.max(last, node + 1);
    }
    if (rows.size() < 2 * (last - first + 1)) {
      folded.addAll(group);
      return;
    }
    float[][] byNode = new float[last - first + 1][];
    Arrays.setAll(byNode, node -> pool.take());
    for (int r = 0; r < rows.size(); r++) {
      double position = rows.get(r).lnMedian() / STEP_LN;
      int node = (int) Math.floor(position);
      float higher = (float) (position - node);
      add(byNode[node - first], group.rates().get(r), 1 - higher);
      add(byNode[node - first + 1], group.rates().get(r), higher);
    }
    // Medians a whole level apart have the same chances, a level apart.
    List<ExceedanceTable.Row> phases = new ArrayList<>();
    for (int i = 0; i < NODES_PER_LEVEL; i++) {
      phases.add(ExceedanceTable.row((first + i) * STEP_LN, sigma, tail));
    }
    for (int i = 0; i < byNode.length; i++) {
      folded.add(byNode[i], phases.get(i % NODES_PER_LEVEL).raised(i / NODES_PER_LEVEL));
    }
  }

  private void add(float[] sum, float[] rates, float share) {
    int count = sites;
    for (int site = 0; site < count; site++) {
      sum[site] += share * rates[site];
    }
  }
}
