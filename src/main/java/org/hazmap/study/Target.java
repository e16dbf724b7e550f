package org.hazmap.study;

import org.hazmap.text.Digits;

/**
 * An annual rate at which levels are wanted.
 *
 * @param probability what it was given as, or NaN
 * @param givenAsPeriod whether it was given as a return period
 */
public record Target(double annualRate, double probability, boolean givenAsPeriod) {
  public Target(double annualRate, double probability) {
    this(annualRate, probability, false);
  }

  public static Target ofReturnPeriod(double years) {
    return new Target(1 / years, Double.NaN, true);
  }

  /** The mean time between exceedances. */
  public double returnPeriodYears() {
    return 1 / annualRate;
  }

  /** The return period for a label: as it was given, or else to whole years or three digits. */
  public String returnPeriodLabel() {
    double years = returnPeriodYears();
    return Digits.grouped(
        givenAsPeriod
            ? years
            : years >= 100 && years < 1e4 ? Math.rint(years) : Digits.rounded(years));
  }
}
