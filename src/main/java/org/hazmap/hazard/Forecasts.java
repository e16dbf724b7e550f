package org.hazmap.hazard;

import java.util.List;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Survey;

/** A {@link Forecast} for each measure. Instances are shared, so identity tells them apart. */
final class Forecasts {
  private final Key key;
  private final Forecast[] byMeasure;

  record Key(
      Motion motion,
      TectonicType type,
      double rakeDeg,
      Magnitudes magnitudes,
      Survey.Extent extent) {}

  Forecasts(Key key, List<Measure> measures) {
    this.key = key;
    byMeasure = measures.stream().map(m -> new Forecast(key, m)).toArray(Forecast[]::new);
  }

  Key key() {
    return key;
  }

  Forecast of(int measure) {
    return byMeasure[measure];
  }
}
