package org.hazmap.study;

import java.util.Map;
import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A named site. Its own ground values are NaN where the model's ground applies.
 *
 * @param area the outline of a site that is a polygon; the place then lies inside it
 * @param parameters those that it has of its own; NaN for a cell of a layer that cannot be read
 */
public record Site(
    String name,
    LonLat place,
    double vs30,
    double z1400M,
    double amplification,
    @Nullable Geometry area,
    Map<SiteParameter, Double> parameters) {
  public Site(
      String name,
      LonLat place,
      double vs30,
      double z1400M,
      double amplification,
      @Nullable Geometry area) {
    this(name, place, vs30, z1400M, amplification, area, Map.of());
  }

  /** A place on the ground of the model. */
  public Site(String name, LonLat place) {
    this(name, place, Double.NaN, Double.NaN, Double.NaN, null);
  }
}
