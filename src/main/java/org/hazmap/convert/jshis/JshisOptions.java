package org.hazmap.convert.jshis;

import java.nio.file.Path;
import org.hazmap.geo.JisMesh;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * What a user says about a conversion of J-SHIS's files. What is left out is null.
 *
 * @param ground the files of amplification
 * @param layout whether the map is also to be written in J-SHIS's columns
 * @param patterns a table in place of the built-in one, as are {@code joint} and {@code mmax}
 */
public record JshisOptions(
    @Nullable Path ground,
    @Nullable Path sites,
    @Nullable JisMesh mesh,
    @Nullable Envelope bounds,
    @Nullable Case activity,
    @Nullable Integer years,
    boolean layout,
    @Nullable Path patterns,
    @Nullable Path joint,
    @Nullable Path mmax) {
  public static final JshisOptions NONE =
      new JshisOptions(null, null, null, null, null, null, false, null, null, null);

  /** Which of HERP's two sets of chances is taken. */
  public enum Case {
    AVERAGE,
    MAXIMUM
  }
}
