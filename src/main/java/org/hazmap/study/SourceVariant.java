package org.hazmap.study;

import java.util.List;
import org.hazmap.displacement.SurfaceFault;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.Shaking;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Depths;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RuptureSize;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A source on one combination of branches.
 *
 * @param mag its one magnitude, or the upper end of its magnitudes
 * @param floating the size of the ruptures that shake a fault in part; absent for other sources
 * @param shaking absent where the model asks for displacement alone
 * @param surfaceFault present for crustal faults where the model asks for displacement
 */
public record SourceVariant(
    TectonicType type,
    double rakeDeg,
    Magnitude mag,
    Magnitudes magnitudes,
    Occurrence occurrence,
    Shape shape,
    @Nullable RuptureSize floating,
    @Nullable Shaking shaking,
    @Nullable SurfaceFault surfaceFault) {

  /** Where the source lies, and what was derived on the way. */
  public sealed interface Shape {
    /** The trace, outline or points; empty for a fault that is known by its distance alone. */
    Geometry geometry();
  }

  /**
   * A fault. Its length, given Xeq and stated dip direction are NaN where they are not known.
   *
   * @param outcrops where each line's plane, carried upward, meets the ground
   * @param planes empty for a fault that is draped on a plate, or has no dip
   */
  public record Fault(
      Geometry geometry,
      List<List<LonLat>> outcrops,
      double lengthKm,
      double xeqKm,
      double dipDirDeg,
      List<FaultPlane> planes,
      @Nullable FaultSurface surface)
      implements Shape {}

  /**
   * A zone or grid.
   *
   * @param b NaN where the magnitudes follow no b-value
   * @param countedEvents -1 where the rate is not from a catalogue
   * @param share the part of the zone's events that this source takes
   */
  public record Area(
      Geometry geometry,
      Depths depths,
      double b,
      double bError,
      int countedEvents,
      double share,
      @Nullable CountedDepths countedDepths)
      implements Shape {
    public Area(
        Geometry geometry,
        Depths depths,
        double b,
        double bError,
        int countedEvents,
        double share) {
      this(geometry, depths, b, bError, countedEvents, share, null);
    }
  }

  /** Depths that a catalogue gave: a normal distribution, or else the events' own histogram. */
  public record CountedDepths(double meanKm, double deviationKm, boolean histogram) {}

  /** The same source with a part of its rate. */
  public SourceVariant times(double factor) {
    Occurrence less = occurrence.times(factor);
    Shaking weaker = null;
    if (shaking != null) {
      Earthquakes quakes = new Earthquakes(type, rakeDeg, less, shaking.earthquakes().ruptures());
      weaker = new Shaking(quakes, shaking.motion(), shaking.ground());
    }
    return new SourceVariant(
        type, rakeDeg, mag, magnitudes, less, shape, floating, weaker, surfaceFault);
  }
}
