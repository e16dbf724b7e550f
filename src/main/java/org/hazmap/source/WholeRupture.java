package org.hazmap.source;

import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.SurfaceGeometry;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/** Events that each break a whole surface. */
public final class WholeRupture implements Ruptures {
  /** Room for the distortion of the surface's frame. */
  private static final double FRAME_MARGIN = 1.1;

  private final FaultSurface surface;
  private final RuptureDistances.Rupture rupture;
  private final Vec3 origin;
  private final double radiusKm;

  /** Made on first use. Threads may race to make equal immutable ones. */
  private @Nullable SurfaceGeometry geometry;

  public WholeRupture(Magnitudes magnitudes, FaultSurface surface) {
    this(magnitudes, surface, surface.centreDepthKm());
  }

  public WholeRupture(Magnitudes magnitudes, FaultSurface surface, double focalDepthKm) {
    this.surface = surface;
    rupture =
        new RuptureDistances.Rupture(
            magnitudes, RuptureDistances.Extent.PLANE, surface.centre(), focalDepthKm, false);
    origin = Vec3.of(surface.frame().origin());
    radiusKm = surface.radiusKm();
  }

  @Override
  public Magnitudes magnitudes() {
    return rupture.magnitudes();
  }

  public FaultSurface surface() {
    return surface;
  }

  /** Whether the focal depth is given, and is not that of the centre. */
  public boolean hasOwnFocus() {
    return rupture.depthKm() != surface.centreDepthKm();
  }

  /** Whether any site of a batch can be within a distance of the surface. */
  public boolean mayReach(SiteBatch sites, double maxKm) {
    return sites.nearestKm(origin) <= maxKm + radiusKm;
  }

  /** Whether it is far from a circle, and the maximum distance does not cut the circle. */
  public boolean isFar(DistanceBand.Circle circle) {
    double leastKm = circle.groundKm(origin) - radiusKm - circle.radiusKm();
    if (leastKm > circle.maxKm()) {
      return true;
    }
    double km = Math.sqrt(surface.squaredKm(surface.frame().project(circle.middle())));
    double spanKm = FRAME_MARGIN * circle.radiusKm();
    return km - circle.radiusKm() >= circle.farKm() && Math.abs(km - circle.maxKm()) > spanKm;
  }

  /** No part of it is farther from any place in a circle. */
  double farthestKm(DistanceBand.Circle circle) {
    return Math.hypot(
        circle.groundKm(origin) + radiusKm + circle.radiusKm(), 2 * surface.centreDepthKm());
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    SiteBatch sites = distances.sites();
    if (!mayReach(sites, distances.maxKm())) {
      return;
    }
    int count = sites.size();
    double[] xKm = new double[count];
    double[] yKm = new double[count];
    double[] squaredKm = new double[count];
    surface.frame().project(sites, sites.all(), count, xKm, yKm);
    surface.squaredKm(xKm, yKm, squaredKm);
    for (int i = 0; i < count; i++) {
      if (squaredKm[i] <= distances.maxKm() * distances.maxKm()) {
        xKm[distances.count()] = xKm[i];
        yKm[distances.count()] = yKm[i];
        distances.reach(
            i,
            distances.needs().xeq()
                ? surface.squaredXeqKm(new Vec3(xKm[i], yKm[i], 0))
                : squaredKm[i]);
      }
    }
    if (distances.needs().views()) {
      SurfaceGeometry made = geometry;
      made = made != null ? made : SurfaceGeometry.of(surface);
      geometry = made;
      distances.viewedAs(made, xKm, yKm, rupture.depthKm());
    }
    distances.report(rupture, 1, Cutoff.NONE);
  }
}
