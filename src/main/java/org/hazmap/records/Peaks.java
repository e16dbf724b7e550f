package org.hazmap.records;

import java.util.function.DoubleBinaryOperator;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;

/**
 * One measure of a record in each direction, and in a model's horizontal component. What the record
 * does not give is NaN.
 */
public record Peaks(double ns, double ew, double ud, double horizontal) {
  public static final Peaks NONE = new Peaks(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /**
   * From the peaks alone, which do not give the vector's. For the components that are averages, the
   * geometric mean serves, and failing that the one horizontal that there is.
   */
  public static Peaks of(double ns, double ew, double ud, Component component) {
    double mean = Double.isNaN(ns) ? ew : Double.isNaN(ew) ? ns : Math.sqrt(ns * ew);
    return new Peaks(
        ns,
        ew,
        ud,
        component == Component.VECTOR
            ? Double.NaN
            : component == Component.LARGER ? Math.max(ns, ew) : mean);
  }

  public double in(Channel channel) {
    return switch (channel) {
      case NS -> ns;
      case EW -> ew;
      case UD -> ud;
    };
  }

  /** What a model predicts for a measure. */
  public double value(Measure measure) {
    return measure.vertical() ? ud : horizontal;
  }

  /** Between two periods, in log-log. */
  Peaks mixed(Peaks longer, double share) {
    DoubleBinaryOperator mix = (a, b) -> a * Math.pow(b / a, share);
    return new Peaks(
        mix.applyAsDouble(ns, longer.ns),
        mix.applyAsDouble(ew, longer.ew),
        mix.applyAsDouble(ud, longer.ud),
        mix.applyAsDouble(horizontal, longer.horizontal));
  }
}
