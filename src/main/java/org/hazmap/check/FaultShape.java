package org.hazmap.check;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A fault's trace in lon/lat, if it has one, with whatever values are stated for it. */
public record FaultShape(
    String name, String where, @Nullable Geometry trace, Map<Stated, Double> stated)
    implements Subject {
  /** A stated value, or NaN. */
  double value(Stated key) {
    return stated.getOrDefault(key, Double.NaN);
  }
}
