package org.hazmap.model;

import org.hazmap.gis.Numbers;

/** The values that a number may take. */
record Range(double least, boolean leastIncluded, double most, String unit) {
  static final Range ANY = of(-Double.MAX_VALUE, Double.MAX_VALUE, "");
  static final Range POSITIVE = above(0, Double.MAX_VALUE, "");
  static final Range NOT_NEGATIVE = of(0, Double.MAX_VALUE, "");
  static final Range SHARE = of(0, 1, "");
  static final Range MAGNITUDE = of(0, 10, "");
  static final Range DEPTH_KM = of(0, 800, "km");

  /** Both ends included. */
  static Range of(double least, double most, String unit) {
    return new Range(least, true, most, unit);
  }

  static Range above(double least, double most, String unit) {
    return new Range(least, false, most, unit);
  }

  boolean has(double value) {
    return (leastIncluded ? value >= least : value > least) && value <= most;
  }

  String describe() {
    String from = (leastIncluded ? "at least " : "above ") + Numbers.format(least);
    String to = most == Double.MAX_VALUE ? "" : " and at most " + Numbers.format(most);
    return (from + to + " " + unit).strip();
  }
}
