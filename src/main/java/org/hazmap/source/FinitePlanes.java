package org.hazmap.source;

import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Patch;
import org.hazmap.geo.Vec3;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/**
 * Gives the large events of a zone or grid a rectangle or a disc about their focus.
 *
 * @param strikeDeg NaN for that of the plate or, off a plate, for every strike alike
 * @param dipDeg the dip off a plate, and on it too if a strike is given
 * @param topKm with {@code bottomKm}, the layer that a plane is moved and narrowed to stay in
 * @param disc whether a plane is a disc, which stays centred on its focus even if it sticks out
 */
public record FinitePlanes(
    double fromMag,
    boolean disc,
    RuptureSize size,
    TectonicType type,
    double rakeDeg,
    double strikeDeg,
    double dipDeg,
    double topKm,
    double bottomKm) {
  private static final double SLOPE_STEP_KM = 10;

  /** In radians. The plane dips to the right of its strike. */
  public record Attitude(double strike, double dip) {}

  public boolean covers(Magnitude magnitude) {
    return magnitude.value() >= fromMag - 1e-9;
  }

  /** The equally likely attitudes of a plane below a point. */
  public List<Attitude> attitudes(Epicentres.Epicentre point, LocalFrame frame, Depths depths) {
    if (point.attitude() != null) {
      return List.of(point.attitude());
    }
    double dip = Math.toRadians(dipDeg);
    if (!Double.isNaN(strikeDeg)) {
      return List.of(new Attitude(Math.toRadians(strikeDeg), dip));
    }
    DepthSurface plate = depths.plate();
    double hereKm = plate == null ? Double.NaN : plate.depthKm(point.place());
    if (plate != null && !Double.isNaN(hereKm)) {
      double east = slope(plate, frame, hereKm, new Vec3(SLOPE_STEP_KM, 0, 0));
      double north = slope(plate, frame, hereKm, new Vec3(0, SLOPE_STEP_KM, 0));
      return List.of(
          new Attitude(Math.atan2(east, north) - Math.PI / 2, Math.atan(Math.hypot(east, north))));
    }
    // Over an area, neighbouring points make up for the strikes that each one lacks.
    int strikes = point.spacingKm() > 0 ? 8 : 120;
    double turn = dipDeg == 90 ? Math.PI : 2 * Math.PI;
    return IntStream.range(0, strikes)
        .mapToObj(i -> new Attitude(turn * (i + 0.5) / strikes, dip))
        .toList();
  }

  /**
   * The slope along a step. A plate has none past its edge, so there only the inner side counts.
   */
  private static double slope(DepthSurface plate, LocalFrame frame, double hereKm, Vec3 step) {
    LonLat ahead = frame.place(step);
    LonLat behind = frame.place(step.times(-1));
    boolean hasAhead = !Double.isNaN(plate.depthKm(ahead));
    boolean hasBehind = !Double.isNaN(plate.depthKm(behind));
    if (hasAhead == hasBehind) {
      return (plate.nearestDepthKm(ahead) - plate.nearestDepthKm(behind)) / (2 * SLOPE_STEP_KM);
    }
    return (hasAhead ? plate.depthKm(ahead) - hereKm : hereKm - plate.depthKm(behind))
        / SLOPE_STEP_KM;
  }

  /** The plane of an event whose epicentre is the origin of the frame. */
  Patch plane(RuptureSize.Rectangle free, Attitude attitude, double depthKm) {
    double sine = Math.sin(attitude.dip());
    double widthKm = Math.min(free.widthKm(), (bottomKm - topKm) / sine);
    double lengthKm = free.lengthKm() * free.widthKm() / widthKm;
    double halfKm = widthKm * sine / 2;
    double centreKm = Math.max(topKm + halfKm, Math.min(bottomKm - halfKm, depthKm));
    return centred(lengthKm, widthKm, attitude, centreKm);
  }

  /** What stands for a disc where a model asks for edges: the square of the same area. */
  static Patch square(double radiusKm, Attitude attitude, double depthKm) {
    double sideKm = Math.sqrt(Math.PI) * radiusKm;
    return centred(sideKm, sideKm, attitude, depthKm);
  }

  private static Patch centred(
      double lengthKm, double widthKm, Attitude attitude, double centreKm) {
    double sine = Math.sin(attitude.dip());
    Vec3 heading = new Vec3(Math.sin(attitude.strike()), Math.cos(attitude.strike()), 0);
    double cosine = Math.cos(attitude.dip());
    Vec3 along = heading.times(lengthKm);
    Vec3 down = new Vec3(heading.y() * cosine, -heading.x() * cosine, sine).times(widthKm);
    return Patch.parallelogram(
        new Vec3(0, 0, centreKm).minus(along.plus(down).times(0.5)), along, down);
  }

  /** The size of an event that nothing confines. */
  RuptureSize.Rectangle rectangle(Magnitude magnitude) {
    double free = Double.POSITIVE_INFINITY;
    return size.rectangles(magnitude.on(MagnitudeScale.MW, type), rakeDeg, free, free).get(0);
  }

  /** Of a disc with the same area. */
  static double radiusKm(RuptureSize.Rectangle free) {
    return Math.sqrt(free.lengthKm() * free.widthKm() / Math.PI);
  }

  /** Length over width, once the layer has narrowed an event's plane. */
  public double aspect(Magnitude magnitude) {
    RuptureSize.Rectangle free = rectangle(magnitude);
    double widthKm =
        Math.min(free.widthKm(), (bottomKm - topKm) / Math.sin(Math.toRadians(dipDeg)));
    return free.lengthKm() * free.widthKm() / (widthKm * widthKm);
  }

  /** How far from its epicentre the plane of an event can reach. */
  double reachKm(RuptureSize.Rectangle free) {
    if (disc) {
      return radiusKm(free);
    }
    double widthKm = Math.min(free.widthKm(), bottomKm - topKm);
    return Math.hypot(free.lengthKm() * free.widthKm() / widthKm, free.widthKm()) / 2;
  }
}
