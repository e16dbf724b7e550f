package org.hazmap.catalog;

import java.util.List;
import org.hazmap.quake.MagnitudeScale;
import org.locationtech.jts.geom.Geometry;

/** One entry of a model's {@code catalogs} on one branch. It equals only itself. */
public final class Catalog {
  private final String name;
  private final MagnitudeScale scale;
  private final Seismicity seismicity;
  private final Completeness completeness;

  public Catalog(
      String name, MagnitudeScale scale, Seismicity seismicity, Completeness completeness) {
    this.name = name;
    this.scale = scale;
    this.seismicity = seismicity;
    this.completeness = completeness;
  }

  public String name() {
    return name;
  }

  public MagnitudeScale scale() {
    return scale;
  }

  /** The events left by declustering and exclusion, in order of time. */
  public List<Event> kept() {
    return seismicity.kept();
  }

  /** The kept events in a polygon. One on an edge that two zones share is in exactly one. */
  public List<Event> keptIn(Geometry zone) {
    return seismicity.keptIn(zone);
  }

  /** Whether the event's year is in a period and its magnitude at or above that period's. */
  public boolean counts(Event event) {
    return completeness.counts(event);
  }

  /** What a count is divided by to give the annual rate of mmin or more, with no upper end. */
  public double exposureYears(double b, double mmin) {
    return completeness.exposureYears(b, mmin);
  }

  public Completeness completeness() {
    return completeness;
  }
}
