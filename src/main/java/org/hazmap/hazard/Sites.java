package org.hazmap.hazard;

import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.motion.Ground;

/** A batch of sites and their ground, as {@code grounds[ground model][site]}. */
public record Sites(SiteBatch batch, Ground[][] grounds) {
  public static Sites of(LonLat place, List<Ground> grounds) {
    return new Sites(
        new SiteBatch(List.of(place)),
        grounds.stream().map(ground -> new Ground[] {ground}).toArray(Ground[][]::new));
  }

  /** One site as a batch of its own. */
  public Sites only(int site) {
    return of(batch.place(site), Arrays.stream(grounds).map(bySite -> bySite[site]).toList());
  }
}
