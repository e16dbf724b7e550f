package org.hazmap.displacement;

import java.util.List;
import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * One variant of one fault, as displacement hazard sees it.
 *
 * @param trace its parts, in any order and direction
 * @param shares of the fault's events by magnitude; they sum to 1
 * @param ruptureLengthsKm the source length by magnitude; positive infinity is the whole trace
 * @param dipSides one for each part of the trace
 * @param measured set for the displacement approach, in which the fault's rate is that of slip of
 *     this kind at the site itself. Principal slip then reaches only sites on the trace
 */
@SuppressWarnings("ArrayRecordComponent")
public record SurfaceFault(
    List<List<LonLat>> trace,
    double[] mw,
    double[] shares,
    double[] ruptureLengthsKm,
    List<DipSide> dipSides,
    @Nullable Faulting measured,
    DisplacementSettings settings) {
  public SurfaceFault {
    if (shares.length != mw.length || ruptureLengthsKm.length != mw.length) {
      throw new IllegalArgumentException("each magnitude needs a share and a rupture length");
    }
    if (dipSides.size() != trace.size()) {
      throw new IllegalArgumentException("each part of the trace needs a dip side");
    }
    if (settings.needsDipSide()
        && measured != Faulting.PRINCIPAL
        && dipSides.contains(DipSide.UNKNOWN)) {
      throw new IllegalArgumentException(settings.modelName() + " needs the side of the dip");
    }
  }

  /** The length of the source of the magnitude with this index. */
  double sourceKm(int magnitude) {
    return settings.sourceLength() == DisplacementSettings.SourceLength.MAGNITUDE
        ? DisplacementSettings.sourceKm(mw[magnitude])
        : ruptureLengthsKm[magnitude];
  }
}
