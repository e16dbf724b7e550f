package org.hazmap.compare.side;

import java.util.function.Supplier;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.results.MapLayer;
import org.hazmap.study.Window;

/**
 * A map that is read when it is needed.
 *
 * @param years the window that it was computed for
 * @param cellM for displacement, the side of the cell that it refers to; otherwise empty
 */
public record SavedMap(MapLayer layer, double years, String cellM, Supplier<Cells> opener) {
  /** A map's values, for one thread. */
  public record Cells(Grid grid, RasterRows rows) {}

  public Window window() {
    return new Window(years, Double.NaN, Window.Mean.UNSTATED);
  }
}
