package org.hazmap.study;

/** The years that every probability refers to. The start is NaN if the model gives none. */
public record Window(double years, double startYear, Mean mean) {
  /** What the mean over a logic tree is taken of. Where the model does not say, it is of rates. */
  public enum Mean {
    UNSTATED,
    RATES,
    PROBABILITIES
  }

  public double probability(double annualRate) {
    return -Math.expm1(-years * annualRate);
  }
}
