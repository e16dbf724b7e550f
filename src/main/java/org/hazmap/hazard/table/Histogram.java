package org.hazmap.hazard.table;

import java.util.stream.IntStream;
import org.hazmap.source.Cutoff;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/** The rates of a batch's ruptures with one table, by distance node and site. */
final class Histogram {
  private final RowPool pool;

  /** Rows exist from the first node in use to the last. */
  private final float[][] rates = new float[DistanceNodes.COUNT][];

  private int firstNode;
  private int endNode;
  private int @Nullable [] usedNodes;

  Histogram(RowPool pool) {
    this.pool = pool;
  }

  /** Shares each site's part of a rate between the nodes on either side of its distance. */
  void add(RuptureDistances distances, double rate) {
    double[] squaredKm = distances.squaredKm();
    Cutoff cutoff = distances.cutoff();
    if (distances.leastKm2() > cutoff.noneBeyondKm2()) {
      return;
    }
    float whole = (float) (rate * distances.share());
    extend(DistanceNodes.node(DistanceNodes.bits(distances.leastKm2())));
    extend(
        DistanceNodes.node(
            DistanceNodes.bits(Math.min(distances.mostKm2(), cutoff.noneBeyondKm2()))));
    int[] sites = distances.reachedSites();
    int count = distances.count();
    if (distances.mostKm2() > cutoff.allWithinKm2()) {
      for (int i = 0; i < count; i++) {
        double part = cutoff.partWithin(squaredKm[i]);
        if (part > 0) {
          deposit(rates, sites[i], squaredKm[i], (float) part * whole);
        }
      }
    } else if (distances.reachesAll()) {
      addToAll(rates, squaredKm, count, whole);
    } else {
      addToSome(rates, sites, squaredKm, count, whole);
    }
  }

  /** The hottest loop of a map. It has no test and no call, so that the JIT can unroll it. */
  private static void addToAll(float[][] rows, double[] squaredKm, int count, float rate) {
    for (int site = 0; site < count; site++) {
      deposit(rows, site, squaredKm[site], rate);
    }
  }

  private static void addToSome(
      float[][] rows, int[] sites, double[] squaredKm, int count, float rate) {
    for (int i = 0; i < count; i++) {
      deposit(rows, sites[i], squaredKm[i], rate);
    }
  }

  private static void deposit(float[][] rows, int site, double squaredKm, float rate) {
    long bits = DistanceNodes.bits(squaredKm);
    int node = DistanceNodes.node(bits);
    float farther = rate * DistanceNodes.fraction(bits);
    rows[node][site] += rate - farther;
    rows[node + 1][site] += farther;
  }

  private void extend(int node) {
    if (firstNode == endNode) {
      firstNode = node;
      endNode = node;
    }
    while (firstNode > node) {
      rates[--firstNode] = pool.take();
    }
    while (endNode <= node + 1) {
      rates[endNode++] = pool.take();
    }
  }

  /** Lists each row in use, and beside it the table's row. Nothing may be added after this. */
  void pair(ExceedanceTable table, LevelSums.Product product) {
    if (usedNodes == null) {
      usedNodes = IntStream.range(firstNode, endNode).filter(node -> isUsed(rates[node])).toArray();
    }
    for (int node : usedNodes) {
      product.add(rates[node], table.row(node));
    }
  }

  private static boolean isUsed(float[] row) {
    for (float rate : row) {
      if (rate != 0) {
        return true;
      }
    }
    return false;
  }
}
