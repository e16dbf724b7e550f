package org.hazmap.study;

import java.util.function.ToDoubleFunction;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Ground;

/** The ground at any place. Vs30 is NaN where it is not known. */
public record GroundModel(ToDoubleFunction<LonLat> vs30, ToDoubleFunction<LonLat> z1400M) {
  public Ground at(LonLat place) {
    return new Ground(vs30.applyAsDouble(place), z1400M.applyAsDouble(place));
  }

  /** The ground at a place within a site, whose own values come first. */
  public Ground at(LonLat place, Site site) {
    Ground around = at(place);
    return new Ground(
        Double.isNaN(site.vs30()) ? around.vs30() : site.vs30(),
        Double.isNaN(site.z1400M()) ? around.z1400M() : site.z1400M());
  }
}
