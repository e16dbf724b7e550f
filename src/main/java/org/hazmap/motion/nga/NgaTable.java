package org.hazmap.motion.nga;

import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Measure;
import org.hazmap.motion.models.Coefficients;

/** A model's coefficients by measure. */
public final class NgaTable {
  private static final double G_LN = Math.log(Measure.G_CM_S2);

  private final ByMeasure<Coefficients> rows;
  private final Coefficients pga;

  NgaTable(String resource) {
    rows = Coefficients.byMeasure(Coefficients.rows(NgaTable.class, resource));
    pga = Coefficients.at(rows, Measure.PGA);
  }

  ByMeasure<Coefficients> rows() {
    return rows;
  }

  Coefficients pga() {
    return pga;
  }

  /** What turns the papers' g into cm/s2. */
  static double unitLn(Coefficients row) {
    return row.measure().isAcceleration() ? G_LN : 0;
  }

  /** Whether a row is of a period up to a limit, where a spectrum may not fall below PGA. */
  static boolean isFloored(Coefficients row, double longestS) {
    return row.measure().kind() == Measure.Kind.SA && row.measure().periodS() <= longestS;
  }
}
