package org.hazmap.displacement;

/** A model that also gives the slip away from the principal fault. */
public interface DistributedModel extends DisplacementModel {
  MagnitudeRange distributedMagnitudes();

  /** The greatest distance in the model's data. */
  int fittedToKm();

  default boolean tellsWallsApart() {
    return false;
  }

  /** P2d: the chance that the site's cell holds a distributed rupture. */
  double cellChance(double mw, double distanceKm, boolean hangingWall);

  /** Distributed slip is this scale times the {@link #distributedScatter}. */
  double distributedLnScaleM(double mw, double distanceKm, boolean hangingWall);

  Scatter distributedScatter();
}
