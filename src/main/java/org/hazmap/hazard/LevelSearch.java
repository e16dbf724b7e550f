package org.hazmap.hazard;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a falling curve passes a rate, by secants in log-log that bisection keeps safe on
 * steps and plateaus. So a map value depends on no list of levels.
 */
final class LevelSearch {
  /** Until the rate is bracketed, a step is at most this long, and twice as long each time. */
  private static final double FIRST_STRIDE = 0.5;

  /** After this many steps with no bracket, tiny steps are no longer trusted. */
  private static final int TRUSTED_STEPS = 4;

  /** An untrusted step is at least this part of the stride. */
  private static final double LEAST_STEP_PER_STRIDE = 1.0 / 64;

  /** After this many steps, every other one bisects, which bounds the work on a staircase. */
  private static final int SECANT_STEPS = 8;

  private static final double TOLERANCE = 1e-8;

  private static final double SHORT_STEP = 1e-3;
  private static final double ROUNDING = 1e-9;

  static final double TYPICAL_STEEPNESS = 3;

  /** A position on the axis, and −d ln(rate) / d position there. */
  record Root(double position, double steepness) {}

  /**
   * When a secant is trusted. On a smooth curve its error is below the product of its last two
   * steps.
   */
  enum Finish {
    /** For curves with steps. */
    NEVER(0, 0),
    FINE(0.02, 2e-6),
    /** Still far within the error of tables. */
    COARSE(0.1, 5e-5);

    private final double span;
    private final double stepProduct;

    Finish(double span, double stepProduct) {
      this.span = span;
      this.stepProduct = stepProduct;
    }
  }

  private LevelSearch() {}

  /** The highest position whose rate is at least the target; null if even the lowest has less. */
  static @Nullable Root find(
      DoubleUnaryOperator rateAt, double target, Root start, LevelAxis axis, Finish finish) {
    // A plateau at the very rate asked for counts as reaching it, whatever the rounding.
    double perTarget = (1 + ROUNDING) / target;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double previous = Double.NaN;
    double previousExcess = Double.NaN;
    double stride = FIRST_STRIDE;
    double position = Math.max(axis.lowest(), Math.min(axis.highest(), start.position()));
    for (int step = 0; ; step++) {
      double excess = Math.log(rateAt.applyAsDouble(position) * perTarget);
      if (excess >= 0) {
        low = position;
      } else {
        high = position;
      }
      if (high <= axis.lowest()) {
        return null;
      }
      double steepness = (previousExcess - excess) / (position - previous);
      if (high - low < TOLERANCE || low >= axis.highest()) {
        return new Root(low, steepness > 0 ? steepness : TYPICAL_STEEPNESS);
      }
      boolean sloped = steepness > 0 && steepness < Double.POSITIVE_INFINITY;
      double next = position + excess / (sloped ? steepness : start.steepness());
      boolean inside = next >= low && next <= high;
      double spanned = Math.abs(position - previous);
      double ahead = Math.abs(next - position);
      boolean close =
          spanned < finish.span && ahead < SHORT_STEP && spanned * ahead < finish.stepProduct;
      boolean onPlateau = Math.abs(excess - ROUNDING) < ROUNDING / 10;
      if (sloped && inside && close && !onPlateau) {
        return new Root(next, steepness);
      }
      if (high - low < Double.POSITIVE_INFINITY) {
        boolean secant =
            sloped && next > low && next < high && (step < SECANT_STEPS || step % 2 == 0);
        next = secant ? next : (low + high) / 2;
      } else {
        double length = sloped || step == 0 ? Math.abs(next - position) : stride;
        length =
            Math.min(
                stride,
                Math.max(
                    length,
                    step < TRUSTED_STEPS ? SHORT_STEP / 10 : stride * LEAST_STEP_PER_STRIDE));
        next = position + (excess >= 0 ? length : -length);
        stride *= 2;
      }
      previous = position;
      previousExcess = excess;
      position = Math.max(axis.lowest(), Math.min(axis.highest(), next));
    }
  }
}
