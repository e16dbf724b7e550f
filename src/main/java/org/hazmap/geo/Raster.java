package org.hazmap.geo;

/** Values at the centres of a grid's cells, row by row from the north-west. NaN is no value. */
public record Raster(Grid grid, float[] values) {
  /** The value of a cell; NaN outside the grid. */
  public float at(int column, int row) {
    return grid.has(column, row) ? values[row * grid.columns() + column] : Float.NaN;
  }

  /** The value of the cell that holds a place. */
  public float at(LonLat place) {
    return at(grid.column(place.lon()), grid.row(place.lat()));
  }
}
