package org.hazmap.geo;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The mean and covariance (degrees²) of a density over a small area. */
public record Spread(LonLat mean, double lonLon, double lonLat, double latLat) {
  /** An even density over a box. */
  public static Spread of(Envelope box) {
    return new Spread(
        new LonLat(box.centre().x, box.centre().y),
        box.getWidth() * box.getWidth() / 12,
        0,
        box.getHeight() * box.getHeight() / 12);
  }

  /** This density together with another that holds the given share of their sum. */
  public Spread with(Spread other, double otherShare) {
    double own = 1 - otherShare;
    double east = other.mean.lon() - mean.lon();
    double north = other.mean.lat() - mean.lat();
    double both = own * otherShare;
    return new Spread(
        new LonLat(mean.lon() + otherShare * east, mean.lat() + otherShare * north),
        own * lonLon + otherShare * other.lonLon + both * east * east,
        own * lonLat + otherShare * other.lonLat + both * east * north,
        own * latLat + otherShare * other.latLat + both * north * north);
  }

  /** Four equally weighted places with this mean and covariance: for a box, its Gauss points. */
  public List<LonLat> points() {
    double east = Math.sqrt(Math.max(0, lonLon));
    double shear = east > 0 ? lonLat / east : 0;
    double north = Math.sqrt(Math.max(0, latLat - shear * shear));
    return List.of(
        new LonLat(mean.lon() - east, mean.lat() - shear - north),
        new LonLat(mean.lon() - east, mean.lat() - shear + north),
        new LonLat(mean.lon() + east, mean.lat() + shear - north),
        new LonLat(mean.lon() + east, mean.lat() + shear + north));
  }
}
