package org.hazmap.records;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.RuptureView;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.TectonicType;

/**
 * One earthquake as the site recorded it.
 *
 * @param name the file's name
 * @param xeqKm as given, or else that of a circular fault about the hypocentre
 * @param distanceKm the shortest to the rupture as given, or else that to the hypocentre
 * @param ztorKm the depth of the rupture's top as given, or else that of the focus
 */
public record Recording(
    String name,
    List<Path> files,
    TectonicType type,
    Magnitude mag,
    LonLat epicentre,
    double depthKm,
    double xeqKm,
    double distanceKm,
    double ztorKm,
    double rakeDeg,
    Observed observed) {

  /** The magnitude on a model's scale. */
  public double mag(Motion motion) {
    return mag.on(motion.scale(), type);
  }

  /** The distance of a model's kind. */
  public double km(Motion motion) {
    return motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL ? xeqKm : distanceKm;
  }

  /** A rupture with no width and no hanging wall, whose nearest point is its top. */
  RuptureView view(Motion motion) {
    double km = km(motion);
    RuptureView top = RuptureView.ofPoint(km, Math.min(ztorKm, km), rakeDeg);
    return new RuptureView(
        km,
        top.rjbKm(),
        top.rxKm(),
        0,
        Math.hypot(top.rjbKm(), depthKm),
        top.ztorKm(),
        top.dipDeg(),
        0,
        depthKm);
  }
}
