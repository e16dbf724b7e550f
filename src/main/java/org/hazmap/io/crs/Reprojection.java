package org.hazmap.io.crs;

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
  /** The Geospatial Information Authority's three-parameter shift (EPSG:15483). */
  private static final String TOKYO_SHIFT = "-146.414,507.337,680.507";

  private final MathTransform transform;
  private final boolean geographic;

  private Reprojection(CoordinateReferenceSystem source, MathTransform transform)
      throws FactoryException {
    if (!(source instanceof GeographicCRS || source instanceof ProjectedCRS)
        || transform.getSourceDimensions() != 2) {
      throw new FactoryException("not a horizontal system");
    }
    this.transform = transform;
    geographic = source instanceof GeographicCRS;
  }

  static Reprojection ofCode(int epsg, String where, Diagnostics diagnostics) {
    GeoToolsLog.silence();
    try {
      CoordinateReferenceSystem source = CRS.getHorizontalCRS(CRS.decode("EPSG:" + epsg, true));
      String wkt = String.valueOf(source);
      return ReferenceSystems.datum(wkt) == ReferenceSystems.Datum.TOKYO
          ? ofWkt(wkt, where, diagnostics)
          : new Reprojection(
              source, CRS.findMathTransform(source, DefaultGeographicCRS.WGS84, false));
    } catch (FactoryException | RuntimeException e) {
      throw new InputException(where, FileMessage.UNKNOWN_EPSG.of(epsg));
    }
  }

  static Reprojection ofWkt(String wkt, String where, Diagnostics diagnostics) {
    GeoToolsLog.silence();
    ReferenceSystems.Datum datum = ReferenceSystems.datum(wkt);
    // Files hold east first, whatever order their definition declares.
    String patched = wkt.replaceAll("(?i),\\s*AXIS\\[\"[^\"]*+\",\\s*(?:NORTH|EAST)]", "");
    if (datum != ReferenceSystems.Datum.OTHER) {
      String shift = datum == ReferenceSystems.Datum.TOKYO ? TOKYO_SHIFT : "0,0,0";
      patched =
          patched
              .replaceAll(",\\s*TOWGS84\\[[^\\]]*+]", "")
              .replaceFirst(
                  "SPHEROID\\[(?:[^\\[\\]]++|\\[[^\\]]*+])*+]",
                  "$0,TOWGS84[" + shift + ",0,0,0,0]");
    }
    if (datum == ReferenceSystems.Datum.TOKYO) {
      diagnostics.warn(FileMessage.TOKYO_DATUM_SHIFTED.of().at(where));
    }
    try {
      if (Nesting.depth(patched, '[', ']') > Limits.NESTING
          || (datum == ReferenceSystems.Datum.OTHER && !patched.contains("TOWGS84"))) {
        throw new FactoryException("no shift");
      }
      CoordinateReferenceSystem source = new Parser().parseCoordinateReferenceSystem(patched);
      return new Reprojection(
          source,
          new DefaultCoordinateOperationFactory()
              .createOperation(source, DefaultGeographicCRS.WGS84)
              .getMathTransform());
    } catch (FactoryException | java.text.ParseException | RuntimeException e) {
      throw new InputException(where, FileMessage.CRS_UNREADABLE.of(Names.quoted(wkt)));
    }
  }

  public boolean isProjected() {
    return !geographic;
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
    double[] point = {vertex.x, vertex.y};
    try {
      transform.transform(point, 0, point, 0, 1);
    } catch (TransformException | RuntimeException | AssertionError e) {
      throw new InputException(where.get(), FileMessage.OUTSIDE_CRS.of(Coordinates.text(vertex)));
    }
    vertex.x = point[0];
    vertex.y = point[1];
  }
}
