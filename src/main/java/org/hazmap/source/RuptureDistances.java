package org.hazmap.source;

import java.util.function.Consumer;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.RuptureView;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.SurfaceGeometry;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Carries ruptures from a source to a kernel, one rupture and many sites at a time, so that the
 * inner loops see only arrays. One thread uses it, and its arrays are overwritten at each report.
 */
public final class RuptureDistances {
  /** Widens bounds for rounding, and for the error of the series in distances to points. */
  private static final double SERIES_MARGIN = 0.001;

  /**
   * No two sites differ by more than the batch is wide: two radii, and room for a frame's
   * distortion.
   */
  private static final double SPAN_PER_RADIUS = 2.2;

  private final SiteBatch sites;
  private final DistanceBand band;
  private final double maxKm;
  private final Needs needs;
  private final Receiver receiver;
  private final int[] reachedSites;
  private final double[] squaredKm;
  private @Nullable Discs discs;
  private @Nullable Views views;
  private double share;
  private Cutoff cutoff = Cutoff.NONE;
  private int count;
  private double leastKm2;
  private double mostKm2;

  /**
   * What the ground-motion model asks of the geometry.
   *
   * @param xeq equivalent hypocentral distances to planes, rather than the shortest
   * @param sharp little or no scatter, so that positions must be sampled densely
   * @param depth whether the motion depends on depth, and not just on distance
   * @param views whether a plane must come with its {@link Views}
   */
  public record Needs(boolean xeq, boolean sharp, boolean depth, boolean views) {}

  /** All the distances to a plane. It stays valid after the report. */
  @FunctionalInterface
  public interface Views {
    /**
     * For an index into the arrays of the report, and one into the rupture's magnitudes, which only
     * discs heed.
     */
    RuptureView of(int i, int magnitude, double rrupKm);
  }

  /** What kind of place a distance is measured to. */
  public enum Extent {
    POINT,
    PLANE
  }

  /**
   * Ruptures that differ in magnitude alone.
   *
   * @param centre the place that decides which regional corrections apply
   * @param depthVaries whether the source has ruptures at many other depths
   * @param rakeDeg NaN for that of its source
   */
  public record Rupture(
      Magnitudes magnitudes,
      Extent extent,
      LonLat centre,
      double depthKm,
      boolean depthVaries,
      double rakeDeg) {
    public Rupture(
        Magnitudes magnitudes, Extent extent, LonLat centre, double depthKm, boolean depthVaries) {
      this(magnitudes, extent, centre, depthKm, depthVaries, Double.NaN);
    }
  }

  /** Takes a rupture's distances before they are overwritten. */
  @FunctionalInterface
  public interface Receiver {
    void receive(Rupture rupture, RuptureDistances distances);
  }

  /** Whole ruptures do not heed the band. */
  public RuptureDistances(
      SiteBatch sites, DistanceBand band, double maxKm, Needs needs, Receiver receiver) {
    this.sites = sites;
    this.band = band;
    this.maxKm = maxKm;
    this.needs = needs;
    this.receiver = receiver;
    reachedSites = new int[sites.size()];
    squaredKm = new double[sites.size()];
  }

  SiteBatch sites() {
    return sites;
  }

  DistanceBand band() {
    return band;
  }

  double maxKm() {
    return maxKm;
  }

  Needs needs() {
    return needs;
  }

  /** Notes that the rupture about to be reported may reach a site. */
  void reach(int site, double squaredDistanceKm) {
    leastKm2 = count == 0 || squaredDistanceKm < leastKm2 ? squaredDistanceKm : leastKm2;
    mostKm2 = count == 0 || squaredDistanceKm > mostKm2 ? squaredDistanceKm : mostKm2;
    reachedSites[count] = site;
    squaredKm[count++] = squaredDistanceKm;
  }

  /** The same for a point at some depth, and the first {@code number} of some sites, in order. */
  void reach(int[] some, int number, Vec3 epicentre, double depthKm) {
    if (number == 1) {
      count = 0;
      reach(some[0], sites.squaredKm(some[0], epicentre) + depthKm * depthKm);
      return;
    }
    System.arraycopy(some, 0, reachedSites, 0, number);
    count = number;
    if (number == sites.size()) {
      sites.squaredKm(epicentre, depthKm, squaredKm);
    } else {
      sites.squaredKm(epicentre, depthKm, some, number, squaredKm);
    }
    double nearestKm = Math.max(0, sites.nearestKm(epicentre));
    double farthestKm = sites.farthestKm(epicentre);

    leastKm2 = (1 - SERIES_MARGIN) * (nearestKm * nearestKm + depthKm * depthKm);
    mostKm2 = (1 + SERIES_MARGIN) * (farthestKm * farthestKm + depthKm * depthKm) + 1e-6;
  }

  /** The same for a surface, whose squared shortest distances are written into an array. */
  void reach(int[] some, int number, Consumer<double[]> shortest) {
    System.arraycopy(some, 0, reachedSites, 0, number);
    count = number;
    shortest.accept(squaredKm);

    double firstKm = Math.sqrt(squaredKm[0]);
    double spanKm = SPAN_PER_RADIUS * sites.radiusKm() + 1e-6;
    leastKm2 = Math.pow(Math.max(0, firstKm - spanKm), 2);
    mostKm2 = Math.pow(firstKm + spanKm, 2);
  }

  /** The same for discs, whose distances differ by magnitude. */
  void reach(int[] some, int number, Discs byMagnitude) {
    System.arraycopy(some, 0, reachedSites, 0, number);
    count = number;
    discs = byMagnitude;
  }

  /** If there are discs, they give the distances in place of {@link #squaredKm}. */
  public @Nullable Discs discs() {
    return discs;
  }

  /** Gives the views of the plane that is about to be reported. */
  void viewedAs(Views ofPlane) {
    views = ofPlane;
  }

  /** The same for patches, and the places of the sites in their frame. */
  void viewedAs(SurfaceGeometry geometry, double[] xKm, double[] yKm, double focalDepthKm) {
    views = (i, magnitude, rrupKm) -> geometry.view(xKm[i], yKm[i], rrupKm, focalDepthKm);
  }

  /** Null for a point, and if they are not needed. */
  public @Nullable Views views() {
    return views;
  }

  void report(Rupture rupture, double shareOfEvents, Cutoff limit) {
    if (count > 0) {
      share = shareOfEvents;
      cutoff = limit;
      receiver.receive(rupture, this);
      count = 0;
      discs = null;
    }
    views = null;
  }

  /** Reports a surface to one site, with its view if that is needed. */
  void report(
      Rupture rupture, double shareOfEvents, int site, double rrupKm, @Nullable RuptureView view) {
    reach(site, rrupKm * rrupKm);
    views = view == null ? null : (i, magnitude, km) -> view;
    report(rupture, shareOfEvents, Cutoff.NONE);
  }

  /** How many entries of the two arrays are in use. */
  public int count() {
    return count;
  }

  /** Whether every site is reached, in which case they are in order. */
  public boolean reachesAll() {
    return count == sites.size();
  }

  /** No squared distance is below this. */
  public double leastKm2() {
    return leastKm2;
  }

  /** No squared distance is above this. */
  public double mostKm2() {
    return mostKm2;
  }

  public int[] reachedSites() {
    return reachedSites;
  }

  public double[] squaredKm() {
    return squaredKm;
  }

  /** The rupture's share of its source's events. */
  public double share() {
    return share;
  }

  /** How much of that share counts at each distance. */
  public Cutoff cutoff() {
    return cutoff;
  }
}
