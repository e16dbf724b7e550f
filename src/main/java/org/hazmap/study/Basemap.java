package org.hazmap.study;

import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * What is drawn with the maps so that a reader finds the place.
 *
 * @param builtIn whether Japan's coast, prefectures and cities are drawn
 * @param shapes the model's own layer
 * @param gsiTiles whether the report offers GSI's map tiles, and so may use the network
 */
public record Basemap(boolean builtIn, List<Geometry> shapes, boolean gsiTiles) {
  /** That of a model that says nothing. */
  public static final Basemap USUAL = new Basemap(true, List.of(), false);
}
