package org.hazmap.hazard.table;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.MapSquare;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A square lattice of Chebyshev points over a box, and the polynomial through values at them. */
final class Lattice {
  /** Over a wider box, motion that decays exponentially needs more points. */
  private static final double WIDE_DEG = 0.45;

  private static final Rule USUAL = new Rule(5);
  private static final Rule WIDE = new Rule(7);

  /** Gives a single row or column of sites a box with some width. */
  private static final double LEAST_WIDTH_DEG = 1e-6;

  private final int cellsAcross;
  private final Rule rule;
  private final Coordinate middle;
  private final double halfLon;
  private final double halfLat;
  private final SiteBatch places;

  /** The points along a side, and the weights that give the two highest Chebyshev coefficients. */
  private static final class Rule {
    private final int side;
    private final double[] nodes;
    private final double[] highest;
    private final double[] nextHighest;

    Rule(int side) {
      this.side = side;
      nodes =
          IntStream.range(0, side).mapToDouble(i -> -Math.cos(Math.PI * i / (side - 1))).toArray();
      highest =
          IntStream.range(0, side)
              .mapToDouble(
                  i -> (i % 2 == 0 ? 1.0 : -1.0) / (i % (side - 1) == 0 ? 2 : 1) / (side - 1))
              .toArray();
      nextHighest = IntStream.range(0, side).mapToDouble(i -> 2 * nodes[i] * highest[i]).toArray();
    }

    /** Lagrange's polynomial of each node at some positions, in barycentric form. */
    float[][] basis(int count, IntToDoubleFunction position) {
      float[][] basis = new float[side][count];
      double[] terms = new double[side];
      for (int i = 0; i < count; i++) {
        double x = position.applyAsDouble(i);
        double sum = 0;
        for (int node = 0; node < side; node++) {
          terms[node] =
              highest[node] / (x == nodes[node] ? Double.MIN_NORMAL * 1e100 : x - nodes[node]);
          sum += terms[node];
        }
        for (int node = 0; node < side; node++) {
          basis[node][i] = (float) (terms[node] / sum);
        }
      }
      return basis;
    }
  }

  Lattice(MapSquare square) {
    cellsAcross = square.side();
    Envelope box = square.box();
    rule = box.maxExtent() > WIDE_DEG ? WIDE : USUAL;
    middle = box.centre();
    halfLon = box.getWidth() / 2 + LEAST_WIDTH_DEG;
    halfLat = box.getHeight() / 2 + LEAST_WIDTH_DEG;
    places =
        new SiteBatch(
            IntStream.range(0, rule.side * rule.side)
                .mapToObj(
                    i ->
                        new LonLat(
                            middle.x + halfLon * rule.nodes[i % rule.side],
                            middle.y + halfLat * rule.nodes[i / rule.side]))
                .toList());
  }

  boolean isWide() {
    return rule.equals(WIDE);
  }

  int cellsAcross() {
    return cellsAcross;
  }

  SiteBatch places() {
    return places;
  }

  /** The weight of each node at each of some sites within the box. */
  float[][] weights(SiteBatch sites, RowPool rows) {
    float[][] weights = new float[places.size()][];
    float[][] east =
        rule.basis(sites.size(), site -> (sites.place(site).lon() - middle.x) / halfLon);
    float[][] north =
        rule.basis(sites.size(), site -> (sites.place(site).lat() - middle.y) / halfLat);
    for (int node = 0; node < weights.length; node++) {
      weights[node] = rows.take();
      multiply(east[node % rule.side], north[node / rule.side], weights[node]);
    }
    return weights;
  }

  private static void multiply(float[] a, float[] b, float[] product) {
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
  }

  /** Adds to each site the value that the polynomial through the nodes' values has there. */
  static void interpolate(float[] byNode, float[][] weights, float[] bySite, int sites) {
    float sum = 0;
    for (int node = 0; node < weights.length; node++) {
      sum += Math.abs(byNode[node]);
    }
    if (sum == 0) {
      return;
    }
    // The square of an odd number is one more than a multiple of four.
    for (int n = 0; n + 4 < weights.length; n += 4) {
      LevelSums.addFour(
          bySite, sites, weights, n, byNode[n], byNode[n + 1], byNode[n + 2], byNode[n + 3]);
    }
    float[] last = weights[weights.length - 1];
    float value = byNode[weights.length - 1];
    for (int site = 0; site < sites; site++) {
      bySite[site] += value * last[site];
    }
  }

  /**
   * The size of the polynomial's highest terms, which exceeds its error in a smooth field. A kink
   * can hide from them, but not from the next terms too, of which a part is added.
   */
  float error(float[] byNode, double partOfNext) {
    return (float)
        (error(byNode, rule.side, 1, partOfNext) + error(byNode, 1, rule.side, partOfNext));
  }

  private double error(float[] byNode, int perLine, int perNode, double partOfNext) {
    double most = 0;
    for (int line = 0; line < rule.side; line++) {
      double highest = 0;
      double next = 0;
      for (int i = 0; i < rule.side; i++) {
        highest += rule.highest[i] * byNode[line * perLine + i * perNode];
        next += rule.nextHighest[i] * byNode[line * perLine + i * perNode];
      }
      double size = Math.abs(highest) + partOfNext * Math.abs(next);
      most = size > most ? size : most;
    }
    return most;
  }
}
