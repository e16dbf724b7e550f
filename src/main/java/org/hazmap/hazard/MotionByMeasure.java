package org.hazmap.hazard;

import java.util.List;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.RuptureDistances;

/**
 * A {@link MotionByMagnitude} for each measure. Instances are shared, so identity tells them apart.
 */
public final class MotionByMeasure {
  private final Key key;
  private final MotionByMagnitude[] perMeasure;

  /** Everything that the motion depends on, but for the measure and the place. */
  public record Key(
      Motion motion,
      TectonicType type,
      double rakeDeg,
      Magnitudes magnitudes,
      RuptureDistances.Extent extent) {}

  MotionByMeasure(Key key, List<Measure> measures) {
    this.key = key;
    perMeasure =
        measures.stream().map(m -> new MotionByMagnitude(key, m)).toArray(MotionByMagnitude[]::new);
  }

  public Key key() {
    return key;
  }

  public MotionByMagnitude of(int measure) {
    return perMeasure[measure];
  }
}
