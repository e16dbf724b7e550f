package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.exact.RupturesInReach;

/**
 * Thins the point sources that one site sees through a coupled model. Those that differ only in
 * distance are sorted into narrow rings, and each ring becomes the two points of its own Gauss
 * rule, which keep its weight and the first three moments of its log distance.
 */
final class PointRings {
  private static final double RING_LN = 0.03;

  /** Rings are even in ln √(epicentral² + this²), as no model changes faster nearer in. */
  private static final double CORE_KM = 3;

  /** A ring with less spread than this, in its own width, is one point. */
  private static final double LEAST_VARIANCE = 1e-10;

  /** The weight, and the sums of three powers of the place across the ring. */
  private static final int SUMS = 4;

  private final RupturesInReach.Rupture first;
  private double[] sums = {};

  private record Kind(MotionByMeasure byMeasure, double depthKm) {}

  private PointRings(RupturesInReach.Rupture first) {
    this.first = first;
  }

  /** The ruptures of one member, with fewer points. */
  static List<RupturesInReach.Rupture> thinned(List<RupturesInReach.Rupture> ruptures) {
    List<RupturesInReach.Rupture> kept = new ArrayList<>();
    Map<Kind, PointRings> byKind = new LinkedHashMap<>();
    for (RupturesInReach.Rupture rupture : ruptures) {
      if (rupture.isPoint()) {
        byKind
            .computeIfAbsent(
                new Kind(rupture.byMeasure(), rupture.depthKm()), key -> new PointRings(rupture))
            .add(rupture);
      } else {
        kept.add(rupture);
      }
    }
    byKind.values().forEach(rings -> rings.addPointsTo(kept));
    return kept;
  }

  private void add(RupturesInReach.Rupture point) {
    double groundKm2 = Math.max(0, point.km() * point.km() - point.depthKm() * point.depthKm());
    double place = Math.log(1 + groundKm2 / (CORE_KM * CORE_KM)) / (2 * RING_LN);
    int at = SUMS * (int) place;
    if (at >= sums.length) {
      sums = Arrays.copyOf(sums, at + SUMS);
    }
    double term = point.weight();
    for (int power = 0; power < SUMS; power++, term *= place - (int) place) {
      sums[at + power] += term;
    }
  }

  private void addPointsTo(List<RupturesInReach.Rupture> points) {
    for (int ring = 0; ring < sums.length / SUMS; ring++) {
      double weight = sums[SUMS * ring];
      if (weight == 0) {
        continue;
      }
      double mean = sums[SUMS * ring + 1] / weight;
      double variance = sums[SUMS * ring + 2] / weight - mean * mean;
      if (variance < LEAST_VARIANCE) {
        points.add(point(ring + mean, weight));
        continue;
      }
      double lean =
          (sums[SUMS * ring + 3] / weight - mean * (3 * variance + mean * mean)) / (2 * variance);
      double half = Math.sqrt(variance + lean * lean);
      points.add(point(ring + mean + lean - half, weight * (1 + lean / half) / 2));
      points.add(point(ring + mean + lean + half, weight * (1 - lean / half) / 2));
    }
  }

  private RupturesInReach.Rupture point(double place, double weight) {
    double groundKm2 = CORE_KM * CORE_KM * Math.max(0, Math.exp(2 * RING_LN * place) - 1);
    return first.moved(Math.sqrt(groundKm2 + first.depthKm() * first.depthKm()), weight);
  }
}
