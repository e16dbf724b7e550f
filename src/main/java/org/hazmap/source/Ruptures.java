package org.hazmap.source;

/** Where a source's events break. The weights of all its ruptures sum to 1 for each event. */
public sealed interface Ruptures
    permits GivenDistance,
        WholeRupture,
        FloatingRuptures,
        ScatteredRuptures,
        RupturePatterns,
        SurfaceRuptures,
        MeshRuptures,
        PlaneRuptures,
        Recurring {
  Magnitudes magnitudes();

  /** Reports each rupture that is within reach of a site, with its distances. */
  void findDistances(RuptureDistances distances);

  /** No rupture counts beyond this, whatever the study's maximum distance. */
  default double reachKm() {
    return Double.POSITIVE_INFINITY;
  }
}
