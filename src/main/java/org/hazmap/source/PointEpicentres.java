package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/** The point sources of a grid. */
public final class PointEpicentres extends Epicentres {
  private final Epicentre[] points;

  /** A point source. What it does not give of its own is null. */
  public record Point(
      LonLat place,
      double rate,
      @Nullable Depths depths,
      FinitePlanes.@Nullable Attitude attitude) {
    public Point withRate(double other) {
      return new Point(place, other, depths, attitude);
    }
  }

  /** Points in proportion to their rates. */
  public PointEpicentres(List<Point> listed) {
    double total = listed.stream().mapToDouble(Point::rate).sum();
    points =
        listed.stream()
            .filter(point -> point.rate() > 0)
            .map(
                point ->
                    new Epicentre(
                        point.place(),
                        Vec3.of(point.place()),
                        point.place(),
                        point.rate() / total,
                        0,
                        point.depths(),
                        point.attitude()))
            .toArray(Epicentre[]::new);
  }

  @Override
  void visit(SiteBatch sites, Resolution resolution, Visitor visitor) {
    int[] all = sites.all();
    DistanceBand band = resolution.band();
    double reachKm = resolution.reachKm() + band.batch().radiusKm() + 1e-6;
    for (Epicentre point : points) {
      double groundKm = band.groundKm(point.unit());
      if (groundKm <= reachKm
          && band.far() == (!band.isWhole() && resolution.isFarPoint(point.place(), groundKm))) {
        visitor.visit(point, point.depthsOr(resolution.depths()), all, all.length);
      }
    }
  }

  @Override
  public List<Epicentre> points(ToDoubleFunction<LonLat> largestCellKm) {
    return List.of(points);
  }

  @Override
  public double shareWhere(Predicate<LonLat> test) {
    return Arrays.stream(points)
        .filter(p -> test.test(p.place()))
        .mapToDouble(Epicentre::share)
        .sum();
  }
}
