package org.hazmap.source;

import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;

/**
 * Carries ruptures from a source to a kernel, one rupture and many sites at a time, so that the
 * inner loops see only arrays. One thread uses it, and its arrays are overwritten at each report.
 */
public final class Survey {
  private final SiteBatch sites;
  private final double maxKm;
  private final Needs needs;
  private final Receiver receiver;
  private final int[] reachedSites;
  private final double[] squaredKm;
  private final double[] weights;
  private int count;

  /**
   * What the ground-motion model asks of the geometry.
   *
   * @param xeq equivalent hypocentral distances to planes, rather than the shortest
   * @param sharp little or no scatter, so that positions must be sampled densely
   */
  public record Needs(boolean xeq, boolean sharp) {}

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
   */
  public record Rupture(
      Magnitudes magnitudes, Extent extent, LonLat centre, double depthKm, boolean depthVaries) {}

  /** Takes a rupture's distances out of the survey. */
  @FunctionalInterface
  public interface Receiver {
    void receive(Rupture rupture, Survey survey);
  }

  public Survey(SiteBatch sites, double maxKm, Needs needs, Receiver receiver) {
    this.sites = sites;
    this.maxKm = maxKm;
    this.needs = needs;
    this.receiver = receiver;
    reachedSites = new int[sites.size()];
    squaredKm = new double[sites.size()];
    weights = new double[sites.size()];
  }

  SiteBatch sites() {
    return sites;
  }

  double maxKm() {
    return maxKm;
  }

  Needs needs() {
    return needs;
  }

  /** Notes that the rupture about to be reported reaches a site. */
  void reach(int site, double squaredDistanceKm, double weight) {
    reachedSites[count] = site;
    squaredKm[count] = squaredDistanceKm;
    weights[count++] = weight;
  }

  void report(Rupture rupture) {
    if (count > 0) {
      receiver.receive(rupture, this);
      count = 0;
    }
  }

  /** How many sites the rupture reaches. */
  public int count() {
    return count;
  }

  public int site(int i) {
    return reachedSites[i];
  }

  public double squaredKm(int i) {
    return squaredKm[i];
  }

  /** The rupture's share of its source's events. */
  public double weight(int i) {
    return weights[i];
  }
}
