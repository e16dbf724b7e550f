package org.hazmap.compare.side;

import java.util.Arrays;
import org.hazmap.motion.Measure;

/**
 * A hazard curve as a run wrote it.
 *
 * @param measure a label, or {@link #DISPLACEMENT} for the total and with a suffix for its kinds
 * @param cellM the side of the cell that the rates refer to; empty if they refer to none
 * @param levels rising
 */
@SuppressWarnings("ArrayRecordComponent")
public record SavedCurve(
    String measure,
    String statistic,
    String unit,
    String cellM,
    double[] levels,
    double[] annualRates) {
  public static final String DISPLACEMENT = "displacement";

  /** What a value in one unit is multiplied by to give it in another. */
  public static double factor(String from, String to) {
    return (from.equals("g") ? Measure.G_CM_S2 : 1) / (to.equals("g") ? Measure.G_CM_S2 : 1);
  }

  public SavedCurve in(String other) {
    double factor = factor(unit, other);
    double[] scaled = Arrays.stream(levels).map(level -> level * factor).toArray();
    return new SavedCurve(measure, statistic, other, cellM, scaled, annualRates);
  }
}
