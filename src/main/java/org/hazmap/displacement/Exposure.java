package org.hazmap.displacement;

/** What one event of one fault can do at one site. Levels are natural logarithms of metres. */
public interface Exposure {
  /** The fault's index in the kernel's list. */
  int fault();

  Faulting faulting();

  /** The chance per event, over all magnitudes, of exceeding a level. It never rises. */
  double chance(double lnLevelM);

  /** The part of the chance that comes from a magnitude or distance outside the model's range. */
  double chanceOutOfRange(double lnLevelM);
}
