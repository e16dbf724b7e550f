package org.hazmap.study;

import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.motion.Ground;

/** The ground at any place. Its values are NaN where they are not given. */
public record GroundModel(PlaceValues vs30, PlaceValues z1400M, PlaceValues amplification) {
  public Ground at(LonLat place) {
    double depthM = z1400M.at(place);
    return new Ground(
        vs30.at(place),
        Double.isNaN(depthM) ? Ground.DEFAULT_Z1400_M : depthM,
        amplification.at(place));
  }

  /** The ground at a place within a site, whose own values come first. */
  public Ground at(LonLat place, Site site) {
    Ground around = at(place);
    boolean ownVs30 = !Double.isNaN(site.vs30());
    return new Ground(
        ownVs30 ? site.vs30() : around.vs30(),
        Double.isNaN(site.z1400M()) ? around.z1400M() : site.z1400M(),
        ownVs30 || !Double.isNaN(site.amplification())
            ? site.amplification()
            : around.amplification());
  }

  /** What says where there is ground: the amplification, if it is given. */
  public PlaceValues extent() {
    return amplification.equals(PlaceValues.NONE) ? vs30 : amplification;
  }
}
