package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;

/** The point sources of a grid. */
public final class PointEpicentres extends Epicentres {
  private final Epicentre[] points;

  /** Points in proportion to their rates. */
  public PointEpicentres(List<LonLat> places, double[] rates) {
    double total = Arrays.stream(rates).sum();
    points =
        IntStream.range(0, rates.length)
            .filter(i -> rates[i] > 0)
            .mapToObj(
                i -> {
                  LonLat place = places.get(i);
                  return new Epicentre(place, Vec3.of(place), place, rates[i] / total, 0);
                })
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
        visitor.visit(point, resolution.depths(), all, all.length);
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
