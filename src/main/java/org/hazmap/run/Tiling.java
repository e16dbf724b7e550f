package org.hazmap.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Mask;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Cuts a map into square tiles, numbered row by row from the north-west. */
record Tiling(Grid grid) {
  static final int SIDE = 32;
  static final int CELLS = SIDE * SIDE;
  static final int BATCH_CELLS = CELLS / 4;

  /**
   * A cell in the mask with no value: a value that no hazard has, and that is written as nodata.
   */
  static final float NO_GROUND = Float.NEGATIVE_INFINITY;

  /** Cuts a list of places into pieces no larger than the batches of a map, to bound memory. */
  static <T> Stream<List<T>> inBatches(List<T> places) {
    return IntStream.iterate(0, from -> from < places.size(), from -> from + BATCH_CELLS)
        .mapToObj(from -> places.subList(from, Math.min(places.size(), from + BATCH_CELLS)));
  }

  int columns() {
    return (grid.columns() + SIDE - 1) / SIDE;
  }

  int count() {
    return columns() * ((grid.rows() + SIDE - 1) / SIDE);
  }

  /** The grid's column of a cell of a tile; the cells too are numbered row by row. */
  int column(int tile, int cell) {
    return tile % columns() * SIDE + cell % SIDE;
  }

  int row(int tile, int cell) {
    return tile / columns() * SIDE + cell / SIDE;
  }

  /** The bits of a tile's row and column, interleaved. */
  long mortonCode(int tile) {
    long code = 0;
    for (int bit = 0; bit < Integer.SIZE - 1; bit++) {
      long column = ((tile % columns()) >> bit) & 1;
      long row = ((tile / columns()) >> bit) & 1;
      code |= (column | (row << 1)) << (2 * bit);
    }
    return code;
  }

  LonLat centre(int tile, int cell) {
    return grid.centre(column(tile, cell), row(tile, cell));
  }

  Envelope box(int tile) {
    Envelope box = grid.cell(column(tile, 0), row(tile, 0));
    box.expandToInclude(grid.cell(column(tile, CELLS - 1), row(tile, CELLS - 1)));
    return box;
  }

  /** A test for the cell centres of a tile; nothing if the mask misses the tile. */
  Optional<Predicate<LonLat>> inside(int tile, @Nullable Mask mask) {
    if (mask == null) {
      return Optional.of(place -> true);
    }
    LonLat first = centre(tile, 0);
    LonLat last = centre(tile, CELLS - 1);
    return mask.within(new Envelope(first.lon(), last.lon(), first.lat(), last.lat()));
  }
}
