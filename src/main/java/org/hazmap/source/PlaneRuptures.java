package org.hazmap.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.PlanarSurface;
import org.hazmap.geo.surface.SiteDepths;
import org.hazmap.geo.surface.Standpoint;
import org.hazmap.geo.surface.Surface;
import org.jspecify.annotations.Nullable;

/**
 * Events that break given rectangles about their epicentres. A rectangle is laid out once, about
 * the place where the equator meets Greenwich, and the site is turned to lie as it does from each
 * epicentre.
 */
public final class PlaneRuptures implements Ruptures {
  public static final LonLat ORIGIN = new LonLat(0, 0);

  private static final double CELL_PER_DISTANCE = 0.15;
  private static final double NEAREST_KM = 8;
  private static final Vec3 EPICENTRE = Globe.at(ORIGIN, 0);

  private final List<Cloud> clouds;
  private final SiteDepths depths;
  private final List<Standpoint> watchers;
  private final Magnitudes magnitudes;
  private final double rates;

  /** One of a magnitude's rectangles, with its share of that magnitude's events. */
  public record Plane(PlanarSurface surface, Vec3 focus, double rakeDeg, double share) {}

  /**
   * The ruptures of one magnitude.
   *
   * @param far what stands for the planes of an epicentre that is beyond {@code nearKm}
   * @param reachKm the greatest rupture distance that counts
   * @param withinKm no epicentre counts beyond this
   */
  public record Size(
      Magnitudes magnitude,
      List<Plane> planes,
      List<Plane> far,
      double nearKm,
      double reachKm,
      double withinKm) {}

  /** An epicentre, with a rate for each size of its cloud. */
  public record Place(LonLat place, Vec3 unit, double[] rates, double factor) {}

  /**
   * Epicentres with the same sizes. Where there is a spread, the rates of all the places are spread
   * so.
   */
  public record Cloud(List<Size> sizes, List<Place> places, @Nullable Epicentres spread) {}

  /**
   * An epicentre in reach, the site as seen from it, and the distance to the site or to a nearer
   * watcher.
   */
  private record Seen(Place place, Standpoint site, double km, double watchedKm) {}

  /** An epicentre that is near any of the watchers keeps all its planes at every site. */
  public PlaneRuptures(List<Cloud> clouds, SiteDepths depths, List<Standpoint> watchers) {
    this.clouds = clouds;
    this.depths = depths;
    this.watchers = watchers;
    List<Magnitudes> all = new ArrayList<>();
    DoubleStream.Builder sums = DoubleStream.builder();
    for (Cloud cloud : clouds) {
      cloud.sizes().forEach(size -> all.add(size.magnitude()));
      Arrays.stream(rates(cloud)).forEach(sums);
    }
    double[] each = sums.build().toArray();
    rates = Arrays.stream(each).sum();
    magnitudes = Magnitudes.mixture(all, each);
  }

  private static double[] rates(Cloud cloud) {
    double[] sums = new double[cloud.sizes().size()];
    for (Place place : cloud.places()) {
      Arrays.setAll(sums, i -> sums[i] + place.rates()[i] * place.factor());
    }
    return sums;
  }

  /** The sum of the rates of all its places. */
  public double annualRate() {
    return rates;
  }

  @Override
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  @Override
  public double reachKm() {
    return clouds.stream()
        .flatMap(cloud -> cloud.sizes().stream())
        .mapToDouble(Size::reachKm)
        .max()
        .orElse(0);
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    for (int site = 0; site < distances.sites().size(); site++) {
      for (Cloud cloud : clouds) {
        List<Seen> seen = inReach(cloud, site, distances);
        for (int i = 0; i < cloud.sizes().size() && !seen.isEmpty(); i++) {
          report(cloud.sizes().get(i), i, seen, site, distances);
        }
      }
    }
  }

  private List<Seen> inReach(Cloud cloud, int site, RuptureDistances distances) {
    Standpoint from = depths.of(distances.sites(), site);
    double withinKm = 0;
    for (Size size : cloud.sizes()) {
      withinKm = Math.max(withinKm, size.withinKm());
    }
    List<Seen> seen = new ArrayList<>();
    for (Place place : places(cloud, distances.sites().place(site), withinKm)) {
      Vec3 epicentre = place.unit().times(Sphere.RADIUS_KM);
      double km = from.distanceKm(epicentre);
      if (km <= withinKm) {
        double watchedKm = km;
        for (Standpoint watcher : watchers) {
          watchedKm = Math.min(watchedKm, watcher.distanceKm(epicentre));
        }
        Vec3 up = place.unit();
        Vec3 east = Globe.unit(new Vec3(-up.y(), up.x(), 0));
        Vec3 unit =
            new Vec3(from.unit().dot(up), from.unit().dot(east), from.unit().dot(up.cross(east)));
        seen.add(
            new Seen(
                place, new Standpoint(unit, unit.times(from.position().length())), km, watchedKm));
      }
    }
    return seen;
  }

  private static List<Place> places(Cloud cloud, LonLat site, double withinKm) {
    Epicentres spread = cloud.spread();
    if (spread == null) {
      return cloud.places();
    }
    double[] sums = rates(cloud);
    List<Place> places = new ArrayList<>();
    spread.visit(
        new SiteBatch(List.of(site)),
        new Resolution(
            withinKm, 0, CELL_PER_DISTANCE, NEAREST_KM, Depths.of(0), false, DistanceBand.whole()),
        (point, below, sites, count) ->
            places.add(new Place(point.place(), point.unit(), sums, point.share())));
    return places;
  }

  private void report(Size size, int index, List<Seen> all, int site, RuptureDistances distances) {
    double reachKm = Math.min(size.reachKm(), distances.maxKm());
    // One plane after another, so that the kernel seldom meets a new rake.
    for (int p = 0; p < size.planes().size() + size.far().size(); p++) {
      boolean near = p < size.planes().size();
      Plane plane = near ? size.planes().get(p) : size.far().get(p - size.planes().size());
      double depthKm = Globe.depthKm(plane.focus());
      for (Seen seen : all) {
        double rate = seen.place().rates()[index] * seen.place().factor();
        if (near != (seen.watchedKm() <= size.nearKm())
            || seen.km() > size.withinKm()
            || rate == 0) {
          continue;
        }
        double km = plane.surface().rrupKm(seen.site());
        if (km <= reachKm) {
          distances.report(
              new RuptureDistances.Rupture(
                  size.magnitude(),
                  RuptureDistances.Extent.PLANE,
                  seen.place().place(),
                  depthKm,
                  true,
                  plane.rakeDeg()),
              rate * plane.share() / rates,
              site,
              km,
              distances.needs().views()
                  ? Surface.view(
                      plane.surface().from(seen.site()),
                      km,
                      plane.surface().dimensions(),
                      seen.site().distanceKm(plane.focus()),
                      depthKm)
                  : null);
        }
      }
    }
  }

  /** No part of some planes is farther from their epicentre. */
  public static double extentKm(List<Plane> planes) {
    return planes.stream()
        .map(plane -> plane.surface().ball())
        .mapToDouble(ball -> Globe.groundKm(ball.centre(), EPICENTRE) + ball.radiusKm())
        .max()
        .orElse(0);
  }
}
