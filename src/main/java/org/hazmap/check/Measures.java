package org.hazmap.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Coordinates;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;

/** Sizes of shapes on the sphere, and how findings word them. */
final class Measures {
  /** Narrower than this is the rounding of coordinates to seven decimals, not a finding. */
  private static final double NEGLIGIBLE_KM = 2e-5;

  /** A sliver is at most this wide, and many times longer. */
  static final double SLIVER_KM = 0.5;

  private static final double SLIVER_ASPECT = 20;
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Measures() {}

  /** The length of all lines and rings. */
  static double lengthKm(Geometry geometry) {
    double[] km = {0};
    geometry.apply(
        (GeometryComponentFilter)
            part -> km[0] += part instanceof LineString ? Sphere.lengthKm(Shapes.places(part)) : 0);
    return km[0];
  }

  /** The mean width of a long shape. */
  static double widthKm(Geometry area) {
    return 2 * Sphere.areaKm2(area) / lengthKm(area);
  }

  static boolean isNegligible(Geometry area) {
    return !(widthKm(area) >= NEGLIGIBLE_KM);
  }

  static boolean isSliver(Geometry area) {
    double widthKm = widthKm(area);
    return widthKm <= SLIVER_KM && lengthKm(area) / 2 >= SLIVER_ASPECT * widthKm;
  }

  /** The area and place, with the width if it is a sliver. */
  static Message describe(Geometry area) {
    String size = rounded(Sphere.areaKm2(area)) + " km²";
    return CheckMessage.AREA_AT.of(
        isSliver(area) ? CheckMessage.SLIVER_OF.of(size, rounded(1000 * widthKm(area))) : size,
        Coordinates.text(inside(area)));
  }

  private static Coordinate inside(Geometry area) {
    return Objects.requireNonNullElse(
        area.getInteriorPoint().getCoordinate(), area.getCoordinate());
  }

  static String rounded(double value) {
    return Numbers.format(
        value >= 1000 ? Math.rint(value) : new BigDecimal(value, THREE_DIGITS).doubleValue());
  }

  /** The polygons of an overlay's result that are more than rounding. */
  static Geometry substance(Geometry result) {
    return Shapes.FACTORY.buildGeometry(
        Shapes.polygons(result).stream().filter(part -> !isNegligible(part)).toList());
  }
}
