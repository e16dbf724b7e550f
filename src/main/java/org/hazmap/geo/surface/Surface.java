package org.hazmap.geo.surface;

import java.util.List;
import org.hazmap.geo.RuptureView;
import org.hazmap.geo.Vec3;

/** The surface that an earthquake breaks, of any shape. Its points are those of {@link Globe}. */
public interface Surface {
  /** What a ground-motion model may ask of a surface. A width that it lacks is NaN. */
  record Dimensions(double topKm, double dipDeg, double widthKm) {}

  /** The distances from one site, each found when it is asked for. One that it lacks is NaN. */
  interface Sight {
    double rrupKm();

    double rjbKm();

    /** Across the strike from the top edge, positive over the hanging wall. */
    double rxKm();

    /** Along the strike from the nearer end. */
    double ry0Km();
  }

  /** A sphere that holds some points. */
  record Ball(Vec3 centre, double radiusKm) {
    public static Ball about(List<Vec3> points) {
      Vec3 centre =
          points.stream().reduce(new Vec3(0, 0, 0), Vec3::plus).times(1.0 / points.size());
      return new Ball(
          centre, points.stream().mapToDouble(at -> at.minus(centre).length()).max().orElse(0));
    }

    /** Nothing in it is nearer to a site. */
    public double leastKm(Standpoint site) {
      return site.distanceKm(centre) - radiusKm;
    }
  }

  /** All that a model may ask of a surface that is seen so. */
  static RuptureView view(
      Sight sight, double rrupKm, Dimensions size, double rhypoKm, double focalDepthKm) {
    return new RuptureView(
        rrupKm,
        sight.rjbKm(),
        sight.rxKm(),
        sight.ry0Km(),
        rhypoKm,
        size.topKm(),
        size.dipDeg(),
        size.widthKm(),
        focalDepthKm);
  }

  Sight from(Standpoint site);

  Dimensions dimensions();

  double areaKm2();

  Vec3 middle();

  Ball ball();

  /** Its top edges, each with the surface to its right. Points alone have none. */
  List<List<Vec3>> topEdges();
}
