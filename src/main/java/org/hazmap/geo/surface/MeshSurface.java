package org.hazmap.geo.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A curved surface as rows of nodes, from the top down, which dips to the right of its rows. Any
 * {@link Window} of it can break alone. A ragged surface lacks some nodes.
 */
public final class MeshSurface implements Surface {
  private final @Nullable Vec3[] nodes;
  private final int rows;
  private final int columns;
  private final Rules rules;
  private final Ball ball;
  private final double[] depthsKm;
  private final @Nullable LonLat[] places;
  private final double[] cellLengthsKm;
  private final double[] cellAreasKm2;
  private final CellSums areas;
  private final CellSums level;
  private final CellSums upright;
  private final CellSums widths;
  private final CellSums spans;

  /** Some rows and columns of nodes, at least two of each. */
  public record Window(int row, int column, int rows, int columns) {}

  /**
   * How it is measured.
   *
   * @param nodesOnly whether Rrup is to the nearest node, and not to the cells between them
   * @param outlineKm Rjb is to the nearest node where that is this far or more
   * @param dipByColumns whether the dip is that of the columns, and not of the cells
   */
  public record Rules(boolean nodesOnly, double outlineKm, boolean dipByColumns) {
    public static final Rules TRUE_SURFACE = new Rules(false, Double.POSITIVE_INFINITY, false);
  }

  /** Sums over the cells of any window, from those over the windows that start at the corner. */
  private final class CellSums {
    private final double[] sums = new double[rows * columns];

    /** The cells must come row by row. */
    void put(int row, int column, double value) {
      int at = (row + 1) * columns + column + 1;
      sums[at] = value + sums[at - 1] + sums[at - columns] - sums[at - columns - 1];
    }

    double of(Window window) {
      int first = window.row() * columns + window.column();
      int right = window.columns() - 1;
      int below = (window.rows() - 1) * columns;
      return sums[first + below + right] - sums[first + below] - sums[first + right] + sums[first];
    }
  }

  /** The nodes are by rows. */
  public MeshSurface(@Nullable Vec3[] nodes, int columns, Rules rules) {
    this.nodes = nodes;
    this.columns = columns;
    this.rules = rules;
    rows = nodes.length / columns;
    ball = Ball.about(Arrays.stream(nodes).filter(Objects::nonNull).toList());
    depthsKm =
        Arrays.stream(nodes)
            .mapToDouble(at -> at == null ? Double.NaN : Globe.depthKm(at))
            .toArray();
    places = new LonLat[nodes.length];
    cellLengthsKm = new double[nodes.length];
    cellAreasKm2 = new double[nodes.length];
    areas = new CellSums();
    level = new CellSums();
    upright = new CellSums();
    widths = new CellSums();
    spans = new CellSums();
    for (int row = 0; row < rows - 1; row++) {
      for (int column = 0; column < columns - 1; column++) {
        measureCell(row, column);
      }
    }
  }

  private void measureCell(int row, int column) {
    int at = row * columns + column;
    Vec3 a = nodes[at];
    Vec3 b = nodes[at + 1];
    Vec3 c = nodes[at + columns];
    Vec3 d = nodes[at + columns + 1];
    double cosines = 0;
    double sines = 0;
    double widthKm = 0;
    if (a != null && b != null && c != null && d != null) {
      for (List<Vec3> half : List.of(List.of(a, b, c), List.of(d, c, b))) {
        Vec3 along = half.get(1).minus(half.get(0));
        Vec3 down = half.get(2).minus(half.get(0));
        Vec3 up = Globe.unit(half.get(0));
        Vec3 area = down.cross(along).times(0.5);
        double km2 = area.length();
        cellAreasKm2[at] += km2;
        cellLengthsKm[at] += km2 * along.length();
        widthKm += km2 * down.length();
        double perKm = km2 / Math.max(1e-12, down.length());
        cosines += rules.dipByColumns() ? perKm * down.cross(up).length() : area.dot(up);
        sines += rules.dipByColumns() ? perKm * Math.abs(down.dot(up)) : area.cross(up).length();
      }
      cellLengthsKm[at] /= Math.max(1e-12, cellAreasKm2[at]);
      widthKm /= Math.max(1e-12, cellAreasKm2[at]);
    }
    areas.put(row, column, cellAreasKm2[at]);
    level.put(row, column, cosines);
    upright.put(row, column, sines);
    widths.put(row, column, widthKm);
    spans.put(row, column, cellAreasKm2[at] > 0 ? 1 : 0);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  Rules rules() {
    return rules;
  }

  public Window whole() {
    return new Window(0, 0, rows, columns);
  }

  @Nullable Vec3 node(int index) {
    return nodes[index];
  }

  double depthKm(int index) {
    return depthsKm[index];
  }

  /** A node of a window that lacks none, counted from its corner. */
  public Vec3 node(Window window, int row, int column) {
    return Objects.requireNonNull(nodes[(window.row() + row) * columns + window.column() + column]);
  }

  /** The place of a node in the middle of such a window. Threads may race to find the same. */
  public LonLat place(Window window) {
    int at = (window.row() + window.rows() / 2) * columns + window.column() + window.columns() / 2;
    LonLat place = places[at];
    if (place == null) {
      place = Objects.requireNonNull(nodes[at]).place();
      places[at] = place;
    }
    return place;
  }

  /** Along the strike, of the cell below and after a node. */
  public double cellLengthKm(int row, int column) {
    return cellLengthsKm[row * columns + column];
  }

  public double meanCellWidthKm() {
    return widths.of(whole()) / spans.of(whole());
  }

  public double areaKm2(Window window) {
    return areas.of(window);
  }

  /** Whether a window lacks no node. */
  public boolean holds(Window window) {
    return spans.of(window) == (window.rows() - 1) * (window.columns() - 1);
  }

  public Dimensions dimensions(Window window) {
    double topKm = Double.POSITIVE_INFINITY;
    int first = window.row() * columns + window.column();
    for (int i = first; i < first + window.columns(); i++) {
      topKm = depthsKm[i] < topKm ? depthsKm[i] : topKm;
    }
    return new Dimensions(
        topKm,
        Math.toDegrees(Math.atan2(upright.of(window), Math.abs(level.of(window)))),
        widths.of(window) / (window.columns() - 1));
  }

  /**
   * The middle of the one, two or four nodes in the middle; if one is lacking, the node nearest the
   * centre.
   */
  public Vec3 middle(Window window) {
    Vec3 sum = new Vec3(0, 0, 0);
    double depthKm = 0;
    for (int i = 0; i < 4; i++) {
      int row = window.row() + (window.rows() - i / 2) / 2;
      int at = row * columns + window.column() + (window.columns() - i % 2) / 2;
      Vec3 node = nodes[at];
      if (node == null) {
        return Arrays.stream(nodes)
            .filter(Objects::nonNull)
            .min(Comparator.comparingDouble(one -> one.minus(ball.centre()).length()))
            .orElseThrow();
      }
      sum = sum.plus(node);
      depthKm += depthsKm[at] / 4;
    }
    return Globe.below(sum, depthKm);
  }

  @Override
  public MeshSight from(Standpoint site) {
    return new MeshSight(this, site);
  }

  @Override
  public Dimensions dimensions() {
    return dimensions(whole());
  }

  @Override
  public double areaKm2() {
    return areaKm2(whole());
  }

  @Override
  public Vec3 middle() {
    return middle(whole());
  }

  @Override
  public Ball ball() {
    return ball;
  }

  @Override
  public List<List<Vec3>> topEdges() {
    return List.of(Arrays.stream(nodes, 0, columns).filter(Objects::nonNull).toList());
  }
}
