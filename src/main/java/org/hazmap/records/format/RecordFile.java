package org.hazmap.records.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Component;
import org.hazmap.records.Accelerogram;
import org.hazmap.records.Observed;
import org.jspecify.annotations.Nullable;

/**
 * What a record's files hold: an accelerogram, or else a spectrum.
 *
 * @param files all that were read, the named one first
 */
public record RecordFile(
    List<Path> files,
    @Nullable Accelerogram accelerogram,
    @Nullable Observed spectrum,
    @Nullable Heading heading) {

  /**
   * The event and station of a K-NET, KiK-net or JMA header. A number that is missing is NaN.
   *
   * @param borehole whether the sensor is KiK-net's lower one
   */
  public record Heading(
      double mj,
      double lon,
      double lat,
      double depthKm,
      @Nullable LonLat station,
      boolean borehole) {}

  /** An accelerogram is measured at these periods; a spectrum has its own. */
  public Observed observed(List<Double> periodsS, Component component) {
    return accelerogram != null
        ? accelerogram.observed(periodsS, component)
        : Objects.requireNonNull(spectrum);
  }
}
