package org.hazmap.hazard.table;

import java.util.Collection;
import org.hazmap.hazard.SiteShifts;

/** The curves of the pools at some sites, each on its own ground. */
final class PoolSums {
  private final Field field;
  private final SiteShifts shifts;
  private final Pool[] pools;

  /** Measures are read one after another, so only the latest is kept. */
  private int measureInUse = -1;

  private Part[] parts = {};

  /** A pool as one measure sees it. */
  record Part(Pool pool, int measure, LevelSums sums, double[] groundLn) {
    double lnMotion(int site, double position) {
      return pool.response().lnThreshold(measure, position) - groundLn[site];
    }
  }

  /** Of some pools, which may have no rupture in the field. */
  PoolSums(Field field, SiteShifts shifts, Collection<Pool> wanted) {
    this.field = field;
    this.shifts = shifts;
    pools = wanted.toArray(Pool[]::new);
  }

  Field field() {
    return field;
  }

  Part[] parts(int measure) {
    if (measure != measureInUse) {
      Part[] before = parts;
      parts = new Part[pools.length];
      for (int p = 0; p < pools.length; p++) {
        SiteResponse response = pools[p].response();
        int basis = response.basis(measure);
        LevelSums sums =
            measureInUse >= 0 && response.basis(measureInUse) == basis
                ? before[p].sums()
                : field.sums(pools[p], basis);
        parts[p] =
            new Part(
                pools[p],
                measure,
                sums,
                shifts.groundLn(response.predictor(measure), pools[p].ground()));
      }
      measureInUse = measure;
    }
    return parts;
  }
}
