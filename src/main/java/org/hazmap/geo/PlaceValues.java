package org.hazmap.geo;

import org.locationtech.jts.geom.Envelope;

/** A value at some places, such as of the ground. Safe to share between threads. */
@FunctionalInterface
public interface PlaceValues {
  PlaceValues NONE = place -> Double.NaN;

  /** NaN where there is none. */
  double at(LonLat place);

  /** False only if no place in a box has a value. */
  default boolean mayReach(Envelope box) {
    return true;
  }
}
