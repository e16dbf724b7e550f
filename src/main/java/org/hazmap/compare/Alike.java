package org.hazmap.compare;

/** When two numbers from result files stand for the same thing. */
final class Alike {
  /** A return period of 475 years is 0.093% from 10% in 50 years, and is meant to be the same. */
  private static final double RATE_SLACK = 1e-3;

  /** Seven digits, after a change of unit or a sum. */
  private static final double DIGITS_SLACK = 2e-6;

  private Alike() {}

  static boolean rates(double a, double b) {
    return Math.abs(a - b) <= RATE_SLACK * a;
  }

  /** Two that are missing are alike. */
  static boolean numbers(double a, double b) {
    return Double.compare(a, b) == 0 || Math.abs(a - b) <= DIGITS_SLACK * Math.abs(a);
  }
}
