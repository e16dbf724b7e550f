package org.hazmap.hazard;

import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.locationtech.jts.geom.Envelope;

/**
 * A square of a map's cells, in a quadtree whose root covers the map. The side is a power of two.
 */
public record MapSquare(Grid grid, int column, int row, int side) {
  public boolean isRoot() {
    return side >= grid.columns() && side >= grid.rows();
  }

  public MapSquare parent() {
    int twice = 2 * side;
    return new MapSquare(grid, column / twice * twice, row / twice * twice, twice);
  }

  /** Round the centres of those of its cells that are on the map. */
  public Envelope box() {
    LonLat first = grid.centre(column, row);
    LonLat last =
        grid.centre(
            Math.min(column + side, grid.columns()) - 1, Math.min(row + side, grid.rows()) - 1);
    return new Envelope(first.lon(), last.lon(), first.lat(), last.lat());
  }
}
