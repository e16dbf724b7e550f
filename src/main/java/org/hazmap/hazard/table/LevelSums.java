package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rate of exceeding each level at each place of a batch, on reference ground. Levels are
 * computed four at a time when first read, so a map pays only for those near its values.
 */
final class LevelSums {
  /** Levels computed together: as many as the cubic reads. */
  static final int BLOCK = 4;

  /** Rows added in one pass over the sites: the most that the JIT still vectorises. */
  private static final int ROWS = 4;

  /** Levels run from ln motion −20 to 20, which holds every {@code LevelAxis} on any ground. */
  private static final int LOWEST = -400;

  private static final int LEVELS = 800;

  /** Levels kept at either end, as the error estimate reads three beyond the nearest one. */
  private static final int MARGIN = 4;

  /** Linear interpolation over a step h errs by h²/12 × the curvature, on average. */
  private static final double LINEAR_ERROR = 1.0 / 12;

  /** A cubic errs by at most 3/128 of the fourth difference, midway between its middle points. */
  private static final double CUBIC_ERROR = 0.024;

  /**
   * The error at a kink, over the least sixth difference that a kink leaves beside it. Empirical.
   */
  private static final double KINK_ERROR = 0.16;

  /**
   * The squared steps, in levels, over which a rate is shared: of distance or median, and sigma.
   */
  private static final double SQUARED_STEPS = 0.5 * 0.5 + 0.3 * 0.3;

  private final Product own;
  private final Addend more;
  private final int sites;
  private final RowPool pool;
  private final double sharingError;
  private final float[] @Nullable [] byLevel;
  private final float[] latticeErrors;

  /** A lone site's rate at every level. It is read at most levels, and has no row worth a loop. */
  private final float @Nullable [] lone;

  /** Rows of rates by site, each with the chances of its distance node. */
  record Product(List<float[]> rates, List<ExceedanceTable.Row> chances) {
    Product() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    void addAll(Product other) {
      rates.addAll(other.rates);
      chances.addAll(other.chances);
    }

    void add(float[] bySite, ExceedanceTable.Row row) {
      rates.add(bySite);
      chances.add(row);
    }
  }

  /** Completes the rows of some levels, and notes the error that lattices have left in each. */
  @FunctionalInterface
  interface Addend {
    void addTo(int firstLevel, float[][] rows, float[] errors);
  }

  /** The depth step is how far a log median moves between depth nodes. */
  LevelSums(Product own, @Nullable Addend more, int sites, RowPool pool, double depthStepLn) {
    this.more = more != null ? more : (level, rows, errors) -> {};
    this.sites = sites;
    this.pool = pool;
    sharingError =
        (SQUARED_STEPS + Math.pow(depthStepLn / ExceedanceTable.LEVEL_STEP, 2)) * LINEAR_ERROR;
    lone = sites == 1 && more == null ? wholeCurve(own) : null;
    this.own = lone == null ? own : new Product();
    byLevel = new float[lone == null ? LEVELS : 0][];
    latticeErrors = new float[byLevel.length];
  }

  /** Adds these sums, which are at the nodes of a lattice, to places within it. Thread-safe. */
  void interpolate(int firstLevel, float[][] weights, int places, float[][] rows, float[] errors) {
    int first = firstLevel - LOWEST;
    synchronized (this) {
      at(first, 0);
    }
    for (int i = 0; i < BLOCK; i++) {
      Lattice.interpolate(Objects.requireNonNull(byLevel[first + i]), weights, rows[i], places);
      errors[i] += latticeErrors[first + i];
    }
  }

  /** The error that a lattice hands down: that of lattices, and perhaps the worst of its tables. */
  synchronized double mostError(double lnMotion, boolean withTables) {
    double ofTables = 0;
    for (int site = 0; withTables && site < sites; site++) {
      ofTables = Math.max(ofTables, tableError(site, lnMotion));
    }
    return latticeError(lnMotion) + ofTables;
  }

  /** The part of the error of {@link #rate} that is due to lattices. */
  double latticeError(double lnMotion) {
    if (lone != null) {
      return 0;
    }
    int k = (int) position(lnMotion);
    at(k, 0);
    at(k + 1, 0);
    return Math.max(latticeErrors[k], latticeErrors[k + 1]);
  }

  /** The rate at any motion, by a cubic through four levels, kept between the middle two. */
  double rate(int site, double lnMotion) {
    double position = position(lnMotion);
    int k = (int) position;
    double t = position - k;
    double before = at(k - 1, site);
    double from = at(k, site);
    double to = at(k + 1, site);
    double after = at(k + 2, site);
    double bend = (2 - t) * (before - 2 * from + to) + (1 + t) * (from - 2 * to + after);
    double rate = from + t * (to - from) - t * (1 - t) * bend * (1.0 / 6);
    rate = rate > from ? from : rate < to ? to : rate;
    return rate > 0 ? rate : 0;
  }

  /**
   * An estimate of the rest of the error of {@link #rate}, from the curve's own differences. The
   * second gives that of sharing a rate between two nodes (h²/12 × curvature on average), the
   * fourth that of the cubic, and the sixth shows the kinks that truncation leaves where few
   * ruptures dominate.
   */
  double tableError(int site, double lnMotion) {
    int k = (int) (position(lnMotion) + 0.5);
    double middle = at(k, site);
    double close = at(k - 1, site) + (double) at(k + 1, site);
    double next = at(k - 2, site) + (double) at(k + 2, site);
    double outer = at(k - 3, site) + (double) at(k + 3, site);
    double second = close - 2 * middle;
    double fourth = next - 4 * close + 6 * middle;
    double sixth = outer - 6 * next + 15 * close - 20 * middle;
    return sharingError * Math.abs(second)
        + CUBIC_ERROR * Math.abs(fourth)
        + KINK_ERROR * Math.abs(sixth);
  }

  private static double position(double lnMotion) {
    double position = lnMotion * (1 / ExceedanceTable.LEVEL_STEP) - LOWEST;
    int highest = LEVELS - MARGIN - 1;
    return position < MARGIN ? MARGIN : position > highest ? highest : position;
  }

  private float at(int level, int site) {
    if (lone != null) {
      return lone[level];
    }
    float[] row = byLevel[level];
    return (row != null ? row : computeBlock(level / BLOCK * BLOCK)[level % BLOCK])[site];
  }

  private static float[] wholeCurve(Product product) {
    float[] sums = new float[LEVELS];
    double[] certainBelow = new double[LEVELS + 1];
    for (int r = 0; r < product.rates().size(); r++) {
      float rate = product.rates().get(r)[0];
      float[] chances = product.chances().get(r).chances();
      int first = product.chances().get(r).firstLevel() - LOWEST;
      certainBelow[Math.max(0, Math.min(LEVELS, first))] += rate;
      int end = Math.min(chances.length, LEVELS - first);
      for (int i = Math.max(0, -first); i < end; i++) {
        sums[first + i] += rate * chances[i];
      }
    }
    double certain = 0;
    for (int level = LEVELS - 1; level >= 0; level--) {
      certain += certainBelow[level + 1];
      sums[level] += (float) certain;
    }
    return sums;
  }

  private float[][] computeBlock(int first) {
    float[][] sums = new float[BLOCK][];
    Arrays.setAll(sums, i -> pool.take());
    multiply(own, LOWEST + first, sums, sites);
    float[] errors = new float[BLOCK];
    more.addTo(LOWEST + first, sums, errors);
    System.arraycopy(errors, 0, latticeErrors, first, BLOCK);
    System.arraycopy(sums, 0, byLevel, first, BLOCK);
    return sums;
  }

  /** Takes the rows that reach these levels four at a time, so that each sum is stored less. */
  private static void multiply(Product product, int level, float[][] sums, int sites) {
    float[][] rows = new float[ROWS][];
    float[] chances = new float[ROWS * BLOCK];
    int held = 0;
    int count = product.rates().size();
    for (int r = 0; r < count; r++) {
      ExceedanceTable.Row row = product.chances().get(r);
      if (row.reaches(level)) {
        rows[held] = product.rates().get(r);
        for (int i = 0; i < BLOCK; i++) {
          chances[ROWS * i + held] = row.at(level + i);
        }
        held++;
      }
      if (held == ROWS || (held > 0 && r == count - 1)) {
        Arrays.fill(rows, held, ROWS, rows[0]);
        for (int i = 0; i < BLOCK; i++) {
          addFour(
              sums[i],
              sites,
              rows,
              0,
              chances[ROWS * i],
              chances[ROWS * i + 1],
              chances[ROWS * i + 2],
              chances[ROWS * i + 3]);
        }
        Arrays.fill(chances, 0);
        held = 0;
      }
    }
  }

  /** The JIT vectorises this only while every array takes the same index. */
  static void addFour(
      float[] sum, int sites, float[][] rows, int r, float a, float b, float c, float d) {
    float[] first = rows[r];
    float[] second = rows[r + 1];
    float[] third = rows[r + 2];
    float[] fourth = rows[r + 3];
    for (int site = 0; site < sites; site++) {
      sum[site] += (a * first[site] + b * second[site]) + (c * third[site] + d * fourth[site]);
    }
  }
}
