package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.Globe;
import org.hazmap.geo.surface.MeshSight;
import org.hazmap.geo.surface.MeshSurface;
import org.hazmap.geo.surface.SiteDepths;
import org.hazmap.geo.surface.Standpoint;
import org.hazmap.geo.surface.Surface;
import org.hazmap.geo.surface.Windows;

/**
 * Events that each break a window of a curved surface. A site measures its nodes once for them all.
 */
public final class MeshRuptures implements Ruptures {
  private final MeshSurface mesh;
  private final List<Size> sizes;
  private final List<Focus> foci;
  private final SiteDepths depths;
  private final Magnitudes magnitudes;
  private final double rates;
  private final double reachKm;

  /**
   * One magnitude, which happens in proportion to its rate, as often in each window, and counts up
   * to its reach.
   */
  public record Size(Magnitudes magnitude, double rate, double reachKm, Windows windows) {}

  /** Where a share of the ruptures start. */
  public record Focus(Function<MeshSurface.Window, Vec3> place, double share) {}

  public MeshRuptures(MeshSurface mesh, List<Size> sizes, List<Focus> foci, SiteDepths depths) {
    this.mesh = mesh;
    this.sizes = sizes;
    this.foci = foci;
    this.depths = depths;
    double[] each = sizes.stream().mapToDouble(Size::rate).toArray();
    rates = Arrays.stream(each).sum();
    magnitudes = Magnitudes.mixture(sizes.stream().map(Size::magnitude).toList(), each);
    reachKm = sizes.stream().mapToDouble(Size::reachKm).max().orElse(0);
  }

  @Override
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  @Override
  public double reachKm() {
    return reachKm;
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    for (int site = 0; site < distances.sites().size(); site++) {
      Standpoint from = depths.of(distances.sites(), site);
      if (mesh.ball().leastKm(from) <= Math.min(reachKm, distances.maxKm())) {
        MeshSight sight = mesh.from(from);
        for (Size size : sizes) {
          report(size, site, from, sight, distances);
        }
      }
    }
  }

  private void report(
      Size size, int site, Standpoint from, MeshSight sight, RuptureDistances distances) {
    double mostKm = Math.min(size.reachKm(), distances.maxKm());
    double share = size.rate() / rates / size.windows().size();
    for (int i = 0; i < size.windows().size(); i++) {
      MeshSurface.Window window = size.windows().get(i);
      sight.select(window);
      double km = sight.rrupKm();
      for (int f = 0; km <= mostKm && f < foci.size(); f++) {
        Vec3 focus = foci.get(f).place().apply(window);
        double depthKm = Globe.depthKm(focus);
        distances.report(
            new RuptureDistances.Rupture(
                size.magnitude(), RuptureDistances.Extent.PLANE, mesh.place(window), depthKm, true),
            share * foci.get(f).share(),
            site,
            km,
            distances.needs().views()
                ? Surface.view(sight, km, mesh.dimensions(window), from.distanceKm(focus), depthKm)
                : null);
      }
    }
  }
}
