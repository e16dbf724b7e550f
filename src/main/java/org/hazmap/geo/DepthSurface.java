package org.hazmap.geo;

/** The upper surface of a plate. Implementations are safe to share between threads. */
public interface DepthSurface {
  /** The depth below a place, or NaN where the surface has no value. */
  double depthKm(LonLat place);

  /** The depth below a place or, where there is none, the surface's nearest value. */
  double nearestDepthKm(LonLat place);
}
