package org.hazmap.records;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.geo.LonLat;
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
}
