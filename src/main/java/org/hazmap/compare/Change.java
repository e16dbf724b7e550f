package org.hazmap.compare;

/** A value in A and in B, both in the unit of A. */
public record Change(double a, double b) {
  /** B over A; NaN where A is 0, or either is missing. */
  public double ratio() {
    return a > 0 && b >= 0 ? b / a : Double.NaN;
  }

  /** B less A, for intensity. A level of 0 stands for none, and is no intensity. */
  public double difference() {
    return a == 0 || b == 0 ? Double.NaN : b - a;
  }

  /** Whether B has hazard where A has none. */
  public boolean isNew() {
    return a == 0 && b > 0;
  }
}
