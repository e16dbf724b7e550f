package org.hazmap.motion;

import java.util.Set;
import java.util.function.Function;
import org.hazmap.quake.TectonicType;

/** Where the standard deviation of ln motion comes from. */
public sealed interface Sigma {
  /** The model's own. */
  record OfModel() implements Sigma {}

  /** A constant, or a table by period and component. */
  record ByPeriod(Ordinates values) implements Sigma {}

  /** Linear in magnitude, with the end values held. */
  record ByMagnitude(Polyline values) implements Sigma {}

  /** Linear in the median of a measure on ground of 600 m/s, with the end values held. */
  record ByAmplitude(Measure of, Polyline values) implements Sigma {}

  /**
   * That of HERP's national maps: by distance for shallow earthquakes, and by PGV for the others.
   *
   * @param shallow which types of earthquake count as shallow
   * @param pgvModel gives that PGV on each kind of distance
   */
  record Herp(Set<TectonicType> shallow, Function<DistanceMetric, GroundMotionModel> pgvModel)
      implements Sigma {}
}
