package org.hazmap.motion;

/** The distance that a model was fitted to. */
public enum DistanceMetric {
  /** The shortest distance to the rupture; for a point source, to the hypocentre. */
  RUPTURE,
  /** Xeq of Ohno et al. (1993). */
  EQUIVALENT_HYPOCENTRAL,
  /** The motion is the same at any distance. */
  NONE
}
