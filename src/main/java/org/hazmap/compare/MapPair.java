package org.hazmap.compare;

import java.io.IOException;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SavedMap;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.motion.Measure;
import org.hazmap.results.MapLayer;

/**
 * Two maps of the same thing, on the cells that they share.
 *
 * @param ratios those of the cells that have one
 * @param differences likewise, for intensity; otherwise of none
 * @param cells how many have a value in both
 * @param newCells how many have hazard in B and none in A, and so no ratio
 */
public record MapPair(
    SavedMap a, SavedMap b, Grid grid, Tally ratios, Tally differences, long cells, long newCells) {
  /** Of the values of a map; the extremes are NaN if it has none. */
  public static final class Tally {
    private long cells;
    private double least = Double.NaN;
    private double greatest = Double.NaN;

    private void add(double value) {
      if (Float.isFinite((float) value)) {
        least = cells == 0 ? value : Math.min(least, value);
        greatest = cells == 0 ? value : Math.max(greatest, value);
        cells++;
      }
    }

    public long cells() {
      return cells;
    }

    public double least() {
      return least;
    }

    public double greatest() {
      return greatest;
    }
  }

  /** Looks at every cell. Nothing if no cell has a value in both. */
  static Optional<MapPair> surveyed(SavedMap a, SavedMap b, Grid grid) throws IOException {
    MapPair blank = new MapPair(a, b, grid, new Tally(), new Tally(), 0, 0);
    RasterRows rowsA = blank.rowsOfA();
    RasterRows rowsB = blank.rowsOfB();
    float[] one = new float[grid.columns()];
    float[] other = new float[grid.columns()];
    boolean intensity = blank.isIntensity();
    long cells = 0;
    long newCells = 0;
    for (int row = 0; row < grid.rows(); row++) {
      rowsA.fill(row, one);
      rowsB.fill(row, other);
      for (int x = 0; x < one.length; x++) {
        if (!Float.isNaN(one[x] + other[x])) {
          Change change = new Change(one[x], other[x]);
          cells++;
          newCells += change.isNew() ? 1 : 0;
          blank.ratios.add(change.ratio());
          blank.differences.add(intensity ? change.difference() : Double.NaN);
        }
      }
    }
    return cells > 0
        ? Optional.of(new MapPair(a, b, grid, blank.ratios, blank.differences, cells, newCells))
        : Optional.empty();
  }

  /** Intensity is a logarithm, so its change is better told as a difference. */
  public boolean isIntensity() {
    return a.layer().kind() == MapLayer.Kind.LEVEL
        && Measure.IJMA.equals(a.layer().quantity().measure());
  }

  /** What the two values of each cell come to, for one thread. */
  public RasterRows rows(ToDoubleFunction<Change> reading) {
    RasterRows rowsA = rowsOfA();
    RasterRows rowsB = rowsOfB();
    float[] other = new float[grid.columns()];
    return (row, values) -> {
      rowsA.fill(row, values);
      rowsB.fill(row, other);
      for (int x = 0; x < other.length; x++) {
        float value =
            Float.isNaN(values[x] + other[x])
                ? Float.NaN
                : (float) reading.applyAsDouble(new Change(values[x], other[x]));
        values[x] = Float.isFinite(value) ? value : Float.NaN;
      }
    };
  }

  private RasterRows rowsOfA() {
    return onGrid(a, 1);
  }

  private RasterRows rowsOfB() {
    return onGrid(b, SavedCurve.factor(b.layer().unit(), a.layer().unit()));
  }

  private RasterRows onGrid(SavedMap map, double factor) {
    SavedMap.Cells cells = map.opener().get();
    Grid own = cells.grid();
    int[] columns =
        IntStream.range(0, grid.columns()).map(x -> own.column(grid.centre(x, 0).lon())).toArray();
    float[] line = new float[own.columns()];
    return (row, values) -> {
      cells.rows().fill(own.row(grid.centre(0, row).lat()), line);
      for (int x = 0; x < columns.length; x++) {
        values[x] = (float) (factor * line[columns[x]]);
      }
    };
  }
}
