package org.hazmap.geo;

import java.util.Arrays;
import java.util.List;

/** Neighbouring sites that are computed together, as arrays of unit vectors. */
public final class SiteBatch {
  private final List<LonLat> places;
  private final double[] x;
  private final double[] y;
  private final double[] z;
  private final Vec3 centre;
  private final double radiusKm;

  public SiteBatch(List<LonLat> places) {
    this.places = places;
    x = new double[places.size()];
    y = new double[places.size()];
    z = new double[places.size()];
    Vec3 sum = new Vec3(0, 0, 0);
    for (int i = 0; i < x.length; i++) {
      Vec3 unit = Vec3.of(places.get(i));
      x[i] = unit.x();
      y[i] = unit.y();
      z[i] = unit.z();
      sum = sum.plus(unit);
    }
    centre = sum.times(1 / sum.length());
    double farthest = 0;
    for (int i = 0; i < x.length; i++) {
      farthest = Math.max(farthest, squaredKm(i, centre));
    }
    radiusKm = Math.sqrt(farthest);
  }

  public int size() {
    return x.length;
  }

  /** The number of every site, in order. */
  public int[] all() {
    int[] all = new int[x.length];
    Arrays.setAll(all, site -> site);
    return all;
  }

  /** On the unit sphere. */
  public Vec3 middle() {
    return centre;
  }

  /** How far the farthest site is from the middle. */
  public double radiusKm() {
    return radiusKm;
  }

  public LonLat place(int site) {
    return places.get(site);
  }

  public Vec3 unit(int site) {
    return new Vec3(x[site], y[site], z[site]);
  }

  void dot(Vec3 vector, double[] bySite) {
    double vx = vector.x();
    double vy = vector.y();
    double vz = vector.z();
    double[] xs = x;
    double[] ys = y;
    double[] zs = z;
    for (int i = 0; i < xs.length; i++) {
      bySite[i] = xs[i] * vx + ys[i] * vy + zs[i] * vz;
    }
  }

  double dot(int site, Vec3 vector) {
    return x[site] * vector.x() + y[site] * vector.y() + z[site] * vector.z();
  }

  /** The squared distance along the ground from a site to a place on the unit sphere. */
  public double squaredKm(int site, Vec3 unit) {
    double dx = x[site] - unit.x();
    double dy = y[site] - unit.y();
    double dz = z[site] - unit.z();
    return Sphere.squaredKmOfChord(dx * dx + dy * dy + dz * dz);
  }

  /**
   * The squared distance from every site to a point at depth, in a loop that the JIT vectorises.
   */
  public void squaredKm(Vec3 unit, double depthKm, double[] bySite) {
    double ux = unit.x();
    double uy = unit.y();
    double uz = unit.z();
    double[] xs = x;
    double[] ys = y;
    double[] zs = z;
    for (int i = 0; i < xs.length; i++) {
      double dx = xs[i] - ux;
      double dy = ys[i] - uy;
      double dz = zs[i] - uz;
      bySite[i] = dx * dx + dy * dy + dz * dz;
    }
    // Apart, each loop is small enough to be unrolled, which vectorising depends on.
    double depthKm2 = depthKm * depthKm;
    for (int i = 0; i < xs.length; i++) {
      bySite[i] = Sphere.squaredKmOfChord(bySite[i]) + depthKm2;
    }
  }

  /** The same for the first {@code count} of some sites, in their order. */
  public void squaredKm(Vec3 unit, double depthKm, int[] some, int count, double[] inOrder) {
    double depthKm2 = depthKm * depthKm;
    for (int i = 0; i < count; i++) {
      inOrder[i] = squaredKm(some[i], unit) + depthKm2;
    }
  }

  /** No site is nearer to the place than this. It is negative among the sites. */
  public double nearestKm(Vec3 unit) {
    double dx = unit.x() - centre.x();
    double dy = unit.y() - centre.y();
    double dz = unit.z() - centre.z();
    return Math.sqrt(Sphere.squaredKmOfChord(dx * dx + dy * dy + dz * dz)) - radiusKm;
  }

  /** No site is farther from the place than this. */
  public double farthestKm(Vec3 unit) {
    return nearestKm(unit) + 2 * radiusKm;
  }
}
