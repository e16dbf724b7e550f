package org.hazmap.source;

/**
 * A member of a pattern that breaks as often within some years as an occurrence of its own says.
 */
public record Recurring(Ruptures ruptures, Occurrence occurrence, double years)
    implements Ruptures {
  /** The chance that it exceeds within the years, from that of each of its events. */
  public double chance(double chancePerEvent) {
    return -Math.expm1(-years * occurrence.exceedanceRate(chancePerEvent));
  }

  /** How many events it has on average, which is the slope of that chance at 0. */
  double meanCount() {
    return chance(1e-12) / 1e-12;
  }

  @Override
  public Magnitudes magnitudes() {
    return ruptures.magnitudes();
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    ruptures.findDistances(distances);
  }

  @Override
  public double reachKm() {
    return ruptures.reachKm();
  }
}
