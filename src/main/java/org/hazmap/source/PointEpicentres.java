package org.hazmap.source;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/** The point sources of a grid. */
public final class PointEpicentres extends Epicentres {
  private static final double CLUSTER_DEG = 0.8;

  private final Epicentre[] points;
  private final List<Cluster> clusters;

  /** Neighbouring points, which are passed over together. */
  private record Cluster(
      Vec3 middle, double radiusKm, List<Epicentre> points, double deepestOwnKm) {
    static Cluster of(List<Epicentre> points) {
      SiteBatch places = new SiteBatch(points.stream().map(Epicentre::place).toList());
      return new Cluster(
          places.middle(),
          places.radiusKm(),
          points,
          points.stream()
              .mapToDouble(
                  point -> point.depths() == null ? 0 : point.depths().deepestKm(point.place()))
              .max()
              .orElse(0));
    }
  }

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
    clusters =
        Arrays.stream(points)
            .collect(
                Collectors.groupingBy(
                    point ->
                        List.of(
                            Math.floor(point.place().lon() / CLUSTER_DEG),
                            Math.floor(point.place().lat() / CLUSTER_DEG)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(Cluster::of)
            .toList();
  }

  @Override
  void visit(SiteBatch sites, Resolution resolution, Visitor visitor) {
    int[] all = sites.all();
    double reachKm = resolution.reachKm() + 1e-6;
    for (Cluster cluster : clusters) {
      if (sites.nearestKm(cluster.middle()) > reachKm + cluster.radiusKm()
          || resolution.isAllTaken(
              new Resolution.Reach(
                  cluster.middle(),
                  cluster.radiusKm(),
                  Math.max(cluster.deepestOwnKm(), resolution.depths().mostKm())))) {
        continue;
      }
      for (Epicentre point : cluster.points()) {
        Depths depths = point.depthsOr(resolution.depths());
        if (sites.nearestKm(point.unit()) <= reachKm
            && (resolution.band().isWhole()
                || resolution.takes(
                    point.unit(),
                    depths.shallowestKm(point.place()),
                    new Resolution.Reach(point.unit(), 0, depths.deepestKm(point.place()))))) {
          visitor.visit(point, depths, all, all.length);
        }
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
