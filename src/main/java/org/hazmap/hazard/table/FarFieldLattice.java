package org.hazmap.hazard.table;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Sphere;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A 5 × 5 lattice of Chebyshev points over a compact batch. Far ruptures are summed at these alone,
 * and each site takes the quartic through them.
 */
final class FarFieldLattice {
  /** Some ground-motion models and their sigmas have kinks within 30 km. */
  private static final double KINKS_WITHIN_KM = 32;

  /** With the far field starting beyond this part of the reach, too little of it is left to pay. */
  private static final double MOST_FAR_PER_REACH = 0.7;

  /** Gives a single row or column of sites a box with some width. */
  private static final double LEAST_WIDTH_DEG = 1e-6;

  private static final double[] NODES = {-1, -Math.sqrt(0.5), 0, Math.sqrt(0.5), 1};
  private static final int SIDE = NODES.length;
  static final int COUNT = SIDE * SIDE;

  /** The highest Chebyshev coefficient of five values at those nodes. */
  private static final double[] HIGHEST_TERM = {0.125, -0.25, 0.25, -0.25, 0.125};

  /** From this many half-widths away, the quartic follows a rate that falls as r⁻⁶ to 0.05%. */
  private static final double FAR_IN_HALF_WIDTHS = 8;

  private static final int LEAST_SITES = 2 * COUNT;

  private final SiteBatch places;
  private final double farKm;
  private final float[][] weights = new float[COUNT][];

  private FarFieldLattice(SiteBatch sites, Envelope box, double farKm) {
    this.farKm = farKm;
    Coordinate middle = box.centre();
    double halfLon = box.getWidth() / 2;
    double halfLat = box.getHeight() / 2;
    places =
        new SiteBatch(
            IntStream.range(0, COUNT)
                .mapToObj(
                    i ->
                        new LonLat(
                            middle.x + halfLon * NODES[i % SIDE],
                            middle.y + halfLat * NODES[i / SIDE]))
                .toList());
    Arrays.setAll(weights, node -> new float[sites.size()]);
    for (int site = 0; site < sites.size(); site++) {
      double[] east = lagrange((sites.place(site).lon() - middle.x) / halfLon);
      double[] north = lagrange((sites.place(site).lat() - middle.y) / halfLat);
      for (int node = 0; node < weights.length; node++) {
        weights[node][site] = (float) (east[node % SIDE] * north[node / SIDE]);
      }
    }
  }

  /** Null where a batch is too small or too wide for anchors to save work. */
  static @Nullable FarFieldLattice of(SiteBatch sites, double maxKm) {
    if (sites.size() < LEAST_SITES) {
      return null;
    }
    Envelope box = new Envelope();
    for (int site = 0; site < sites.size(); site++) {
      box.expandToInclude(sites.place(site).lon(), sites.place(site).lat());
    }
    box.expandBy(LEAST_WIDTH_DEG);
    double widthDeg = box.getWidth() * Math.cos(Math.toRadians(box.centre().y));
    double farKm = FAR_IN_HALF_WIDTHS * Math.max(widthDeg, box.getHeight()) / 2 * Sphere.KM_PER_DEG;

    return farKm < MOST_FAR_PER_REACH * maxKm
        ? new FarFieldLattice(sites, box, Math.max(farKm, KINKS_WITHIN_KM + sites.radiusKm()))
        : null;
  }

  private static double[] lagrange(double x) {
    double[] basis = new double[SIDE];
    for (int i = 0; i < SIDE; i++) {
      double top = 1;
      double bottom = 1;
      for (int j = 0; j < SIDE; j++) {
        top *= i == j ? 1 : x - NODES[j];
        bottom *= i == j ? 1 : NODES[i] - NODES[j];
      }
      basis[i] = top / bottom;
    }
    return basis;
  }

  SiteBatch places() {
    return places;
  }

  double farKm() {
    return farKm;
  }

  /** Adds to each site the value that the quartic through the anchors' values has there. */
  void addTo(float[] bySite, float[] byNode) {
    for (int first = 0; first < weights.length; first += SIDE) {
      addRow(bySite, byNode, first);
    }
  }

  private void addRow(float[] bySite, float[] byNode, int first) {
    float a = byNode[first];
    float b = byNode[first + 1];
    float c = byNode[first + 2];
    float d = byNode[first + 3];
    float e = byNode[first + 4];
    if (a + b + c + d + e > 0) {
      int sites = weights[0].length;
      LevelSums.addFour(bySite, sites, weights, first, a, b, c, d);
      float[] last = weights[first + 4];
      for (int site = 0; site < sites; site++) {
        bySite[site] += e * last[site];
      }
    }
  }

  /** The size of the quartic's last terms, which exceeds its error unless a kink dominates. */
  static float error(float[] byNode) {
    double east = 0;
    double north = 0;
    for (int line = 0; line < SIDE; line++) {
      double along = 0;
      double up = 0;
      for (int i = 0; i < SIDE; i++) {
        along += HIGHEST_TERM[i] * byNode[line * SIDE + i];
        up += HIGHEST_TERM[i] * byNode[i * SIDE + line];
      }
      east = Math.max(east, Math.abs(along));
      north = Math.max(north, Math.abs(up));
    }
    return (float) (east + north);
  }
}
