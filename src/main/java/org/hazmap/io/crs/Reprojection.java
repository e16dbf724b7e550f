package org.hazmap.io.crs;

import java.util.Optional;
import java.util.function.Supplier;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.referencing.wkt.Parser;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Coordinates;
import org.hazmap.io.GeoToolsLog;
import org.hazmap.io.Limits;
import org.hazmap.io.Nesting;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Coordinate;

/**
 * A transform to WGS 84 by GeoTools, from coordinates given east first. It is never lenient: a
 * datum whose shift is unknown is refused, since ignoring Tokyo's would be over 400 m wrong.
 */
public final class Reprojection {

  private final MathTransform transform;
  private final MathTransform inverse;
  private final boolean geographic;

  /** Which of the system's two axes points east. */
  private final int east;

  private Reprojection(CoordinateReferenceSystem source, MathTransform transform)
      throws FactoryException, TransformException {
    if (!(source instanceof GeographicCRS || source instanceof ProjectedCRS)
        || transform.getSourceDimensions() != 2) {
      throw new FactoryException("not a horizontal system");
    }
    this.transform = transform;
    inverse = transform.inverse();
    geographic = source instanceof GeographicCRS;
    // GeoTools puts east first on request, but not within a compound system.
    east = CRS.getAxisOrder(source) == CRS.AxisOrder.NORTH_EAST ? 1 : 0;
  }

  static Reprojection ofCode(int epsg, String where, Diagnostics diagnostics) {
    GeoToolsLog.silence();
    try {
      CoordinateReferenceSystem source = CRS.getHorizontalCRS(CRS.decode("EPSG:" + epsg, true));
      String wkt = String.valueOf(source);
      return Datum.of(wkt).equals(Optional.of(Datum.TOKYO))
          ? ofWkt(wkt, where, diagnostics)
          : new Reprojection(
              source, CRS.findMathTransform(source, DefaultGeographicCRS.WGS84, false));
    } catch (FactoryException | TransformException | RuntimeException e) {
      throw new InputException(where, FileMessage.UNKNOWN_EPSG.of(epsg));
    }
  }

  static Reprojection ofWkt(String wkt, String where, Diagnostics diagnostics) {
    GeoToolsLog.silence();
    Optional<Datum> datum = Datum.of(wkt);
    // Files hold east first, whatever order their definition declares.
    String patched = wkt.replaceAll("(?i),\\s*AXIS\\[\"[^\"]*+\",\\s*(?:NORTH|EAST|UP)]", "");
    if (datum.isPresent()) {
      patched =
          patched
              .replaceAll(",\\s*TOWGS84\\[[^\\]]*+]", "")
              .replaceFirst(
                  "SPHEROID\\[(?:[^\\[\\]]++|\\[[^\\]]*+])*+]",
                  "$0,TOWGS84[" + datum.get().shiftM + ",0,0,0,0]");
    }
    if (datum.equals(Optional.of(Datum.TOKYO))) {
      diagnostics.warn(FileMessage.TOKYO_DATUM_SHIFTED.of().at(where));
    }
    try {
      if (Nesting.depth(patched, '[', ']') > Limits.NESTING
          || (datum.isEmpty() && !patched.contains("TOWGS84"))) {
        throw new FactoryException("no shift");
      }
      CoordinateReferenceSystem source = new Parser().parseCoordinateReferenceSystem(patched);
      return new Reprojection(
          source,
          new DefaultCoordinateOperationFactory()
              .createOperation(source, DefaultGeographicCRS.WGS84)
              .getMathTransform());
    } catch (FactoryException
        | TransformException
        | java.text.ParseException
        | RuntimeException e) {
      throw new InputException(where, FileMessage.CRS_UNREADABLE.of(Names.quoted(wkt)));
    }
  }

  /** About a metre, in the system's unit: near enough for tolerances, also where that is feet. */
  public double metre() {
    return geographic ? 1e-3 / Sphere.KM_PER_DEG : 1;
  }

  public void move(Coordinate vertex, Supplier<String> where) {
    if (geographic && !Coordinates.isLonLat(vertex.x, vertex.y)) {
      Coordinates.checked(vertex.x, vertex.y, where.get());
    }
    // Degrees taken for metres would put the whole layer next to the projection's origin.
    if (!geographic && vertex.x > 122 && vertex.x < 154 && vertex.y > 20 && vertex.y < 46) {
      throw new InputException(
          where.get(), FileMessage.DEGREES_IN_PROJECTED_CRS.of(Coordinates.text(vertex)));
    }
    LonLat place = place(vertex.x, vertex.y);
    if (Double.isNaN(place.lon() + place.lat())) {
      throw new InputException(where.get(), FileMessage.OUTSIDE_CRS.of(Coordinates.text(vertex)));
    }
    vertex.x = place.lon();
    vertex.y = place.lat();
  }

  /** The place of a point of the system; NaN if the system does not reach it. */
  public LonLat place(double x, double y) {
    double[] point = applied(transform, east == 0 ? new double[] {x, y} : new double[] {y, x});
    return new LonLat(point[0], point[1]);
  }

  /** The point of the system that {@link #place} puts at a place; NaN if there is none. */
  public Coordinate point(LonLat place) {
    // A shift of datum drops the height each way, and so misses by millimetres until corrected.
    double[] point = applied(inverse, new double[] {place.lon(), place.lat()});
    double[] reached = applied(transform, point);
    point =
        applied(inverse, new double[] {2 * place.lon() - reached[0], 2 * place.lat() - reached[1]});
    return new Coordinate(point[east], point[1 - east]);
  }

  private static double[] applied(MathTransform step, double[] point) {
    try {
      double[] moved = new double[2];
      step.transform(point, 0, moved, 0, 1);
      return moved;
    } catch (TransformException | RuntimeException | AssertionError e) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
