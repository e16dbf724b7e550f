package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Arrays of one float per site, reused from batch to batch by one thread. */
final class RowPool {
  /**
   * Rows this many times longer than needed are dropped, as clearing them costs more than new ones.
   */
  private static final int MOST_OVERSIZE = 16;

  private final List<float[]> rows = new ArrayList<>();
  private int length;
  private int sites;
  private int used;

  /** For rows that are never taken back, which any thread may ask for. */
  static RowPool withoutReuse(int sites) {
    RowPool pool = new RowPool();
    pool.length = sites;
    pool.sites = sites;
    pool.used = -1;
    return pool;
  }

  /** Takes back every row, and lends rows of at least this length from now on. */
  RowPool reset(int sites) {
    if (sites > length || sites * MOST_OVERSIZE < length) {
      rows.clear();
      length = sites;
    } else {
      rows.subList(0, used).forEach(row -> Arrays.fill(row, 0));
    }
    used = 0;
    this.sites = sites;
    return this;
  }

  /** How much of each row is in use. */
  int sites() {
    return sites;
  }

  /** A row of zeros. */
  float[] take() {
    if (used < 0) {
      return new float[length];
    }
    if (used == rows.size()) {
      rows.add(new float[length]);
    }
    return rows.get(used++);
  }
}
