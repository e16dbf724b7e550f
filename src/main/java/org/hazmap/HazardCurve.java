package org.hazmap;

import java.util.Arrays;
import org.hazmap.results.Quantity;
import org.hazmap.study.Window;

/** How often each level is exceeded at a site. The arrays are copies, and are equally long. */
public final class HazardCurve {
  private final Quantity quantity;
  private final double[] annualRates;
  private final Window window;

  HazardCurve(Quantity quantity, double[] annualRates, Window window) {
    this.quantity = quantity;
    this.annualRates = annualRates;
    this.window = window;
  }

  /** Returns the unit of the levels, such as {@code cm/s2}. */
  public String unit() {
    return quantity.unit();
  }

  /** Returns the levels. */
  public double[] levels() {
    return quantity.levels().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Returns the annual rate at which each level is exceeded. */
  public double[] annualRates() {
    return annualRates.clone();
  }

  /** Returns the probability that each level is exceeded in {@link #years}. */
  public double[] probabilities() {
    return Arrays.stream(annualRates).map(window::probability).toArray();
  }

  /** Returns the length of the model's window. */
  public double years() {
    return window.years();
  }
}
