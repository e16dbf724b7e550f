package org.hazmap.geo.surface;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** A surface that is known by its points alone, so that it has no edges, dip or width. */
public final class PointSurface implements Surface {
  private final List<Vec3> points;
  private final Ball ball;
  private final Dimensions dimensions;
  private final double outlineKm;
  private final LocalFrame frame;
  private volatile @Nullable Geometry outline;

  /** Rjb is to the nearest point where that is {@code outlineKm} away or more. */
  public PointSurface(List<Vec3> points, double outlineKm) {
    this.points = points;
    this.outlineKm = outlineKm;
    ball = Ball.about(points);
    frame = new LocalFrame(ball.centre().place());
    dimensions =
        new Dimensions(
            points.stream().mapToDouble(Globe::depthKm).min().orElseThrow(),
            Double.NaN,
            Double.NaN);
  }

  private Point inPlan(Vec3 point) {
    Vec3 flat = frame.project(Globe.unit(point));
    return Shapes.FACTORY.createPoint(new Coordinate(flat.x(), flat.y()));
  }

  private Geometry outline() {
    Geometry known = outline;
    if (known == null) {
      Geometry all = Shapes.FACTORY.buildGeometry(points.stream().map(this::inPlan).toList());
      // Twice the usual spacing keeps the diagonals of a grid, and opens its bays.
      double spacingKm = Math.sqrt(all.convexHull().getArea() / points.size());
      known =
          spacingKm > 0
              ? org.locationtech.jts.algorithm.hull.ConcaveHull.concaveHullByLength(
                  all, 2 * spacingKm)
              : all.convexHull();
      outline = known;
    }
    return known;
  }

  @Override
  public Sight from(Standpoint site) {
    return new Sight() {
      @Override
      public double rrupKm() {
        double km = Double.POSITIVE_INFINITY;
        for (Vec3 point : points) {
          km = Math.min(km, site.distanceKm(point));
        }
        return km;
      }

      @Override
      public double rjbKm() {
        double chord = 2;
        for (Vec3 point : points) {
          chord = Math.min(chord, Globe.unit(point).minus(site.unit()).length());
        }
        double km = Math.sqrt(Sphere.squaredKmOfChord(chord * chord));
        return km >= outlineKm ? km : outline().distance(inPlan(site.unit()));
      }

      @Override
      public double rxKm() {
        return Double.NaN;
      }

      @Override
      public double ry0Km() {
        return Double.NaN;
      }
    };
  }

  @Override
  public Dimensions dimensions() {
    return dimensions;
  }

  @Override
  public double areaKm2() {
    return Double.NaN;
  }

  @Override
  public Vec3 middle() {
    return Collections.min(
        points, Comparator.comparingDouble(point -> Globe.groundKm(point, ball.centre())));
  }

  @Override
  public Ball ball() {
    return ball;
  }

  @Override
  public List<List<Vec3>> topEdges() {
    return List.of();
  }

  public List<Vec3> points() {
    return points;
  }
}
