package org.hazmap.input.yaml;

import java.util.function.DoublePredicate;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The values that a number may take, and those that it has unless it is in another unit. */
public record Range(
    double least, boolean leastIncluded, double most, String unit, @Nullable Usual usual) {
  /** The test of a value's plausibility, and the phrase for what it may be instead. */
  public record Usual(DoublePredicate holds, ModelMessage mistake) {}

  public static final Range ANY = of(-Double.MAX_VALUE, Double.MAX_VALUE, "");
  public static final Range POSITIVE = above(0, Double.MAX_VALUE, "");
  public static final Range NOT_NEGATIVE = of(0, Double.MAX_VALUE, "");
  public static final Range SHARE = of(0, 1, "");
  public static final Range MAGNITUDE = of(0, 10, "");
  public static final Range DEPTH_KM = of(0, 800, "km");

  /** Both ends included. */
  public static Range of(double least, double most, String unit) {
    return new Range(least, true, most, unit, null);
  }

  public static Range above(double least, double most, String unit) {
    return new Range(least, false, most, unit, null);
  }

  /** The same range, in which a value other than 0 outside these ends gets a warning. */
  public Range usually(double from, double to, ModelMessage mistake) {
    return usually(value -> value == 0 || (value >= from && value <= to), mistake);
  }

  public Range usually(DoublePredicate holds, ModelMessage mistake) {
    return new Range(least, leastIncluded, most, unit, new Usual(holds, mistake));
  }

  /** For angles in degrees: a small one with a fraction is taken for radians. */
  public Range inDegrees() {
    return usually(
        deg -> Math.abs(deg) > 2 * Math.PI || 2 * deg == Math.rint(2 * deg),
        ModelMessage.IN_RADIANS);
  }

  /** For dips in degrees: one below a right angle in radians is doubted, unless it is whole. */
  public Range asDip() {
    return usually(
        deg -> deg > Math.PI / 2 + 0.01 || deg == Math.rint(deg), ModelMessage.IN_RADIANS);
  }

  /** Warns of a value that is possible but not usual. */
  public void doubt(double value, String key, String where, Diagnostics diagnostics) {
    if (usual != null && !usual.holds().test(value)) {
      diagnostics.warn(
          usual, ModelMessage.UNIT_DOUBTED.of(value, usual.mistake().of()).about(key).at(where));
    }
  }

  public boolean has(double value) {
    return (leastIncluded ? value >= least : value > least) && value <= most;
  }

  public String describe() {
    String from = (leastIncluded ? "at least " : "above ") + Numbers.format(least);
    String to = most == Double.MAX_VALUE ? "" : " and at most " + Numbers.format(most);
    return (from + to + " " + unit).strip();
  }
}
