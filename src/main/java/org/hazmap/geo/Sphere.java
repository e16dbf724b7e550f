package org.hazmap.geo;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The earth as a sphere of radius 6371 km, on which every distance and area is measured. */
public final class Sphere {
  public static final double RADIUS_KM = 6371;
  public static final double KM_PER_DEG = RADIUS_KM * Math.PI / 180;

  private Sphere() {}

  /** The great-circle distance. */
  public static double distanceKm(LonLat a, LonLat b) {
    double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
    double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
    double cosines = Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat()));
    double haversine = north * north + cosines * east * east;
    return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /** The distance between the nearest points of two geometries; 0 if they meet. */
  public static double distanceKm(Geometry from, Geometry to) {
    Envelope both = from.getEnvelopeInternal();
    both.expandToInclude(to.getEnvelopeInternal());
    // Longitude is shrunk to its length at the middle latitude, so that nearness is on the ground.
    double shrink = Math.cos(Math.toRadians(both.centre().y));
    AffineTransformation flat = AffineTransformation.scaleInstance(shrink, 1);
    Coordinate[] ends = DistanceOp.nearestPoints(flat.transform(from), flat.transform(to));
    return distanceKm(
        new LonLat(ends[0].x / shrink, ends[0].y), new LonLat(ends[1].x / shrink, ends[1].y));
  }

  /** The length of a line along great circles. */
  public static double lengthKm(List<LonLat> line) {
    double km = 0;
    for (int i = 1; i < line.size(); i++) {
      km += distanceKm(line.get(i - 1), line.get(i));
    }
    return km;
  }

  /**
   * The squared great-circle distance of a squared chord of the unit sphere. The series of asin²
   * spares the inner loops a root; it is within 1e-8 up to 1,500 km.
   */
  public static double squaredKmOfChord(double squaredChord) {
    double c = squaredChord;
    return RADIUS_KM * RADIUS_KM * c * (1 + c * (1.0 / 12 + c * (1.0 / 90 + c * (1.0 / 560))));
  }

  /** The true area of the polygons in a geometry whose edges are straight in lon/lat. */
  public static double areaKm2(Geometry geometry) {
    double km2 = 0;
    for (Polygon polygon : Shapes.polygons(geometry)) {
      km2 += Math.abs(signedAreaKm2(polygon.getExteriorRing().getCoordinates()));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        km2 -= Math.abs(signedAreaKm2(polygon.getInteriorRingN(i).getCoordinates()));
      }
    }
    return km2;
  }

  /** The true area of a box in lon/lat. */
  public static double areaKm2(Envelope box) {
    double band = Math.sin(Math.toRadians(box.getMaxY())) - Math.sin(Math.toRadians(box.getMinY()));
    return RADIUS_KM * KM_PER_DEG * box.getWidth() * band;
  }

  /** The area of a closed ring, positive if it runs anticlockwise: −R² ∮ sin φ dλ. */
  public static double signedAreaKm2(Coordinate[] ring) {
    double sum = 0;
    double base = ring.length == 0 ? 0 : Math.sin(Math.toRadians(ring[0].y));
    for (int i = 1; i < ring.length; i++) {
      double half = Math.toRadians(ring[i].y - ring[i - 1].y) / 2;
      double middle = Math.sin(Math.toRadians(ring[i].y + ring[i - 1].y) / 2);
      double meanSine = half == 0 ? middle : middle * Math.sin(half) / half;
      sum -= Math.toRadians(ring[i].x - ring[i - 1].x) * (meanSine - base);
    }
    return sum * RADIUS_KM * RADIUS_KM;
  }
}
