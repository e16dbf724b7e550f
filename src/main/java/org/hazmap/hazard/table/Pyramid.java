package org.hazmap.hazard.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hazmap.hazard.MapSquare;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a map's squares. Each depends on its square alone, so any may be dropped and made
 * again.
 */
final class Pyramid {
  /** With ruptures far only beyond this part of the reach, too few of them are left to pay. */
  private static final double MOST_FAR_PER_REACH = 0.7;

  /** Enough for the lines of descent of many threads, which work through neighbouring squares. */
  private static final int KEPT = 32 + 32 * Runtime.getRuntime().availableProcessors();

  private final Field.Sources sources;
  private final Map<Key, Cell> cells = new LinkedHashMap<>(KEPT, 0.75f, true);

  /**
   * Another way down for one pool, where the usual one errs too much. Squares with sides between
   * these two get no lattice, and leave their ruptures to the next.
   */
  record Detour(Pool pool, int leastSkipped, int mostSkipped) {}

  private record Key(MapSquare square, @Nullable Detour detour) {}

  /** A field that the first thread to ask for makes, while others wait. */
  private final class Cell {
    private final Key key;
    private @Nullable Field field;
    private boolean made;

    Cell(Key key) {
      this.key = key;
    }

    synchronized @Nullable Field field() {
      if (!made) {
        Detour detour = key.detour();
        boolean skipped = detour != null && key.square().side() >= detour.leastSkipped();
        field = skipped ? above(key.square(), detour) : make(key.square(), detour);
        made = true;
      }
      return field;
    }
  }

  Pyramid(Field.Sources sources) {
    this.sources = sources;
  }

  /**
   * The field of the least square round this one that has any; null if all are too wide to save
   * work.
   */
  @Nullable Field above(MapSquare square, @Nullable Detour detour) {
    if (square.isRoot()) {
      return null;
    }
    Key key =
        new Key(
            square.parent(),
            detour != null && square.side() < detour.mostSkipped() ? detour : null);
    Cell cell;
    synchronized (cells) {
      cell = cells.computeIfAbsent(key, Cell::new);
      if (cells.size() > KEPT) {
        cells.remove(cells.keySet().iterator().next());
      }
    }
    return cell.field();
  }

  /** The same, of the square itself if it has one, which is not kept. */
  @Nullable Field make(MapSquare square, @Nullable Detour detour) {
    Field parent = above(square, detour);
    if (parent != null && parent.left().isEmpty()) {
      return parent;
    }
    Lattice lattice = new Lattice(square);
    return parent != null || Field.farKm(lattice) < MOST_FAR_PER_REACH * sources.inputs().maxKm()
        ? Field.ofLattice(
            sources, lattice, parent, pool -> detour == null || pool.equals(detour.pool()))
        : null;
  }
}
