package org.hazmap.source;

/**
 * A rupture known by its published equivalent hypocentral distance from the one site. Its motion
 * comes with its regions already chosen, so the place that it reports decides nothing.
 *
 * @param nearestKm the distance that the maximum distance is held against
 */
public record GivenDistance(Magnitudes magnitudes, double xeqKm, double nearestKm, double depthKm)
    implements Ruptures {
  @Override
  public void findDistances(RuptureDistances distances) {
    if (nearestKm <= distances.maxKm()) {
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
