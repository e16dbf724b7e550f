package org.hazmap.hazard;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Histograms times their tables: the rate of exceeding each level at each site of a batch. Levels
 * are computed four at a time when first read, so a map pays only for those near its values.
 */
final class LevelSums {
  private static final int BLOCK = 4;
  private static final int LOWEST = -400;
  private static final int LEVELS = 800;
  private static final int MARGIN = 4;

  /** How far a log median moves between neighbouring nodes, at most, in level steps. */
  private static final double NODE_STEP = 0.5;

  private final float[][] rates;
  private final ExceedanceTable.Row[] chances;
  private final int sites;
  private final RowPool pool;
  private final float[] @Nullable [] byLevel = new float[LEVELS][];

  LevelSums(List<float[]> rates, List<ExceedanceTable.Row> chances, int sites, RowPool pool) {
    int padded = (rates.size() + 3) / 4 * 4;
    this.rates = rates.toArray(new float[padded][]);
    this.chances = chances.toArray(new ExceedanceTable.Row[padded]);
    for (int i = rates.size(); i < padded; i++) {
      this.rates[i] = rates.get(0);
      this.chances[i] = new ExceedanceTable.Row(Integer.MIN_VALUE / 2, new float[0]);
    }
    this.sites = sites;
    this.pool = pool;
  }

  /** The rate at any motion, by a cubic through four levels, kept between the middle two. */
  double rate(int site, double lnMotion) {
    double position = position(lnMotion);
    int k = (int) position;
    double t = position - k;
    double before = level(k - 1)[site];
    double from = level(k)[site];
    double to = level(k + 1)[site];
    double after = level(k + 2)[site];
    double bend = (2 - t) * (before - 2 * from + to) + (1 + t) * (from - 2 * to + after);
    double rate = from + t * (to - from) - t * (1 - t) * bend / 6;
    return rate > from ? from : rate < to ? to : rate;
  }

  /**
   * An estimate of the error of {@link #rate}, from the curve's own differences. The second gives
   * that of sharing a rate between two nodes (h²/12 × curvature on average), the fourth that of the
   * cubic, and the sixth shows the kinks that truncation leaves where few ruptures dominate.
   */
  double error(int site, double lnMotion, double depthStep) {
    int k = (int) (position(lnMotion) + 0.5);
    double middle = level(k)[site];
    double near = level(k - 1)[site] + (double) level(k + 1)[site];
    double next = level(k - 2)[site] + (double) level(k + 2)[site];
    double far = level(k - 3)[site] + (double) level(k + 3)[site];
    double second = near - 2 * middle;
    double fourth = next - 4 * near + 6 * middle;
    double sixth = far - 6 * next + 15 * near - 20 * middle;
    double sharing = (NODE_STEP * NODE_STEP + depthStep * depthStep) / 12;
    return sharing * Math.abs(second) + 0.024 * Math.abs(fourth) + 0.16 * Math.abs(sixth);
  }

  private static double position(double lnMotion) {
    double position = lnMotion * (1 / ExceedanceTable.LEVEL_STEP) - LOWEST;
    return position < MARGIN
        ? MARGIN
        : position > LEVELS - MARGIN - 1 ? LEVELS - MARGIN - 1 : position;
  }

  private float[] level(int index) {
    float[] row = byLevel[index];
    return row != null ? row : computeBlock(index / BLOCK * BLOCK)[index % BLOCK];
  }

  private float[][] computeBlock(int firstIndex) {
    float[][] sums = new float[BLOCK][];
    for (int i = 0; i < BLOCK; i++) {
      sums[i] = pool.take();
      byLevel[firstIndex + i] = sums[i];
    }
    for (int r = 0; r < rates.length; r += 4) {
      for (int i = 0; i < BLOCK; i++) {
        int level = LOWEST + firstIndex + i;
        float a = chances[r].at(level);
        float b = chances[r + 1].at(level);
        float c = chances[r + 2].at(level);
        float d = chances[r + 3].at(level);
        if (a + b + c + d > 0) {
          addFour(sums[i], r, a, b, c, d);
        }
      }
    }
    return sums;
  }

  /** The JIT vectorises this only while every array takes the same index. */
  private void addFour(float[] sum, int r, float a, float b, float c, float d) {
    float[] first = rates[r];
    float[] second = rates[r + 1];
    float[] third = rates[r + 2];
    float[] fourth = rates[r + 3];
    for (int site = 0; site < sites; site++) {
      sum[site] += (a * first[site] + b * second[site]) + (c * third[site] + d * fourth[site]);
    }
  }
}
