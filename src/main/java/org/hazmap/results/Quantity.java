package org.hazmap.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hazmap.motion.Measure;
import org.hazmap.study.Target;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a hazard curve is a curve of: a measure of shaking, or a kind of fault displacement.
 *
 * @param label such as {@code SA(1.0)}; for displacement, principal, distributed or total
 * @param measure null for displacement
 * @param perUnit what one of the user's unit is in the engine's own
 * @param thresholds the levels whose chance is mapped
 * @param targets the annual rates at which levels are wanted
 */
public record Quantity(
    String label,
    @Nullable Measure measure,
    String unit,
    double perUnit,
    List<Double> levels,
    List<Double> thresholds,
    List<Target> targets) {

  public static final String TOTAL_DISPLACEMENT = "total";

  public boolean isDisplacement() {
    return measure == null;
  }

  /** The label where shaking and displacement stand side by side. */
  public String fullLabel() {
    return isDisplacement() ? "displacement" : label;
  }

  /** Such as "PGA ≥ 200 cm/s2", for a message. */
  public String exceeding(double level) {
    return (fullLabel()
            + " ≥ "
            + Numbers.format(new BigDecimal(level, new MathContext(4)).doubleValue())
            + " "
            + unit.replace("JMA", ""))
        .strip();
  }

  /** 0 for PGA, and NaN for what is no point of a spectrum. */
  public double periodS() {
    if (measure == null || !measure.isAcceleration()) {
      return Double.NaN;
    }
    return measure.kind() == Measure.Kind.SA ? measure.periodS() : 0;
  }
}
