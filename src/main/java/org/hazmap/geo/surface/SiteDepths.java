package org.hazmap.geo.surface;

import java.util.Map;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;

/** How far below the ground some sites lie. Any other place is on it. */
public record SiteDepths(Map<LonLat, Double> kmByPlace) {
  public static final SiteDepths NONE = new SiteDepths(Map.of());

  public Standpoint of(SiteBatch sites, int site) {
    return Standpoint.of(sites.unit(site), kmByPlace.getOrDefault(sites.place(site), 0.0));
  }
}
