package org.hazmap.results;

import java.io.IOException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Raster;
import org.hazmap.geo.RasterRows;

/**
 * The computed cells of a map, which may be too many to hold. Channel i is layer i; if curves are
 * wanted, the mean rate at each level of each mapped quantity follows.
 */
public interface MapValues {
  Grid grid();

  /** The rows of one channel, for one thread. NaN is no data. Reading them in order is fastest. */
  RasterRows rows(int channel);

  /** A channel in memory, as the middle cell of each square of {@code stride} cells a side. */
  default Raster sampled(int channel, int stride) throws IOException {
    Grid fine = grid();
    int columns = (fine.columns() + stride - 1) / stride;
    int rows = (fine.rows() + stride - 1) / stride;
    RasterRows source = rows(channel);
    float[] row = new float[fine.columns()];
    float[] values = new float[columns * rows];
    for (int r = 0; r < rows; r++) {
      source.fill(Math.min(fine.rows() - 1, r * stride + stride / 2), row);
      for (int c = 0; c < columns; c++) {
        values[r * columns + c] = row[Math.min(fine.columns() - 1, c * stride + stride / 2)];
      }
    }
    return new Raster(
        new Grid(
            fine.westDeg(),
            fine.northDeg(),
            fine.stepLonDeg() * stride,
            fine.stepLatDeg() * stride,
            columns,
            rows),
        values);
  }
}
