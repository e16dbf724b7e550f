package org.hazmap.source;

/** A rupture known only by its published equivalent hypocentral distance from the one site. */
public record GivenDistance(Magnitudes magnitudes, double xeqKm, double depthKm)
    implements Ruptures {
  @Override
  public void findDistances(RuptureDistances distances) {
    if (xeqKm <= distances.maxKm()) {
      distances.reach(0, xeqKm * xeqKm);
      distances.report(
          new RuptureDistances.Rupture(
              magnitudes,
              RuptureDistances.Extent.PLANE,
              distances.sites().place(0),
              depthKm,
              false),
          1,
          Cutoff.NONE);
    }
  }
}
