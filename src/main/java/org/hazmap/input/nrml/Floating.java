package org.hazmap.input.nrml;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.geo.surface.MeshSurface;
import org.hazmap.geo.surface.Windows;

/**
 * Where the ruptures of one size lie on a fault's mesh, by OpenQuake's rule for each kind of fault.
 * All places are as likely.
 */
final class Floating {
  /** On a fine mesh, ruptures move by at most this part of their shorter side. */
  private static final int STEPS_A_SIDE = 10;

  private Floating() {}

  /** On a mesh of even cells. A rupture that is too wide or too long keeps its area. */
  static Windows even(
      MeshSurface mesh, double areaKm2, double aspect, double alongKm, double downKm) {
    double mostLengthKm = (mesh.columns() - 1) * alongKm;
    double mostWidthKm = (mesh.rows() - 1) * downKm;
    double widthKm =
        Math.min(mostWidthKm, Math.max(Math.sqrt(areaKm2 / aspect), areaKm2 / mostLengthKm));
    double lengthKm = Math.min(mostLengthKm, areaKm2 / widthKm);
    return sliding(
        mesh,
        (int) Math.round(widthKm / downKm) + 1,
        (int) Math.round(lengthKm / alongKm) + 1,
        1,
        1);
  }

  /** The same on a fine mesh. */
  static Windows fine(MeshSurface mesh, double areaKm2, double aspect) {
    double alongKm =
        Polylines.lengthKm(mesh.topEdges().get(0)) / (mesh.topEdges().get(0).size() - 1);
    double downKm = mesh.meanCellWidthKm();
    return even(mesh, areaKm2, aspect, alongKm, downKm);
  }

  /** The windows of one size that lack no node. One of less than a cell is given a cell. */
  static Windows sliding(MeshSurface mesh, int rows, int columns, int down, int along) {
    Windows windows = new Windows();
    int height = Math.max(2, rows);
    int width = Math.max(2, columns);
    for (int row = 0; row + height <= mesh.rows(); row += down) {
      for (int column = 0; column + width <= mesh.columns(); column += along) {
        MeshSurface.Window window = new MeshSurface.Window(row, column, height, width);
        if (mesh.holds(window)) {
          windows.add(window);
        }
      }
    }
    return windows;
  }

  /**
   * Of the two lengths and widths in whole cells nearest to the wanted ones, the pair that fits
   * best.
   */
  static Windows kite(
      MeshSurface mesh,
      double areaKm2,
      double aspect,
      double alongKm,
      double downKm,
      double[] steps) {
    double ratio = aspect % 1 < 0.01 ? aspect + 0.05 : aspect;
    double cells = Math.sqrt(areaKm2 * ratio) / alongKm;
    int[] best = {1, 1};
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 4; i++) {
      double length = i % 2 == 0 ? Math.ceil(cells) : Math.floor(cells);
      double wanted = (i < 2 ? Math.ceil(cells) : Math.floor(cells)) * alongKm / ratio / downKm;
      double width = i % 2 == 0 ? Math.ceil(wanted) : Math.floor(wanted);
      double misfit =
          Math.sqrt(Math.abs(length * alongKm * width * downKm - areaKm2))
              + Math.abs(length * alongKm / (width * downKm) - ratio) * alongKm;
      if (misfit < least) {
        least = misfit;
        best = new int[] {(int) width + 1, (int) length + 1};
      }
    }
    return sliding(
        mesh,
        best[0],
        best[1],
        stride(steps[0] == 0 ? 0 : best[0] * steps[1], mesh.rows() - best[0]),
        stride(best[1] * steps[0], mesh.columns() - best[1]));
  }

  /** The longest step up to the wanted one that ends at the far side. */
  private static int stride(double wanted, int room) {
    int stride = Math.max(1, (int) wanted);
    while (room % stride != 0) {
      stride--;
    }
    return stride;
  }

  /**
   * From each node, the columns that best match the length, and then the rows that best match the
   * area.
   */
  static Windows fitted(MeshSurface mesh, double areaKm2, double aspect) {
    Windows windows = new Windows();
    if (areaKm2 >= mesh.areaKm2()) {
      windows.add(mesh.whole());
      return windows;
    }
    BitSet spent = new BitSet();
    for (int row = 0;
        row < mesh.rows() - 1 && fitRow(mesh, row, areaKm2, aspect, spent, windows); ) {
      row++;
    }
    if (windows.size() == 0) {
      windows.add(mesh.whole());
    }
    return windows;
  }

  /** Whether lower rows may have room too. The columns where they have none are spent. */
  private static boolean fitRow(
      MeshSurface mesh, int row, double areaKm2, double aspect, BitSet spent, Windows windows) {
    double lengthKm = Math.sqrt(areaKm2 * aspect);
    int down = mesh.rows() - 1 - row;
    double[] passedKm = new double[mesh.columns()];
    for (int i = 1; i < passedKm.length; i++) {
      passedKm[i] = passedKm[i - 1] + mesh.cellLengthKm(row, i - 1);
    }
    for (int at = spent.nextClearBit(0); at < mesh.columns() - 1; at = spent.nextClearBit(at + 1)) {
      int column = at;
      int along = mesh.columns() - 1 - column;
      if (column > 0 && passedKm[column + along] - passedKm[column] < lengthKm) {
        break;
      }
      int length = nearest(along, cells -> passedKm[column + cells] - passedKm[column], lengthKm);
      IntToDoubleFunction byRows =
          cells -> mesh.areaKm2(new MeshSurface.Window(row, column, cells + 1, length + 1));
      int columns = length;
      if (byRows.applyAsDouble(down) < areaKm2 && row > 0) {
        spent.set(column);
      } else if (byRows.applyAsDouble(down) < areaKm2) {
        IntToDoubleFunction byColumns =
            cells -> mesh.areaKm2(new MeshSurface.Window(0, column, down + 1, cells + 1));
        if (byColumns.applyAsDouble(along) < areaKm2) {
          return false;
        }
        columns = nearest(along, byColumns, areaKm2);
      }
      windows.add(
          new MeshSurface.Window(row, column, nearest(down, byRows, areaKm2) + 1, columns + 1));
    }
    return true;
  }

  /** The count, from 1 to the most, at which a rising sum is nearest to a target. */
  private static int nearest(int most, IntToDoubleFunction sum, double target) {
    int low = 1;
    int high = most;
    while (low < high) {
      int middle = (low + high) / 2;
      if (sum.applyAsDouble(middle) + sum.applyAsDouble(middle + 1) < 2 * target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Those of a fine mesh's windows, which come row by row, that lie in the middles of equal strata
   * each way.
   */
  static Windows thinned(Windows all) {
    if (all.size() == 0) {
      return all;
    }
    int stride = Math.max(2, Math.min(all.get(0).rows(), all.get(0).columns()) / STEPS_A_SIDE);
    int[] starts =
        IntStream.rangeClosed(0, all.size())
            .filter(i -> i == 0 || i == all.size() || all.get(i).row() != all.get(i - 1).row())
            .toArray();
    Windows kept = new Windows();
    for (int row : middles(starts.length - 1, stride)) {
      for (int i : middles(starts[row + 1] - starts[row], stride)) {
        kept.add(all.get(starts[row] + i));
      }
    }
    return kept;
  }

  private static int[] middles(int count, int stride) {
    int strata = Math.max(1, (count - 2 + stride) / stride);
    return IntStream.range(0, strata)
        .map(i -> (int) Math.rint((i + 0.5) * (count - 1) / strata))
        .toArray();
  }
}
