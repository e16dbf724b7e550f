package org.hazmap.geo.surface;

import java.util.List;
import org.hazmap.geo.Vec3;

/** A rectangle whose top edge is level. */
public final class PlanarSurface implements Surface {
  private final List<Vec3> corners;
  private final Vec3 origin;
  private final Vec3 along;
  private final Vec3 down;
  private final Vec3 normal;
  private final double lengthKm;
  private final Dimensions dimensions;

  // The poles of the great circles above its four sides.
  private final Vec3 top;
  private final Vec3 bottom;
  private final Vec3 start;
  private final Vec3 end;

  /** Corners that make no rectangle give the one with their mean length and width. */
  public PlanarSurface(
      Vec3 topLeft, Vec3 topRight, Vec3 bottomLeft, Vec3 bottomRight, double dipDeg) {
    corners = List.of(topLeft, topRight, bottomLeft, bottomRight);
    origin = topLeft;
    along = Globe.unit(topRight.minus(topLeft));
    normal = Globe.unit(along.cross(bottomLeft.minus(topLeft)));
    down = normal.cross(along);
    lengthKm = topRight.minus(topLeft).plus(bottomRight.minus(bottomLeft)).dot(along) / 2;
    double widthKm = bottomLeft.minus(topLeft).plus(bottomRight.minus(topRight)).dot(down) / 2;
    dimensions = new Dimensions(Globe.depthKm(topLeft), dipDeg, widthKm);
    double strikeDeg = Globe.azimuthDeg(topLeft, topRight);
    top = Globe.heading(topLeft, strikeDeg + 90);
    bottom = Globe.heading(bottomLeft, strikeDeg + 90);
    start = Globe.heading(topLeft, strikeDeg);
    end = Globe.heading(topRight, strikeDeg);
  }

  public double rrupKm(Standpoint site) {
    Vec3 offset = site.position().minus(origin);
    double x = offset.dot(along);
    double y = offset.dot(down);
    double z = offset.dot(normal);
    x = x < 0 ? x : x > lengthKm ? x - lengthKm : 0;
    y = y < 0 ? y : y > dimensions.widthKm() ? y - dimensions.widthKm() : 0;
    return Math.sqrt(x * x + y * y + z * z);
  }

  @Override
  public Sight from(Standpoint site) {
    return new Sight() {
      @Override
      public double rrupKm() {
        return PlanarSurface.this.rrupKm(site);
      }

      @Override
      public double rjbKm() {
        double acrossKm = Globe.outsideKm(rxKm(), Globe.pastKm(bottom, site.unit()));
        double alongKm = ry0Km();
        return Math.sqrt(acrossKm * acrossKm + alongKm * alongKm);
      }

      @Override
      public double rxKm() {
        return Globe.pastKm(top, site.unit());
      }

      @Override
      public double ry0Km() {
        return Globe.outsideKm(Globe.pastKm(start, site.unit()), Globe.pastKm(end, site.unit()));
      }
    };
  }

  @Override
  public Dimensions dimensions() {
    return dimensions;
  }

  @Override
  public double areaKm2() {
    return lengthKm * dimensions.widthKm();
  }

  @Override
  public Vec3 middle() {
    return Globe.between(origin, corners.get(3), 0.5);
  }

  @Override
  public Ball ball() {
    return Ball.about(corners);
  }

  @Override
  public List<List<Vec3>> topEdges() {
    return List.of(corners.subList(0, 2));
  }
}
