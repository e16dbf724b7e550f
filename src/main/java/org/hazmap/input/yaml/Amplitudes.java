package org.hazmap.input.yaml;

import java.util.List;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.motion.Measure;

/** Tells levels, spectra and medians that are evidently in another unit. */
public final class Amplitudes {
  /** Under this, in cm/s2, nothing is damaged; over it, in g, nothing was ever recorded. */
  private static final double LEAST_CM_S2 = 5;

  private static final double MOST_G = 15;
  private static final double LEAST_CM_S = 1.5;

  private Amplitudes() {}

  /** Judges a list by its greatest value, of which one is {@code perUnit} cm/s2 or cm/s. */
  public static void doubt(
      double greatest,
      double perUnit,
      Measure measure,
      String key,
      String where,
      Diagnostics diagnostics) {
    // Spectral acceleration falls roughly as 1 / T² at the longest periods.
    double leastCmS2 = LEAST_CM_S2 / Math.pow(Math.max(1, measure.periodS()), 2);
    ModelMessage mistake = null;
    if (measure.isAcceleration()) {
      mistake =
          perUnit == 1 && greatest < leastCmS2
              ? ModelMessage.IN_G
              : perUnit > 1 && greatest > MOST_G ? ModelMessage.IN_CM_S2 : null;
    } else if (measure.equals(Measure.PGV) && greatest < LEAST_CM_S) {
      mistake = ModelMessage.IN_M_S;
    }
    if (mistake != null) {
      diagnostics.warn(
          List.of(key, mistake),
          ModelMessage.AMPLITUDES_DOUBTED.of(greatest, mistake.of()).about(key).at(where));
    }
  }
}
