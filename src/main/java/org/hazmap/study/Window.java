package org.hazmap.study;

/** The years that every probability refers to. The start is NaN if the model gives none. */
public record Window(double years, double startYear) {
  public double probability(double annualRate) {
    return -Math.expm1(-years * annualRate);
  }
}
