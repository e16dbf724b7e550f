package org.hazmap.motion;

import java.util.Map;
import java.util.Optional;
import org.hazmap.diagnostics.Message;
import org.jspecify.annotations.Nullable;

/** A number for each measure: one for all, or a table by period and component. */
public final class Ordinates {
  public static final Ordinates ONE = constant(1);

  private final double constant;
  private final @Nullable ByMeasure<Double> table;

  private Ordinates(double constant, @Nullable ByMeasure<Double> table) {
    this.constant = constant;
    this.table = table;
  }

  public static Ordinates constant(double value) {
    return new Ordinates(value, null);
  }

  public static Ordinates of(Map<Measure, Double> values) {
    return new Ordinates(Double.NaN, new ByMeasure<>(values));
  }

  public Optional<Message> refusal(Measure measure) {
    return table == null ? Optional.empty() : table.refusal(measure);
  }

  /** The value, linear in log period. */
  public double linear(Measure measure) {
    return table == null ? constant : table.at(measure, value -> value, Ordinates::mix);
  }

  /** The logarithm of the value, linear in log period. */
  public double ln(Measure measure) {
    return table == null ? Math.log(constant) : table.at(measure, Math::log, Ordinates::mix);
  }

  private static double mix(double shorter, double longer, double share) {
    return shorter + share * (longer - shorter);
  }
}
