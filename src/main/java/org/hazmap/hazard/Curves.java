package org.hazmap.hazard;

/** The hazard curves of one site and measure, slot by slot, at any position on their axis. */
@FunctionalInterface
public interface Curves {
  /** Adds each slot's annual rate of exceedance. */
  void addRates(double position, double[] bySlot);

  /** Adds an estimate of the error in each of those rates. */
  default void addErrors(double position, double[] bySlot) {}

  /** Slower curves with less error in a slot. Asked only of curves that claim an error. */
  default Curves better(int slot) {
    throw new IllegalStateException("these curves claim no error");
  }
}
