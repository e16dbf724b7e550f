package org.hazmap.run;

import java.io.IOException;

/** Takes finished tiles, from any thread. */
@FunctionalInterface
interface TileSink {
  void put(int tile, float[] values) throws IOException;
}
