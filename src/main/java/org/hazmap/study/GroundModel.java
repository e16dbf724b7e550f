package org.hazmap.study;

import java.util.Map;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.motion.Ground;

/** The ground at any place. Its values are NaN where they are not given. */
public record GroundModel(
    PlaceValues vs30,
    PlaceValues z1400M,
    PlaceValues amplification,
    Map<SiteParameter, PlaceValues> parameters) {
  public Ground at(LonLat place) {
    return at(place, new Site("", place));
  }

  /** The ground at a place within a site, whose own values come first. */
  public Ground at(LonLat place, Site site) {
    boolean ownVs30 = !Double.isNaN(site.vs30());
    double depthM = Double.isNaN(site.z1400M()) ? z1400M.at(place) : site.z1400M();
    return new Ground(
        ownVs30 ? site.vs30() : vs30.at(place),
        Double.isNaN(depthM) ? Ground.DEFAULT_Z1400_M : depthM,
        ownVs30 || !Double.isNaN(site.amplification())
            ? site.amplification()
            : amplification.at(place),
        given(SiteParameter.Z1_M, place, site),
        given(SiteParameter.Z2P5_KM, place, site),
        given(SiteParameter.VS30_MEASURED, place, site) >= 0.5,
        given(SiteParameter.BACKARC, place, site) >= 0.5);
  }

  /** A parameter at a place within a site; NaN if neither has it. */
  public double given(SiteParameter parameter, LonLat place, Site site) {
    Double own = site.parameters().get(parameter);
    return own != null ? own : parameters.getOrDefault(parameter, PlaceValues.NONE).at(place);
  }

  /** What says where there is ground: the amplification, if it is given. */
  public PlaceValues extent() {
    return amplification.equals(PlaceValues.NONE) ? vs30 : amplification;
  }
}
