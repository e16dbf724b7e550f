package org.hazmap.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.Patch;
import org.hazmap.geo.SurfaceGeometry;
import org.hazmap.quake.Magnitude;
import org.jspecify.annotations.Nullable;

/** The events of a zone or grid: points, and from some magnitude up perhaps planes. */
public final class ScatteredRuptures implements Ruptures {
  /** Fine enough for the closed forms that zones are tested against. */
  private static final double CELL_PER_DISTANCE = 0.2;

  private static final double SHARP_CELL_PER_DISTANCE = 0.07;
  private static final double NEAREST_POINT_KM = 1;
  private static final double NEAREST_PLANE_KM = 50;

  private final Magnitudes magnitudes;
  private final Layout layout;
  private final Magnitudes points;
  private final double pointShare;
  private final Magnitudes ofPlanes;
  private final float[] discRadiiKm;
  private final double extentKm;
  private final List<Plane> planes = new ArrayList<>();

  /** Everything but the magnitudes. Sources with equal layouts can be added into one. */
  public record Layout(Epicentres epicentres, Depths depths, @Nullable FinitePlanes planes) {}

  private record Plane(Magnitudes magnitude, RuptureSize.Rectangle size, double share) {}

  public ScatteredRuptures(Magnitudes magnitudes, Layout layout) {
    this.magnitudes = magnitudes;
    this.layout = layout;
    FinitePlanes finite = layout.planes();
    ToDoubleFunction<Magnitude> isPoint = mag -> finite != null && finite.covers(mag) ? 0 : 1;
    points = finite == null ? magnitudes : magnitudes.thinned(isPoint);
    pointShare = finite == null ? 1 : magnitudes.mean(isPoint);
    for (int i = 0; i < magnitudes.size(); i++) {
      Magnitude mag = magnitudes.get(i);
      if (finite != null && finite.covers(mag)) {
        planes.add(new Plane(Magnitudes.of(mag), finite.rectangle(mag), magnitudes.share(i)));
      }
    }
    ofPlanes = magnitudes.thinned(mag -> 1 - isPoint.applyAsDouble(mag));
    discRadiiKm = new float[planes.size()];
    for (int i = 0; i < discRadiiKm.length; i++) {
      discRadiiKm[i] = (float) FinitePlanes.radiusKm(planes.get(i).size());
    }
    extentKm =
        finite == null
            ? 0
            : planes.stream().mapToDouble(plane -> finite.reachKm(plane.size())).max().orElse(0);
  }

  @Override
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  public Layout layout() {
    return layout;
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    double cellPerDistance =
        distances.needs().sharp() ? SHARP_CELL_PER_DISTANCE : CELL_PER_DISTANCE;
    if (pointShare > 0) {

      visit(
          distances,
          new Resolution(
              distances.maxKm(),
              0,
              cellPerDistance,
              nearestPointKm(),
              layout.depths(),
              !distances.needs().depth() && !distances.needs().sharp(),
              distances.band()),
          (point, depths, sites, count) -> reportPoints(point, depths, sites, count, distances));
    }
    FinitePlanes finite = layout.planes();
    if (finite != null && !planes.isEmpty()) {

      visit(
          distances,
          new Resolution(
              distances.maxKm(),
              extentKm,
              cellPerDistance / 2,
              NEAREST_PLANE_KM,
              layout.depths(),
              false,
              distances.band()),
          (point, depths, sites, count) ->
              reportPlanes(finite, point, depths, sites, count, distances));
    }
  }

  /** The few events at the shallow end of a spread of depths need no finer cells than the rest. */
  private double nearestPointKm() {
    Depths depths = layout.depths();
    return depths.count() == 1
        ? NEAREST_POINT_KM
        : Math.max(NEAREST_POINT_KM, Math.min(4, depths.meanKm() / 2));
  }

  private void visit(
      RuptureDistances distances, Resolution resolution, Epicentres.Visitor visitor) {
    layout.epicentres().visit(distances.sites(), resolution, visitor);
  }

  private void reportPoints(
      Epicentres.Epicentre point,
      Depths depths,
      int[] sites,
      int count,
      RuptureDistances distances) {
    for (int d = 0; d < depths.count(); d++) {
      double depthKm = depths.depthKm(point.place(), d);
      if (depthKm <= distances.maxKm()) {
        distances.reach(sites, count, point.unit(), depthKm);
        distances.report(
            new RuptureDistances.Rupture(
                points,
                RuptureDistances.Extent.POINT,
                point.within(),
                depthKm,
                layout.depths().varies()),
            point.share() * depths.shares().get(d) * pointShare,
            Cutoff.of(distances.maxKm(), depthKm, point.spacingKm()));
      }
    }
  }

  private void reportPlanes(
      FinitePlanes finite,
      Epicentres.Epicentre point,
      Depths depths,
      int[] sites,
      int count,
      RuptureDistances distances) {
    LocalFrame frame = new LocalFrame(point.place(), point.unit());
    double[] xKm = new double[count];
    double[] yKm = new double[count];
    frame.project(distances.sites(), sites, count, xKm, yKm);
    List<FinitePlanes.Attitude> attitudes = finite.attitudes(point, frame, depths);
    if (finite.disc()) {
      reportDiscs(point, depths, attitudes, new SitesAbout(sites, count, xKm, yKm), distances);
      return;
    }
    // Xeq is not the distance that is limited, so with it a plane is either in or out.
    boolean xeq = distances.needs().xeq();
    Cutoff cutoff = Cutoff.of(distances.maxKm(), 0, xeq ? 0 : point.spacingKm());
    double nearestKm = distances.sites().nearestKm(point.unit()) - point.spacingKm();
    for (Plane plane : planes) {
      boolean inReach = nearestKm <= distances.maxKm() + finite.reachKm(plane.size());
      for (int d = 0; inReach && d < depths.count(); d++) {
        double share = point.share() * plane.share() * depths.shares().get(d) / attitudes.size();
        double focusKm = depths.depthKm(point.place(), d);
        for (FinitePlanes.Attitude attitude : attitudes) {
          Patch patch = finite.plane(plane.size(), attitude, focusKm);
          if (xeq) {
            for (int i = 0; i < count; i++) {
              if (patch.squaredKm(xKm[i], yKm[i]) <= cutoff.noneBeyondKm2()) {
                distances.reach(sites[i], 1 / patch.meanInverseSquare(xKm[i], yKm[i]));
              }
            }
          } else {
            distances.reach(sites, count, bySite -> patch.squaredKm(xKm, yKm, count, bySite));
          }
          if (distances.needs().views()) {
            distances.viewedAs(SurfaceGeometry.of(patch), xKm, yKm, patch.centre().z());
          }
          distances.report(
              new RuptureDistances.Rupture(
                  plane.magnitude(),
                  RuptureDistances.Extent.PLANE,
                  point.within(),
                  patch.centre().z(),
                  layout.depths().varies()),
              share,
              xeq ? Cutoff.NONE : cutoff);
        }
      }
    }
  }

  /** Some sites, in the frame of an epicentre. */
  private record SitesAbout(int[] sites, int count, double[] xKm, double[] yKm) {}

  private void reportDiscs(
      Epicentres.Epicentre point,
      Depths depths,
      List<FinitePlanes.Attitude> attitudes,
      SitesAbout about,
      RuptureDistances distances) {
    Cutoff cutoff = Cutoff.of(distances.maxKm(), 0, point.spacingKm());
    for (int d = 0; d < depths.count(); d++) {
      double focusKm = depths.depthKm(point.place(), d);
      double share = point.share() * depths.shares().get(d) / attitudes.size();
      for (FinitePlanes.Attitude attitude : attitudes) {
        distances.reach(
            about.sites(),
            about.count(),
            new Discs(discRadiiKm, attitude, focusKm, about.xKm(), about.yKm()));
        if (distances.needs().views()) {
          distances.viewedAs(
              (i, magnitude, rrupKm) ->
                  SurfaceGeometry.of(FinitePlanes.square(discRadiiKm[magnitude], attitude, focusKm))
                      .view(about.xKm()[i], about.yKm()[i], rrupKm, focusKm));
        }
        distances.report(
            new RuptureDistances.Rupture(
                ofPlanes,
                RuptureDistances.Extent.PLANE,
                point.within(),
                focusKm,
                layout.depths().varies()),
            share * (1 - pointShare),
            cutoff);
      }
    }
  }
}
