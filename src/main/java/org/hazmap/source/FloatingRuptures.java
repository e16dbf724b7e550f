package org.hazmap.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.SurfaceGeometry;
import org.hazmap.geo.Vec3;
import org.hazmap.quake.Magnitude;

/** Ruptures smaller than their fault, equally likely anywhere on it and never sticking out. */
public final class FloatingRuptures implements Ruptures {
  /** Positions are integrated in panels of at most this part of the distance to the fault. */
  private static final double PANEL_PER_DISTANCE = 0.15;

  private static final double SMALLEST_PANEL_KM = 0.5;
  private static final int PANEL_SIZES = 8;
  private static final int SHARP_POSITIONS = 150_000;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final WholeRupture whole;
  private final FaultSurface surface;
  private final double lengthKm;
  private final double widthKm;
  private final OptionalDouble stepKm;
  private final List<Size> sizes = new ArrayList<>();

  /** One magnitude and size, as fractions of the fault's length and width. */
  private record Size(Magnitudes magnitude, double along, double down, double share) {}

  /** Sites that take the same positions, in the fault's frame. */
  private record SiteGroup(int[] sites, double[] xKm, double[] yKm) {
    static SiteGroup of(List<Integer> sites, Vec3[] positions) {
      return new SiteGroup(
          sites.stream().mapToInt(Integer::intValue).toArray(),
          sites.stream().mapToDouble(site -> positions[site].x()).toArray(),
          sites.stream().mapToDouble(site -> positions[site].y()).toArray());
    }
  }

  /** Without a step, positions are spaced finely enough for each site. */
  public FloatingRuptures(
      Magnitudes magnitudes,
      FaultSurface surface,
      Function<Magnitude, List<RuptureSize.Rectangle>> rectangles,
      OptionalDouble stepKm) {
    this.whole = new WholeRupture(magnitudes, surface);
    this.surface = surface;
    this.stepKm = stepKm;
    lengthKm = surface.lengthKm();
    widthKm = surface.widthKm();
    for (int i = 0; i < magnitudes.size(); i++) {
      Magnitudes one = Magnitudes.of(magnitudes.get(i));
      for (RuptureSize.Rectangle size : rectangles.apply(magnitudes.get(i))) {
        double share = magnitudes.share(i) * size.share();
        sizes.add(new Size(one, size.lengthKm() / lengthKm, size.widthKm() / widthKm, share));
      }
    }
  }

  @Override
  public Magnitudes magnitudes() {
    return whole.magnitudes();
  }

  /** How many ruptures a fixed step makes. */
  public double countAt(double km) {
    return sizes.stream()
        .mapToDouble(s -> (1 + (1 - s.along) * lengthKm / km) * (1 + (1 - s.down) * widthKm / km))
        .sum();
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    if (!whole.mayReach(distances.sites(), distances.maxKm())
        || !distances.band().takes(this::isFar)) {
      return;
    }
    Map<Integer, List<Integer>> byPanel = new TreeMap<>();
    Vec3[] positions = new Vec3[distances.sites().size()];
    for (int i = 0; i < distances.sites().size(); i++) {
      positions[i] = surface.frame().project(distances.sites().unit(i));
      double km = Math.sqrt(surface.squaredKm(positions[i]));
      if (km <= distances.maxKm()) {
        int doublings = Math.getExponent(Math.max(1, km * PANEL_PER_DISTANCE / SMALLEST_PANEL_KM));
        byPanel.computeIfAbsent(Math.min(PANEL_SIZES, doublings), key -> new ArrayList<>()).add(i);
      }
    }
    byPanel.forEach(
        (doublings, sites) -> {
          SiteGroup group = SiteGroup.of(sites, positions);
          for (Size size : sizes) {
            if (stepKm.isEmpty() && distances.needs().sharp()) {
              onLattice(size, group, distances);
            } else {
              onGrid(size, SMALLEST_PANEL_KM * (1 << doublings), group, distances);
            }
          }
        });
  }

  /** Far from a circle, and with no rupture that the maximum distance cuts off from part of it. */
  private boolean isFar(DistanceBand.Circle circle) {
    return whole.isFar(circle) && whole.farthestKm(circle) < circle.maxKm();
  }

  private void onGrid(Size size, double panelKm, SiteGroup group, RuptureDistances distances) {
    double[] along = positions((1 - size.along()) * lengthKm, Math.max(1, panelKm));
    double[] down = positions((1 - size.down()) * widthKm, panelKm);
    for (double t : down) {
      for (double s : along) {
        report(size, s, t, size.share() / along.length / down.length, group, distances);
      }
    }
  }

  /** Equally weighted fractions of a range: midpoints of steps, or two Gauss points a panel. */
  private double[] positions(double rangeKm, double panelKm) {
    if (stepKm.isPresent() || rangeKm < 1e-6) {
      int count = Math.max(1, (int) Math.ceil(rangeKm / stepKm.orElse(1) - 1e-9));
      return IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
    }
    int panels = (int) Math.ceil(rangeKm / panelKm);
    double[] fractions = new double[2 * panels];
    Arrays.setAll(fractions, i -> ((i >> 1) + 0.5 + (i % 2 - 0.5) / Math.sqrt(3)) / panels);
    return fractions;
  }

  /**
   * Without scatter the hazard is a count of positions. In a golden-ratio lattice no two share a
   * depth or a place along strike, so the count converges far sooner than on a grid.
   */
  private void onLattice(Size size, SiteGroup group, RuptureDistances distances) {
    boolean free = size.along() < 1 || size.down() < 1;
    int count = free ? Math.max(1_000, Math.min(20_000, SHARP_POSITIONS / sizes.size())) : 1;
    for (int i = 0; i < count; i++) {
      double s = (i + 0.5) / count;
      report(size, s, (i + 0.5) * GOLDEN % 1, size.share() / count, group, distances);
    }
  }

  private void report(
      Size size, double s, double t, double weight, SiteGroup group, RuptureDistances distances) {
    double start = s * (1 - size.along());
    double top = t * (1 - size.down());
    FaultSurface part = surface.part(start, start + size.along(), top, top + size.down());
    int[] sites = group.sites();
    Cutoff cutoff = Cutoff.of(distances.maxKm(), 0, 0);
    boolean xeq = distances.needs().xeq();
    if (xeq) {
      for (int i = 0; i < sites.length; i++) {
        Vec3 site = new Vec3(group.xKm()[i], group.yKm()[i], 0);
        if (part.squaredKm(site) <= cutoff.noneBeyondKm2()) {
          distances.reach(sites[i], part.squaredXeqKm(site));
        }
      }
    } else {
      distances.reach(
          sites, sites.length, bySite -> part.squaredKm(group.xKm(), group.yKm(), bySite));
    }
    if (distances.needs().views()) {
      distances.viewedAs(SurfaceGeometry.of(part), group.xKm(), group.yKm(), part.centreDepthKm());
    }
    distances.report(
        new RuptureDistances.Rupture(
            size.magnitude(),
            RuptureDistances.Extent.PLANE,
            part.centre(),
            part.centreDepthKm(),
            size.down() < 1),
        weight,
        xeq ? Cutoff.NONE : cutoff);
  }
}
