package org.hazmap.geo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.RingClipper;

/**
 * A part of a polygon that is cheap to cut further into boxes. Shells run anticlockwise and holes
 * clockwise, so that areas and moments are plain sums over the rings.
 */
public final class Region {
  private static final double NEGLIGIBLE_KM2 = 1e-9;

  private final List<Coordinate[]> rings;
  private final double areaKm2;

  private Region(List<Coordinate[]> rings) {
    this.rings = rings;
    areaKm2 = rings.stream().mapToDouble(Sphere::signedAreaKm2).sum();
  }

  /** The polygons of a valid geometry. */
  public static Region of(Geometry geometry) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon polygon : Shapes.polygons(geometry)) {
      rings.add(turned(polygon.getExteriorRing(), true));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(turned(polygon.getInteriorRingN(i), false));
      }
    }
    return new Region(rings);
  }

  private static Coordinate[] turned(LineString ring, boolean anticlockwise) {
    boolean right = (Sphere.signedAreaKm2(ring.getCoordinates()) > 0) == anticlockwise;
    return (right ? ring : ring.reverse()).getCoordinates();
  }

  public double areaKm2() {
    return areaKm2;
  }

  public boolean isEmpty() {
    return areaKm2 < NEGLIGIBLE_KM2;
  }

  public Envelope envelope() {
    Envelope envelope = new Envelope();
    for (Coordinate[] ring : rings) {
      for (Coordinate corner : ring) {
        envelope.expandToInclude(corner);
      }
    }
    return envelope;
  }

  /** The part inside a box. */
  public Region within(Envelope box) {
    RingClipper clipper = new RingClipper(box);
    List<Coordinate[]> kept = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      Coordinate[] clipped = clipper.clip(ring);
      if (clipped.length > 3) {
        kept.add(clipped);
      }
    }
    return new Region(kept);
  }

  /** The region's part of each cell of the 0.1° mesh that it reaches, in a fixed order. */
  public Map<MeshCell, Region> meshCells() {
    Map<MeshCell, Region> cells = new LinkedHashMap<>();
    if (!isEmpty()) {
      Envelope box = envelope();
      cut(
          MeshCell.of(new LonLat(box.getMinX(), box.getMinY())),
          MeshCell.of(new LonLat(box.getMaxX(), box.getMaxY())),
          cells);
    }
    return cells;
  }

  private void cut(MeshCell southWest, MeshCell northEast, Map<MeshCell, Region> cells) {
    Envelope box = southWest.envelope();
    box.expandToInclude(northEast.envelope());
    Region part = within(box);
    int columns = northEast.east() - southWest.east();
    int rows = northEast.north() - southWest.north();
    if (part.isEmpty()) {
      return;
    }
    if (columns == 0 && rows == 0) {
      cells.put(southWest, part);
    } else if (columns > rows) {
      int middle = southWest.east() + columns / 2;
      part.cut(southWest, new MeshCell(middle, northEast.north()), cells);
      part.cut(new MeshCell(middle + 1, southWest.north()), northEast, cells);
    } else {
      int middle = southWest.north() + rows / 2;
      part.cut(southWest, new MeshCell(northEast.east(), middle), cells);
      part.cut(new MeshCell(southWest.east(), middle + 1), northEast, cells);
    }
  }

  /** The centroid and covariance in lon/lat, for a region no larger than a mesh cell. */
  public Spread spread() {
    Coordinate base = rings.get(0)[0];
    double area = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Coordinate[] ring : rings) {
      for (int i = 1; i < ring.length; i++) {
        double x0 = ring[i - 1].x - base.x;
        double y0 = ring[i - 1].y - base.y;
        double x1 = ring[i].x - base.x;
        double y1 = ring[i].y - base.y;
        double cross = x0 * y1 - x1 * y0;
        area += cross / 2;
        x += cross * (x0 + x1) / 6;
        y += cross * (y0 + y1) / 6;
        xx += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12;
        yy += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12;
        xy += cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) / 24;
      }
    }
    x /= area;
    y /= area;
    return new Spread(
        new LonLat(base.x + x, base.y + y),
        xx / area - x * x,
        xy / area - x * y,
        yy / area - y * y);
  }
}
