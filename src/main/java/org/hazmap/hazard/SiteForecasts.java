package org.hazmap.hazard;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Ground;

/**
 * The forecasts of coupled motions on the ground that each was last asked for. One thread uses it.
 */
public final class SiteForecasts {
  private final IdentityHashMap<MotionByMagnitude, OnGround> latest = new IdentityHashMap<>();

  private record OnGround(Ground ground, Forecast[] byMagnitude) {}

  public Forecast[] of(MotionByMagnitude motion, Ground ground) {
    OnGround known = latest.get(motion);
    if (known == null || !known.ground().equals(ground)) {
      known = new OnGround(ground, new Forecast[motion.size()]);
      Arrays.setAll(known.byMagnitude(), m -> motion.predictor().at(motion.mag(m), ground));
      latest.put(motion, known);
    }
    return known.byMagnitude();
  }
}
