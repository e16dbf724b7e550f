package org.hazmap.input.yaml;

import org.hazmap.text.Numbers;

/** The values that a number may take. */
public record Range(double least, boolean leastIncluded, double most, String unit) {
  public static final Range ANY = of(-Double.MAX_VALUE, Double.MAX_VALUE, "");
  public static final Range POSITIVE = above(0, Double.MAX_VALUE, "");
  public static final Range NOT_NEGATIVE = of(0, Double.MAX_VALUE, "");
  public static final Range SHARE = of(0, 1, "");
  public static final Range MAGNITUDE = of(0, 10, "");
  public static final Range DEPTH_KM = of(0, 800, "km");

  /** Both ends included. */
  public static Range of(double least, double most, String unit) {
    return new Range(least, true, most, unit);
  }

  public static Range above(double least, double most, String unit) {
    return new Range(least, false, most, unit);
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
