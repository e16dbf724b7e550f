package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The surface ruptures of one length that pass through a site: Takao et al. (2013)'s integration
 * along the fault. The source lies anywhere on the fault, and the surface rupture anywhere on the
 * source, both in whole steps.
 *
 * @param u for each rupture, the site's distance to its nearer end over its length
 * @param weights the chance of each, given that the earthquake reaches the surface
 */
@SuppressWarnings("ArrayRecordComponent")
record RupturesThroughSite(double ruptureKm, double[] u, double[] weights) {
  private static final double ROUNDING = 1e-9;

  /** One coverage for each of the equally likely shares of the source that break the surface. */
  static List<RupturesThroughSite> of(
      double faultKm, double siteKm, double stepKm, double sourceKm, double[] surfaceShares) {
    int cells = Math.max(1, floor(faultKm / stepKm + 0.5));
    double cellKm = faultKm / cells;
    double position = siteKm / cellKm;
    int site = Math.min(cells - 1, floor(position));
    int source = Math.max(1, floor(Math.min(cells, sourceKm / cellKm)));
    List<RupturesThroughSite> coverages = new ArrayList<>();
    for (double share : surfaceShares) {
      int rupture = Math.max(1, floor(source * share + 0.5));
      double each = 1.0 / surfaceShares.length / (cells - source + 1) / (source - rupture + 1);
      int first = Math.max(0, site - rupture + 1);
      double[] u = new double[Math.min(site, cells - rupture) - first + 1];
      double[] weights = new double[u.length];
      for (int i = 0; i < u.length; i++) {
        int start = first + i;
        int sourcesHoldingIt =
            Math.min(start, cells - source) - Math.max(0, start + rupture - source) + 1;
        double along = (position - start) / rupture;
        u[i] = Math.max(0, Math.min(along, 1 - along));
        weights[i] = each * sourcesHoldingIt;
      }
      coverages.add(new RupturesThroughSite(rupture * cellKm, u, weights));
    }
    return coverages;
  }

  private static int floor(double value) {
    return (int) Math.floor(value + ROUNDING);
  }

  /** These ruptures' part of P2p. */
  double chance() {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }

  /** With each weight shared between the two nearest of some even steps in u. */
  RupturesThroughSite onSteps(int steps) {
    double[] nodes = new double[steps + 1];
    Arrays.setAll(nodes, node -> 0.5 * node / steps);
    double[] shared = new double[steps + 1];
    for (int i = 0; i < u.length; i++) {
      double position = 2 * u[i] * steps;
      int node = Math.min(steps - 1, (int) position);
      shared[node] += weights[i] * (node + 1 - position);
      shared[node + 1] += weights[i] * (position - node);
    }
    return new RupturesThroughSite(ruptureKm, nodes, shared);
  }
}
