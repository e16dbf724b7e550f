package org.hazmap.motion;

import java.util.Optional;
import org.hazmap.geo.LonLat;
import org.hazmap.quake.TectonicType;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** A variant for the ruptures that are centred in an area and lie in a range of magnitude. */
public final class MotionRegion {
  private final @Nullable Geometry area;
  private final @Nullable PointOnGeometryLocator locator;
  private final double leastMag;
  private final double mostMag;
  private final AdjustedModel variant;

  /** The area is polygonal, or null for everywhere. Its edge and both magnitudes are included. */
  public MotionRegion(
      @Nullable Geometry area, double leastMag, double mostMag, AdjustedModel variant) {
    this.area = area;
    this.locator = area == null ? null : new IndexedPointInAreaLocator(area);
    this.leastMag = leastMag;
    this.mostMag = mostMag;
    this.variant = variant;
  }

  Optional<Geometry> area() {
    return Optional.ofNullable(area);
  }

  AdjustedModel variant() {
    return variant;
  }

  boolean holds(LonLat place) {
    return locator == null
        || locator.locate(new Coordinate(place.lon(), place.lat())) != Location.EXTERIOR;
  }

  MotionRegion everywhere() {
    return new MotionRegion(null, leastMag, mostMag, variant);
  }

  BandedPredictor.Band band(Measure basis, TectonicType type, double rakeDeg) {
    return new BandedPredictor.Band(leastMag, mostMag, variant.bind(basis, type, rakeDeg));
  }
}
