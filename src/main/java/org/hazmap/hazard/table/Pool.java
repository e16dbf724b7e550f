package org.hazmap.hazard.table;

import org.hazmap.hazard.HazardInputs;
import org.jspecify.annotations.Nullable;

/**
 * Ruptures that add into one curve on reference ground.
 *
 * @param renewal the member, if the curve is its chance per event, to which its rate is not in
 *     proportion
 * @param faults whether they are whole faults, which are summed one by one and not from histograms
 */
record Pool(
    int slot,
    int ground,
    SiteResponse response,
    HazardInputs.@Nullable Member renewal,
    boolean faults) {
  /** A member, and the pool that it joins. */
  record Entry(HazardInputs.Member member, Pool pool) {}

  double annualRate(double onCurve) {
    return renewal == null
        ? onCurve
        : renewal.weight() * renewal.occurrence().exceedanceRate(onCurve);
  }

  /** The most that the rate can be off, if the curve is off by an error. */
  double annualError(double onCurve, double error) {
    return renewal == null
        ? error
        : annualRate(onCurve + error) - annualRate(Math.max(0, Math.min(onCurve, 1 - error)));
  }

  /** Each is made once, so identity makes a cheap key. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
