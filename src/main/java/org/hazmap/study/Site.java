package org.hazmap.study;

import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A named site. Its own ground values are NaN where the model's ground applies.
 *
 * @param area the outline of a site that is a polygon; the place then lies inside it
 */
public record Site(
    String name,
    LonLat place,
    double vs30,
    double z1400M,
    double amplification,
    @Nullable Geometry area) {
  /** A place on the ground of the model. */
  public Site(String name, LonLat place) {
    this(name, place, Double.NaN, Double.NaN, Double.NaN, null);
  }
}
