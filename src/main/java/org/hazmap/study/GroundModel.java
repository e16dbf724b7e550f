package org.hazmap.study;

import java.util.function.ToDoubleFunction;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Ground;

/** The ground at any place. Its values are NaN where they are not given. */
public record GroundModel(ToDoubleFunction<LonLat> vs30, ToDoubleFunction<LonLat> z1400M) {
  public Ground at(LonLat place) {
    double depthM = z1400M.applyAsDouble(place);
    return new Ground(
        vs30.applyAsDouble(place), Double.isNaN(depthM) ? Ground.DEFAULT_Z1400_M : depthM);
  }

  /** The ground at a place within a site, whose own values come first. */
  public Ground at(LonLat place, Site site) {
    Ground around = at(place);
    return new Ground(
        Double.isNaN(site.vs30()) ? around.vs30() : site.vs30(),
        Double.isNaN(site.z1400M()) ? around.z1400M() : site.z1400M());
  }
}
