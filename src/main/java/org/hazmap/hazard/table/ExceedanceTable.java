package org.hazmap.hazard.table;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.exact.RuptureSum;
import org.jspecify.annotations.Nullable;

/**
 * The chance that an event exceeds a level, summed over magnitudes, by distance node and level. It
 * holds for one measure and depth on reference ground. Rows are computed when first needed.
 */
final class ExceedanceTable {
  /** A log motion is held to this size, so that a median of 0 has a level. */
  private static final double MOST_LN_MOTION = 40;

  /** A row's record and the header of its array. */
  private static final long ROW_OVERHEAD_BYTES = 56;

  /** Level k is a motion whose natural log is k times this. */
  static final double LEVEL_STEP = 0.05;

  /** Smaller chances would become subnormal floats when multiplied by a rate, which are slow. */
  private static final double NEGLIGIBLE = 1e-20;

  private final MotionByMagnitude byMagnitude;
  private final double depthKm;
  private final NormalTailTable tail;
  private final AtomicLong bytes;

  /** Threads may race to store equal rows; a row's fields are final, so that is safe. */
  private final @Nullable Row[] rows = new Row[DistanceNodes.COUNT];

  /**
   * Chances from one level up. Below it the chance is 1, and past the last it is 0.
   *
   * @param sigma NaN unless the row is of one lognormal motion, with {@code lnMedian}
   */
  record Row(int firstLevel, float[] chances, double lnMedian, double sigma) {
    Row raised(int levels) {
      return new Row(firstLevel + levels, chances, lnMedian + levels * LEVEL_STEP, sigma);
    }

    boolean reaches(int level) {
      return level - firstLevel < chances.length;
    }

    float at(int level) {
      int i = level - firstLevel;
      return i < 0 ? 1 : i < chances.length ? chances[i] : 0;
    }
  }

  /** The size of each new row is added to {@code bytes}. */
  ExceedanceTable(
      MotionByMagnitude byMagnitude, double depthKm, NormalTailTable tail, AtomicLong bytes) {
    this.byMagnitude = byMagnitude;
    this.depthKm = depthKm;
    this.tail = tail;
    this.bytes = bytes;
    bytes.addAndGet(4L * rows.length);
  }

  Row row(int node) {
    Row row = rows[node];
    if (row == null) {
      row = compute(DistanceNodes.km(node));
      rows[node] = row;
      bytes.addAndGet(ROW_OVERHEAD_BYTES + (long) Float.BYTES * row.chances().length);
    }
    return row;
  }

  private Row compute(double ruptureKm) {
    double[] lnMedians = new double[byMagnitude.size()];
    double[] sigmas = new double[byMagnitude.size()];
    for (int m = 0; m < sigmas.length; m++) {
      double km = byMagnitude.distanceKm(m, ruptureKm);
      lnMedians[m] = byMagnitude.attenuation(m).lnMedian(km, depthKm);
      sigmas[m] = byMagnitude.attenuation(m).sigmaLn(km, depthKm);
    }
    return row(lnMedians, sigmas, byMagnitude::share, tail);
  }

  static Row row(double lnMedian, double sigma, NormalTailTable tail) {
    return row(new double[] {lnMedian}, new double[] {sigma}, m -> 1, tail);
  }

  private static Row row(
      double[] lnMedians, double[] sigmas, IntToDoubleFunction shares, NormalTailTable tail) {
    int first = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (int m = 0; m < sigmas.length; m++) {
      first = Math.min(first, levelAbove(lnMedians[m] + tail.lowestZ() * sigmas[m]));
      end = Math.max(end, levelAbove(lnMedians[m] + tail.highestZ() * sigmas[m]));
    }
    double[] sums = new double[end - first];
    double[] certainBelow = new double[end - first + 1];
    for (int m = 0; m < sigmas.length; m++) {
      int from = levelAbove(lnMedians[m] + tail.lowestZ() * sigmas[m]);
      int to = levelAbove(lnMedians[m] + tail.highestZ() * sigmas[m]);
      double share = shares.applyAsDouble(m);
      double perSigma = RuptureSum.perSigma(sigmas[m]);
      certainBelow[from - first] += share;
      tail.addChances(
          (from * LEVEL_STEP - lnMedians[m]) * perSigma,
          LEVEL_STEP * perSigma,
          share,
          sums,
          from - first,
          to - first);
    }
    float[] chances = new float[sums.length];
    double certain = 0;
    for (int i = sums.length - 1; i >= 0; i--) {
      certain += certainBelow[i + 1];
      chances[i] = sums[i] + certain < NEGLIGIBLE ? 0 : (float) (sums[i] + certain);
    }
    boolean one = sigmas.length == 1 && Math.abs(lnMedians[0]) < MOST_LN_MOTION / 2;
    return new Row(first, chances, lnMedians[0], one ? sigmas[0] : Double.NaN);
  }

  private static int levelAbove(double lnMotion) {
    return (int)
        Math.ceil(Math.max(-MOST_LN_MOTION, Math.min(MOST_LN_MOTION, lnMotion)) / LEVEL_STEP);
  }
}
