package org.hazmap;

/** The accelerations that are exceeded equally often at a site. The arrays are copies. */
public final class HazardSpectrum {
  private final double annualRate;
  private final boolean vertical;
  private final String unit;
  private final double[] periodsS;
  private final double[] values;

  HazardSpectrum(
      double annualRate, boolean vertical, String unit, double[] periodsS, double[] values) {
    this.annualRate = annualRate;
    this.vertical = vertical;
    this.unit = unit;
    this.periodsS = periodsS;
    this.values = values;
  }

  /** Returns the annual rate at which each value is exceeded. */
  public double annualRate() {
    return annualRate;
  }

  /** Returns whether the motion is vertical rather than horizontal. */
  public boolean isVertical() {
    return vertical;
  }

  /** Returns the unit of the values: {@code cm/s2} or {@code g}. */
  public String unit() {
    return unit;
  }

  /** Returns the periods in seconds, rising. That of PGA is 0. */
  public double[] periodsS() {
    return periodsS.clone();
  }

  /** Returns the acceleration at each period. */
  public double[] values() {
    return values.clone();
  }
}
