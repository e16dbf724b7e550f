package org.hazmap.geo;

import java.io.IOException;

/** Supplies the rows, from north to south. NaN is no value. */
@FunctionalInterface
public interface RasterRows {
  void fill(int row, float[] values) throws IOException;
}
