package org.hazmap.input;

import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.source.SourceValues;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.FinitePlanes;
import org.hazmap.source.MomentBalance;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.study.SourceVariant;

/** Warns of sources whose values are each possible, but that together are not what was meant. */
final class Plausibility {
  /** From here up a rupture is 100 km long, so a point misplaces it by as much as matters. */
  private static final double LARGEST_POINT_MW = 7.75;

  /** The longest crustal ruptures known are some 25 times as long as they are wide. */
  private static final double MOST_ASPECT = 25;

  /** Faster than any plate. */
  private static final double MOST_SLIP_MM_A_YEAR = 300;

  /** More than all Japan's earthquakes release, several times over. */
  private static final double MOST_MOMENT_NM_A_YEAR = 3e21;

  /** Below the thickest crust. */
  private static final double DEEPEST_CRUSTAL_KM = 80;

  private Plausibility() {}

  static void check(SourceVariant variant, SourceValues fields) {
    double moment =
        variant.occurrence().annualRate()
            * MomentBalance.meanMoment(variant.magnitudes(), variant.type());
    double depthKm = 0;
    if (variant.shape() instanceof SourceVariant.Area area) {
      depthKm = area.depths().plate() == null ? area.depths().meanKm() : 0;
    } else if (variant.shape() instanceof SourceVariant.Fault fault && fault.surface() != null) {
      depthKm = fault.surface().centreDepthKm();
      if (!fault.surface().hasPoints()
          && moment > MomentBalance.momentRate(fault.surface().areaKm2(), MOST_SLIP_MM_A_YEAR)) {
        fields.warn(SourceMessage.SLIP_TOO_FAST.of(MOST_SLIP_MM_A_YEAR));
        moment = 0;
      }
    }
    if (moment > MOST_MOMENT_NM_A_YEAR) {
      fields.warn(SourceMessage.MOMENT_TOO_LARGE.of());
    }
    if (variant.type() == TectonicType.CRUSTAL && depthKm > DEEPEST_CRUSTAL_KM) {
      fields.warn(SourceMessage.CRUST_TOO_DEEP.of(DEEPEST_CRUSTAL_KM));
    }
    Shaking shaking = variant.shaking();
    if (shaking != null
        && shaking.earthquakes().ruptures() instanceof ScatteredRuptures scattered) {
      checkSizes(scattered, variant.type(), shaking.motion(), fields);
    }
  }

  private static void checkSizes(
      ScatteredRuptures ruptures, TectonicType type, Motion motion, SourceValues fields) {
    FinitePlanes planes = ruptures.layout().planes();
    for (int i = 0; i < ruptures.magnitudes().size(); i++) {
      Magnitude mag = ruptures.magnitudes().get(i);
      if (planes != null && planes.covers(mag)) {
        if (planes.aspect(mag) > Math.max(MOST_ASPECT, 2 * planes.size().aspect())) {
          fields.warn(SourceMessage.PLANES_SQUEEZED.of(MOST_ASPECT));
        }
      } else if (motion.metric() == DistanceMetric.RUPTURE
          && mag.on(MagnitudeScale.MW, type) >= LARGEST_POINT_MW) {
        fields.warn(SourceMessage.GREAT_EVENTS_AS_POINTS.of(LARGEST_POINT_MW));
      }
    }
  }
}
