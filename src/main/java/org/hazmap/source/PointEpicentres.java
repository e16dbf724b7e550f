package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Vec3;

/** The point sources of a grid. */
public final class PointEpicentres implements Epicentres {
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
  public void visit(SiteBatch sites, Resolution resolution, Visitor visitor) {
    int[] all = IntStream.range(0, sites.size()).toArray();
    for (Epicentre point : points) {
      if (sites.nearestKm(point.unit()) <= resolution.reachKm() + 1e-6) {
        visitor.visit(point, all, all.length);
      }
    }
  }

  @Override
  public double shareWhere(Predicate<LonLat> test) {
    return Arrays.stream(points)
        .filter(p -> test.test(p.place()))
        .mapToDouble(Epicentre::share)
        .sum();
  }
}
