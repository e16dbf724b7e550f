package org.hazmap.geo;

import java.util.Arrays;
import java.util.List;

/**
 * A flat piece of a fault in a {@link LocalFrame}: the points corner + s × along + t × down, a
 * parallelogram for s and t from 0 to 1, or the triangle in which s + t is at most 1.
 */
public final class Patch {
  private static final double GAUSS_3 = Math.sqrt(0.6) / 2;
  private static final double SMALLEST_CELL_KM2 = 0.1 * 0.1;

  private final Vec3 corner;
  private final Vec3 along;
  private final Vec3 down;
  private final boolean triangle;
  private final double aa;
  private final double ad;
  private final double dd;
  private final double inverseAa;
  private final double inverseDd;
  private final double inverseDeterminant;

  private Patch(Vec3 corner, Vec3 along, Vec3 down, boolean triangle) {
    this.corner = corner;
    this.along = along;
    this.down = down;
    this.triangle = triangle;
    aa = along.dot(along);
    ad = along.dot(down);
    dd = down.dot(down);
    inverseAa = 1 / aa;
    inverseDd = 1 / dd;
    inverseDeterminant = 1 / (aa * dd - ad * ad);
  }

  public static Patch parallelogram(Vec3 corner, Vec3 along, Vec3 down) {
    return new Patch(corner, along, down, false);
  }

  public static Patch triangle(Vec3 a, Vec3 b, Vec3 c) {
    return new Patch(a, b.minus(a), c.minus(a), true);
  }

  /** The part of a parallelogram between these fractions of its sides. */
  public Patch part(double fromAlong, double toAlong, double fromDown, double toDown) {
    return parallelogram(
        at(fromAlong, fromDown), along.times(toAlong - fromAlong), down.times(toDown - fromDown));
  }

  private Vec3 at(double s, double t) {
    return corner.plus(along.times(s)).plus(down.times(t));
  }

  boolean isTriangle() {
    return triangle;
  }

  Vec3 corner() {
    return corner;
  }

  public List<Vec3> corners() {
    return triangle
        ? List.of(corner, at(1, 0), at(0, 1))
        : List.of(corner, at(1, 0), at(1, 1), at(0, 1));
  }

  public Vec3 centre() {
    return triangle ? at(1.0 / 3, 1.0 / 3) : at(0.5, 0.5);
  }

  public double lengthKm() {
    return Math.sqrt(aa);
  }

  public double widthKm() {
    return Math.sqrt(dd);
  }

  public double areaKm2() {
    return along.cross(down).length() * (triangle ? 0.5 : 1);
  }

  /** The squared shortest distance from a site at ground level. */
  public double squaredKm(double xKm, double yKm) {
    double x = xKm - corner.x();
    double y = yKm - corner.y();
    double z = -corner.z();
    double wa = x * along.x() + y * along.y() + z * along.z();
    double wd = x * down.x() + y * down.y() + z * down.z();
    double s = (wa * dd - wd * ad) * inverseDeterminant;
    double t = (wd * aa - wa * ad) * inverseDeterminant;
    double least;
    if (s >= 0 && t >= 0 && (triangle ? s + t <= 1 : s <= 1 && t <= 1)) {
      least = -(s * wa + t * wd);
    } else if (triangle) {
      double slant = unit((wa - wd + dd - ad) / (aa - 2 * ad + dd));
      least = Math.min(atAlong(0, wa, wd), atDown(0, wa, wd));
      least = Math.min(least, excess(slant, 1 - slant, wa, wd));
    } else {
      // The nearest point lies on an edge beyond which the foot of the perpendicular fell.
      least = Math.min(atAlong(unit(s), wa, wd), atDown(unit(t), wa, wd));
    }
    double squaredKm = x * x + y * y + z * z + least;
    return squaredKm > 0 ? squaredKm : 0;
  }

  /**
   * The same for the first {@code count} of many sites, without a branch if this is a rectangle.
   */
  public void squaredKm(double[] xKm, double[] yKm, int count, double[] bySite) {
    if (triangle || ad * ad > 1e-18 * aa * dd) {
      for (int i = 0; i < count; i++) {
        bySite[i] = squaredKm(xKm[i], yKm[i]);
      }
      return;
    }
    Vec3 centre = centre();
    Arrays.fill(bySite, 0, count, 0);
    addSquaredBeyond(along, lengthKm() / 2, centre, xKm, yKm, count, bySite);
    addSquaredBeyond(down, widthKm() / 2, centre, xKm, yKm, count, bySite);
    addSquaredBeyond(along.cross(down), 0, centre, xKm, yKm, count, bySite);
  }

  /** Adds the square of how far each site lies beyond a half-size from the centre along an axis. */
  private static void addSquaredBeyond(
      Vec3 axis, double halfKm, Vec3 centre, double[] xKm, double[] yKm, int count, double[] sums) {
    // Halved, so that t + |t| is the part of the whole above 0.
    double scale = 0.5 / axis.length();
    double x = axis.x() * scale;
    double y = axis.y() * scale;
    double offset = axis.dot(centre) * scale;
    double half = halfKm / 2;
    for (int i = 0; i < count; i++) {
      double t = Math.abs(x * xKm[i] + y * yKm[i] - offset) - half;
      double beyondKm = t + Math.abs(t);
      sums[i] += beyondKm * beyondKm;
    }
  }

  private double atAlong(double s, double wa, double wd) {
    return excess(s, unit((wd - s * ad) * inverseDd), wa, wd);
  }

  private double atDown(double t, double wa, double wd) {
    return excess(unit((wa - t * ad) * inverseAa), t, wa, wd);
  }

  /** The squared distance to the point (s, t), less that to the corner. */
  private double excess(double s, double t, double wa, double wd) {
    return s * (s * aa + 2 * (t * ad - wa)) + t * (t * dd - 2 * wd);
  }

  private static double unit(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }

  /** The mean over the patch of 1 / distance² from a site at ground level, per km². */
  public double meanInverseSquare(double xKm, double yKm) {
    double x = xKm - corner.x();
    double y = yKm - corner.y();
    double z = -corner.z();
    Sight sight =
        new Sight(
            x * x + y * y + z * z,
            x * along.x() + y * along.y() + z * along.z(),
            x * down.x() + y * down.y() + z * down.z());
    return integral(sight, 0.5, 0.5, 1, 1);
  }

  /** A site's squared distance from the corner, and its dot products with the two sides. */
  private record Sight(double ww, double wa, double wd) {}

  /**
   * A 3 × 3 Gauss rule on cells no larger than their distance. The integral diverges for a site on
   * the patch itself, so cells stop at 100 m.
   */
  private double integral(Sight sight, double s, double t, double sizeS, double sizeT) {
    double lengthKm2 = sizeS * sizeS * aa;
    double widthKm2 = sizeT * sizeT * (triangle ? Math.max(dd, aa - 2 * ad + dd) : dd);
    double limitKm2 = Math.max(SMALLEST_CELL_KM2, 0.8 * squaredKm(sight, s, t));
    if (lengthKm2 > limitKm2 && lengthKm2 >= widthKm2) {
      return integral(sight, s - sizeS / 4, t, sizeS / 2, sizeT)
          + integral(sight, s + sizeS / 4, t, sizeS / 2, sizeT);
    }
    if (widthKm2 > limitKm2) {
      return integral(sight, s, t - sizeT / 4, sizeS, sizeT / 2)
          + integral(sight, s, t + sizeT / 4, sizeS, sizeT / 2);
    }
    double sum = 0;
    for (int i = -1; i <= 1; i++) {
      for (int j = -1; j <= 1; j++) {
        double nodeT = t + j * GAUSS_3 * sizeT;
        double weight = (i == 0 ? 8 : 5) * (j == 0 ? 8 : 5) * (triangle ? 2 * (1 - nodeT) : 1);
        sum += weight / Math.max(1e-4, squaredKm(sight, s + i * GAUSS_3 * sizeS, nodeT));
      }
    }
    return sum * sizeS * sizeT / (18 * 18);
  }

  /** A triangle is taken as the unit square with one side collapsed. */
  private double squaredKm(Sight sight, double s, double t) {
    return sight.ww + excess(triangle ? s * (1 - t) : s, t, sight.wa, sight.wd);
  }
}
