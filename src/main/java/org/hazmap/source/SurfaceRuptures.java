package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.SiteDepths;
import org.hazmap.geo.surface.Standpoint;
import org.hazmap.geo.surface.Surface;

/** Events that each break one of some listed surfaces, of any shape. */
public final class SurfaceRuptures implements Ruptures {
  private final List<One> ruptures;
  private final List<RuptureDistances.Rupture> reported;
  private final SiteDepths depths;
  private final Magnitudes magnitudes;
  private final double rates;

  /** A rupture, which happens in proportion to its rate and counts up to its reach. */
  public record One(
      Surface surface,
      Magnitudes magnitudes,
      double rakeDeg,
      Vec3 focus,
      double rate,
      double reachKm) {}

  public SurfaceRuptures(List<One> ruptures, SiteDepths depths) {
    this.ruptures = ruptures;
    this.depths = depths;
    double[] each = ruptures.stream().mapToDouble(One::rate).toArray();
    rates = Arrays.stream(each).sum();
    magnitudes = Magnitudes.mixture(ruptures.stream().map(One::magnitudes).toList(), each);
    reported =
        ruptures.stream()
            .map(
                one ->
                    new RuptureDistances.Rupture(
                        one.magnitudes(),
                        RuptureDistances.Extent.PLANE,
                        one.surface().ball().centre().place(),
                        Globe.depthKm(one.focus()),
                        ruptures.size() > 1,
                        one.rakeDeg()))
            .toList();
  }

  @Override
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  @Override
  public double reachKm() {
    return ruptures.stream().mapToDouble(One::reachKm).max().orElse(0);
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    for (int site = 0; site < distances.sites().size(); site++) {
      Standpoint from = depths.of(distances.sites(), site);
      for (int i = 0; i < ruptures.size(); i++) {
        One one = ruptures.get(i);
        double reachKm = Math.min(one.reachKm(), distances.maxKm());
        if (one.surface().ball().leastKm(from) > reachKm) {
          continue;
        }
        Surface.Sight sight = one.surface().from(from);
        double km = sight.rrupKm();
        if (km <= reachKm) {
          RuptureDistances.Rupture rupture = reported.get(i);
          distances.report(
              rupture,
              one.rate() / rates,
              site,
              km,
              distances.needs().views()
                  ? Surface.view(
                      sight,
                      km,
                      one.surface().dimensions(),
                      from.distanceKm(one.focus()),
                      rupture.depthKm())
                  : null);
        }
      }
    }
  }
}
