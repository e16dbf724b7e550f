package org.hazmap.output.style;

import java.io.IOException;
import org.hazmap.results.MapLayer;
import org.hazmap.results.MapValues;

/**
 * Maps of one grid with their scenery: all that a picture, a page or a project needs to draw them.
 */
public interface MapSet {
  /**
   * A map as it is shown.
   *
   * @param name its file's name, without folder or extension
   * @param quantity the heading that it is listed under
   * @param legend what the numbers of its legend are
   * @param cells about how many have a value
   */
  record Shown(
      String name,
      String title,
      String quantity,
      String legend,
      MapLayer.Kind kind,
      String unit,
      ColourScale scale,
      MapValues values,
      long cells) {
    public String file() {
      return "maps/" + name + ".tif";
    }
  }

  /** Of the whole. */
  String title();

  Words words();

  Scenery scenery();

  int mapCount();

  /** The map to show first. */
  int opening();

  /** Of one map, without the cost of choosing its colours. */
  String title(int channel);

  Shown shown(int channel) throws IOException;
}
