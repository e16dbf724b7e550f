package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * The strike, dip, top and outline of some patches, from which each site's {@link RuptureView}
 * follows. Planes keep their own top edges; triangles and points take the plane that fits them
 * best.
 */
public final class SurfaceGeometry {
  private static final double TINY_KM = 1e-6;

  /** A plane hangs from another if its top is within this of the other's bottom, or below it. */
  private static final double JOINT_KM = 0.5;

  /** Up to this tangent the series is good to 1e-6. */
  private static final double SERIES_TANGENT = 0.3;

  private final List<Outline> outlines;
  private final Vec3 centre;
  private final double topKm;
  private final Planes planes;
  private final double fromKm;
  private final double toKm;

  /** The ground above a patch, which lies within a radius of its centre. */
  private record Outline(Vec3[] corners, Vec3 centre, double radiusKm) {}

  /** A straight top edge on the ground, with unit vectors along it and towards the hanging wall. */
  private record Edge(Vec3 start, Vec3 along, Vec3 across, double lengthKm) {}

  private record Planes(List<Edge> edges, Vec3 strike, double dipDeg, double widthKm) {}

  private SurfaceGeometry(List<Patch> patches, Vec3 centre, boolean planar) {
    this.centre = centre;
    outlines = new ArrayList<>(patches.size());
    List<Vec3> corners = new ArrayList<>();
    for (Patch patch : patches) {
      List<Vec3> own = patch.corners();
      Vec3 middle = patch.centre();
      double radiusKm = 0;
      for (Vec3 corner : own) {
        radiusKm = Math.max(radiusKm, flat(corner.minus(middle)).length());
      }
      outlines.add(new Outline(own.toArray(Vec3[]::new), middle, radiusKm));
      corners.addAll(own);
    }
    Vec3 down = new Vec3(0, 0, 1);
    topKm = Math.max(0, least(corners, down));
    planes = planar ? ofPlanes(most(corners, down) - topKm) : fitted(corners);
    fromKm = least(corners, planes.strike());
    toKm = most(corners, planes.strike());
  }

  public static SurfaceGeometry of(Patch plane) {
    return new SurfaceGeometry(List.of(plane), plane.centre(), true);
  }

  public static SurfaceGeometry of(FaultSurface surface) {
    List<Patch> patches = surface.patches();
    return new SurfaceGeometry(
        patches,
        surface.frame().project(surface.centre(), 0),
        !surface.hasPoints() && patches.stream().noneMatch(Patch::isTriangle));
  }

  private Planes ofPlanes(double heightKm) {
    Vec3 strike = new Vec3(0, 0, 0);
    Vec3 lean = strike;
    double areaKm2 = 0;
    double dipSum = 0;
    double lengthKm = 0;
    for (Outline outline : outlines) {
      Vec3 along = flat(outline.corners[1].minus(outline.corners[0]));
      Vec3 down = outline.corners[3].minus(outline.corners[0]);
      double km2 = along.length() * down.length();
      strike = strike.plus(along.times(along.dot(strike) < 0 ? -1 : 1));
      lean = lean.plus(flat(down).times(along.length()));
      dipSum += km2 * Math.atan2(down.z(), flat(down).length());
      areaKm2 += km2;
      lengthKm += along.length();
    }
    strike = strike.times(1 / strike.length());
    List<Edge> edges = new ArrayList<>();
    for (Outline outline : outlines) {
      if (!hangs(outline, strike)) {
        Vec3 own = flat(outline.corners[3].minus(outline.corners[0]));
        edges.add(
            edge(outline.corners[0], outline.corners[1], own.length() > TINY_KM ? own : lean));
      }
    }
    double dip = dipSum / areaKm2;
    double widthKm = edges.size() < outlines.size() ? heightKm / Math.sin(dip) : areaKm2 / lengthKm;
    return new Planes(edges, strike, Math.min(90, Math.toDegrees(dip)), widthKm);
  }

  /** Whether a plane lies below another, so that its upper edge is not the rupture's top. */
  private boolean hangs(Outline lower, Vec3 strike) {
    double upperEdgeKm = lower.corners[0].z();
    double atKm = lower.centre.dot(strike);
    return upperEdgeKm > topKm + JOINT_KM
        && outlines.stream()
            .anyMatch(
                upper ->
                    upper.corners[0].z() < upperEdgeKm
                        && upper.corners[3].z() < upperEdgeKm + JOINT_KM
                        && (upper.corners[0].dot(strike) - atKm)
                                * (upper.corners[1].dot(strike) - atKm)
                            <= 0);
  }

  private static Edge edge(Vec3 start, Vec3 end, Vec3 lean) {
    Vec3 chord = flat(end.minus(start));
    Vec3 along = chord.times(1 / chord.length());
    Vec3 right = new Vec3(along.y(), -along.x(), 0);
    return new Edge(
        flat(start), along, right.times(right.dot(lean) < -TINY_KM ? -1 : 1), chord.length());
  }

  /** The plane's normal is the direction in which the corners spread least. */
  private static Planes fitted(List<Vec3> corners) {
    double[][] rows =
        corners.stream().map(c -> new double[] {c.x(), c.y(), c.z()}).toArray(double[][]::new);
    double[] least =
        new EigenDecomposition(new Covariance(rows).getCovarianceMatrix())
            .getEigenvector(2)
            .toArray();
    Vec3 up = new Vec3(least[0], least[1], least[2]).times(least[2] > 0 ? -1 : 1);
    double sine = flat(up).length();
    Vec3 across = sine > TINY_KM ? flat(up).times(1 / sine) : new Vec3(1, 0, 0);
    Vec3 strike = new Vec3(-across.y(), across.x(), 0);
    Vec3 down = across.times(-up.z()).plus(new Vec3(0, 0, sine));
    Vec3 top = corners.stream().min(Comparator.comparingDouble(down::dot)).orElseThrow();
    return new Planes(
        List.of(new Edge(flat(top), strike, across, 1)),
        strike,
        Math.toDegrees(Math.atan2(sine, -up.z())),
        most(corners, down) - top.dot(down));
  }

  private static double least(List<Vec3> corners, Vec3 axis) {
    double least = Double.POSITIVE_INFINITY;
    for (Vec3 corner : corners) {
      least = Math.min(least, corner.dot(axis));
    }
    return least;
  }

  private static double most(List<Vec3> corners, Vec3 axis) {
    return -least(corners, axis.times(-1));
  }

  private static Vec3 flat(Vec3 vector) {
    return new Vec3(vector.x(), vector.y(), 0);
  }

  /** From a site in the patches' frame. The focus lies below or above their centre. */
  public RuptureView view(double xKm, double yKm, double rrupKm, double focalDepthKm) {
    double alongKm = xKm * planes.strike.x() + yKm * planes.strike.y();
    double eastKm = xKm - centre.x();
    double northKm = yKm - centre.y();
    return new RuptureView(
        rrupKm,
        Math.min(rrupKm, rjbKm(xKm, yKm)),
        rxKm(xKm, yKm),
        Math.max(0, Math.max(fromKm - alongKm, alongKm - toKm)),
        Math.sqrt(eastKm * eastKm + northKm * northKm + focalDepthKm * focalDepthKm),
        topKm,
        planes.dipDeg,
        planes.widthKm,
        focalDepthKm);
  }

  private double rjbKm(double xKm, double yKm) {
    double leastKm = Double.POSITIVE_INFINITY;
    for (Outline outline : outlines) {
      double eastKm = xKm - outline.centre.x();
      double northKm = yKm - outline.centre.y();
      double reachKm = leastKm + outline.radiusKm;
      if (eastKm * eastKm + northKm * northKm < reachKm * reachKm) {
        leastKm = Math.min(leastKm, outsideKm(outline.corners, xKm, yKm));
      }
    }
    return leastKm;
  }

  /** The distance to a convex polygon, which may have no area. */
  private static double outsideKm(Vec3[] corners, double xKm, double yKm) {
    double leastKm2 = Double.POSITIVE_INFINITY;
    int turns = 0;
    Vec3 from = corners[corners.length - 1];
    for (Vec3 to : corners) {
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double x = xKm - from.x();
      double y = yKm - from.y();
      double dot = x * dx + y * dy;
      double share = dot <= 0 ? 0 : Math.min(1, dot / (dx * dx + dy * dy));
      leastKm2 =
          Math.min(
              leastKm2, (x - share * dx) * (x - share * dx) + (y - share * dy) * (y - share * dy));
      double cross = dx * y - dy * x;
      turns += cross > TINY_KM ? 1 : cross < -TINY_KM ? -1 : 0;
      from = to;
    }
    return Math.abs(turns) == corners.length ? 0 : Math.sqrt(leastKm2);
  }

  /**
   * The coordinate T of Spudich and Chiou (2015): the mean of the distances across the edges, each
   * weighted by the integral of 1 / distance² along it.
   */
  private double rxKm(double xKm, double yKm) {
    double sum = 0;
    double weights = 0;
    for (Edge edge : planes.edges) {
      double x = xKm - edge.start.x();
      double y = yKm - edge.start.y();
      double t = x * edge.across.x() + y * edge.across.y();
      double u = x * edge.along.x() + y * edge.along.y();
      double ends = t * t - u * (edge.lengthKm - u);
      if (planes.edges.size() == 1 || (Math.abs(t) < TINY_KM && ends < TINY_KM)) {
        return t;
      }
      double weight = weight(t, edge.lengthKm, ends);
      sum += weight * t;
      weights += weight;
    }
    return sum / weights;
  }

  /**
   * The angle that an edge subtends, over t. Java's arc tangent is slow, so small ones take a
   * series.
   */
  private static double weight(double t, double lengthKm, double ends) {
    if (Math.abs(t) * lengthKm > SERIES_TANGENT * ends) {
      return Math.atan2(t * lengthKm, ends) / t;
    }
    double x2 = t * lengthKm / ends * t * lengthKm / ends;
    return lengthKm / ends * (1 - x2 * (1.0 / 3 - x2 * (1.0 / 5 - x2 * (1.0 / 7 - x2 / 9))));
  }
}
