package org.hazmap.geo.surface;

import java.util.Arrays;
import java.util.Objects;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.Patch;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The distances from one site to any window of a mesh. Each node and cell is measured once, and a
 * window then takes the least of its own. For the use of one thread.
 */
public final class MeshSight implements Surface.Sight {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** From this many of its own sizes away, a cell is within 0.1% as far as its nearest corner. */
  private static final double NEAR_CELLS = 12;

  private final MeshSurface mesh;
  private final Standpoint site;
  private final int columns;
  private final int size;
  private final @Nullable Vec3[] flat;
  private final RangeMinima inSpace;
  private MeshSurface.Window window;
  private @Nullable LocalFrame frame;
  private @Nullable RangeMinima nodesInPlan;
  private @Nullable RangeMinima cellsInPlan;
  private @Nullable RangeMinima edges;

  MeshSight(MeshSurface mesh, Standpoint site) {
    this.mesh = mesh;
    this.site = site;
    columns = mesh.columns();
    size = mesh.rows() * columns;
    flat = new Vec3[size];
    window = mesh.whole();
    double[] km2 = new double[size];
    for (int i = 0; i < size; i++) {
      Vec3 node = mesh.node(i);
      km2[i] = node == null ? NONE : squared(node.minus(site.position()));
    }
    inSpace = new RangeMinima(mesh.rules().nodesOnly() ? km2 : cells(km2, true), columns);
  }

  /** Makes the distances those to a window. */
  public void select(MeshSurface.Window part) {
    window = part;
  }

  private static double squared(Vec3 vector) {
    return vector.dot(vector);
  }

  /** A node in km east and north of the site, and down from it. */
  private Vec3 flat(int index) {
    Vec3 known = flat[index];
    if (known == null) {
      frame = frame == null ? new LocalFrame(site.unit().place(), site.unit()) : frame;
      Vec3 plan = frame.project(Globe.unit(Objects.requireNonNull(mesh.node(index))));
      known = new Vec3(plan.x(), plan.y(), mesh.depthKm(index) - Globe.depthKm(site.position()));
      flat[index] = known;
    }
    return known;
  }

  /** The squared distance to the cell below and after each node, from those to the nodes. */
  private double[] cells(double[] km2, boolean withDepth) {
    double[] cells = new double[size];
    for (int i = 0; i < size - columns - 1; i++) {
      int j = i + columns;
      cells[i] = Math.min(Math.min(km2[i], km2[i + 1]), Math.min(km2[j], km2[j + 1]));
      Vec3 first = mesh.node(i);
      Vec3 last = mesh.node(j + 1);
      if (first == null || last == null || km2[i + 1] + km2[j] == NONE || (i + 1) % columns == 0) {
        continue;
      }
      if (cells[i] < NEAR_CELLS * NEAR_CELLS * squared(first.minus(last))) {
        cells[i] =
            withDepth
                ? Math.min(inSpace(i, i + 1, j), inSpace(j + 1, j, i + 1))
                : Math.min(inPlan(i, i + 1, j), inPlan(j + 1, j, i + 1));
      }
    }
    return cells;
  }

  private double inSpace(int a, int b, int c) {
    return Patch.triangle(flat(a), flat(b), flat(c)).squaredKm(0, 0);
  }

  private double inPlan(int first, int second, int third) {
    Vec3 a = flat(first);
    Vec3 b = flat(second);
    Vec3 c = flat(third);
    double turn = turn(a, b);
    return turn * turn(b, c) > 0 && turn * turn(c, a) > 0 && Math.abs(turn) > 1e-9
        ? 0
        : Math.min(toSegment(a, b), Math.min(toSegment(b, c), toSegment(c, a)));
  }

  /** Negative if the site is to the right of the way from one point to the next. */
  private static double turn(Vec3 from, Vec3 to) {
    return from.x() * to.y() - from.y() * to.x();
  }

  /** The squared distance in plan to the part of a line between two fractions of a segment. */
  private static double toLine(Vec3 from, Vec3 to, double least, double most) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double t = -(from.x() * dx + from.y() * dy) / (dx * dx + dy * dy + 1e-18);
    t = t < least ? least : t > most ? most : t;
    double x = from.x() + t * dx;
    double y = from.y() + t * dy;
    return x * x + y * y;
  }

  private static double toSegment(Vec3 from, Vec3 to) {
    return toLine(from, to, 0, 1);
  }

  private double leastKm(RangeMinima table, boolean ofCells) {
    int fewer = ofCells ? 1 : 0;
    return Math.sqrt(
        table.least(
            window.row(), window.column(), window.rows() - fewer, window.columns() - fewer));
  }

  @Override
  public double rrupKm() {
    return leastKm(inSpace, !mesh.rules().nodesOnly());
  }

  @Override
  public double rjbKm() {
    nodesInPlan = nodesInPlan == null ? new RangeMinima(planKm2(), columns) : nodesInPlan;
    double km = leastKm(nodesInPlan, false);
    if (km >= mesh.rules().outlineKm()) {
      return km;
    }
    cellsInPlan =
        cellsInPlan == null ? new RangeMinima(cells(planKm2(), false), columns) : cellsInPlan;
    return leastKm(cellsInPlan, true);
  }

  private double[] planKm2() {
    double[] km2 = new double[size];
    for (int i = 0; i < size; i++) {
      Vec3 node = mesh.node(i);
      km2[i] =
          node == null
              ? NONE
              : Sphere.squaredKmOfChord(
                  squared(node.times(1 / (Sphere.RADIUS_KM - mesh.depthKm(i))).minus(site.unit())));
    }
    return km2;
  }

  /** The first node of the window's top edge, or with a step of −1 its last. */
  private int endOfTop(int step) {
    int at = window.row() * columns + window.column() + (step > 0 ? 0 : window.columns() - 1);
    while (mesh.node(at) == null) {
      at += step;
    }
    return at;
  }

  /** To the nearest piece of the top edge, whose first and last pieces go on without end. */
  @Override
  public double rxKm() {
    int first = endOfTop(1);
    int last = endOfTop(-1);
    double least =
        Math.min(toEdge(first, -NONE, last == first + 1 ? NONE : 1), toEdge(last - 1, 0, NONE));
    if (last - first > 2) {
      if (edges == null) {
        double[] pieces = new double[size];
        Arrays.setAll(pieces, i -> (i + 1) % columns == 0 ? NONE : toEdge(i, 0, 1));
        edges = new RangeMinima(pieces, size);
      }
      least = Math.min(least, edges.least(0, first + 1, 1, last - first - 2));
    }
    return (Double.doubleToRawLongBits(least) & 1) == 0 ? Math.sqrt(least) : -Math.sqrt(least);
  }

  /**
   * The squared distance, whose last bit is set on the footwall so that a minimum keeps its side.
   */
  private double toEdge(int index, double least, double most) {
    if (mesh.node(index) == null || mesh.node(index + 1) == null) {
      return NONE;
    }
    Vec3 from = flat(index);
    Vec3 to = flat(index + 1);
    long bits = Double.doubleToRawLongBits(toLine(from, to, least, most));
    return Double.longBitsToDouble(turn(from, to) > 0 ? bits | 1 : bits & ~1L);
  }

  @Override
  public double ry0Km() {
    Vec3 from = flat(endOfTop(1));
    Vec3 to = flat(endOfTop(-1));
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    return Globe.outsideKm(from.x() * dx + from.y() * dy, to.x() * dx + to.y() * dy)
        / Math.sqrt(dx * dx + dy * dy + 1e-18);
  }
}
