package org.hazmap.geo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;

/**
 * Grids scattered depths, or depth contours, through a Delaunay triangulation. Triangles that only
 * bridge a bay in the data's outline are peeled off, so that no plate is made up there.
 */
public final class Triangulation {
  /** Contours get a vertex at least this often, so that triangles do not cut across them. */
  public static final double CONTOUR_STEP_DEG = 0.04;

  private static final double FINEST_STEP_DEG = 0.01;
  private static final double MOST_NODES = 4e6;

  /** An edge is a bridge when it is this many times longer than is usual for its kind. */
  private static final double BRIDGE = 4;

  private record Levels(double shallow, double deep) {
    static Levels of(QuadEdge edge) {
      double a = edge.orig().getZ();
      double b = edge.dest().getZ();
      return new Levels(Math.min(a, b), Math.max(a, b));
    }
  }

  private final Envelope box = new Envelope();
  private final double squeeze;

  /** The directed edges that have a triangle on their left, in a fixed order. */
  private final Set<QuadEdge> edges = new LinkedHashSet<>();

  private Triangulation(List<Coordinate> points) {
    points.forEach(box::expandToInclude);
    squeeze = Math.cos(Math.toRadians(box.centre().y));
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(points.stream().map(p -> new Coordinate(p.x * squeeze, p.y, p.z)).toList());
    builder.setTolerance(1e-7);
    QuadEdgeSubdivision mesh = builder.getSubdivision();
    mesh.visitTriangles(triangle -> edges.addAll(List.of(triangle)), false);
  }

  /** From points whose z is the depth. Nothing if they do not span an area. */
  public static Optional<Raster> ofPoints(List<Coordinate> points) {
    Triangulation mesh = new Triangulation(points);
    double limit = BRIDGE * quantile(mesh.edges, 0.75);
    mesh.peel(edge -> edge.getLength() > limit);
    return mesh.raster();
  }

  /** From lines whose vertices' z is the depth. Nothing if they do not span an area. */
  public static Optional<Raster> ofContours(List<Coordinate[]> contours) {
    List<Coordinate> points = new ArrayList<>();
    for (Coordinate[] line : contours) {
      points.add(line[0]);
      for (int i = 1; i < line.length; i++) {
        along(line[i - 1], line[i], CONTOUR_STEP_DEG, points::add);
      }
    }
    Triangulation mesh = new Triangulation(points);
    Map<Levels, Double> limits = new HashMap<>();
    mesh.edges.stream()
        .collect(Collectors.groupingBy(Levels::of))
        .forEach((levels, between) -> limits.put(levels, BRIDGE * quantile(between, 0.5)));
    mesh.peel(
        edge ->
            edge.getLength()
                > (edge.orig().getZ() == edge.dest().getZ()
                    ? 1.01 * CONTOUR_STEP_DEG
                    : limits.getOrDefault(Levels.of(edge), 0.0)));
    return mesh.raster();
  }

  /** Visits evenly spaced points after {@code from}, up to and including {@code to}. */
  private static void along(
      Coordinate from, Coordinate to, double step, Consumer<Coordinate> action) {
    int count = (int) Math.ceil(from.distance(to) / step);
    for (int i = 1; i <= count; i++) {
      double t = (double) i / count;
      action.accept(
          new Coordinate(
              from.x + t * (to.x - from.x),
              from.y + t * (to.y - from.y),
              from.z + t * (to.z - from.z)));
    }
  }

  private static double quantile(Collection<QuadEdge> some, double q) {
    return some.stream()
        .mapToDouble(QuadEdge::getLength)
        .sorted()
        .skip((long) (q * some.size()))
        .findFirst()
        .orElse(0);
  }

  private List<QuadEdge> rim() {
    return edges.stream().filter(edge -> !edges.contains(edge.sym())).toList();
  }

  private void peel(Predicate<QuadEdge> isBridge) {
    Deque<QuadEdge> rim = new ArrayDeque<>(rim());
    while (!rim.isEmpty()) {
      QuadEdge edge = rim.remove();
      if (edges.contains(edge) && isBridge.test(edge)) {
        for (QuadEdge side : List.of(edge, edge.lNext(), edge.lPrev())) {
          edges.remove(side);
          rim.add(side.sym());
        }
      }
    }
  }

  private Optional<Raster> raster() {
    if (edges.isEmpty()) {
      return Optional.empty();
    }
    double step =
        FINEST_STEP_DEG * Math.ceil(Math.sqrt(box.getArea() / MOST_NODES) / FINEST_STEP_DEG);
    Grid grid =
        new Grid(
            box.getMinX() - step / 2,
            box.getMaxY() + step / 2,
            step,
            step,
            (int) (box.getWidth() / step) + 2,
            (int) (box.getHeight() / step) + 2);
    Raster raster = new Raster(grid, new float[(int) grid.cells()]);
    Arrays.fill(raster.values(), Float.NaN);
    for (QuadEdge edge : edges) {
      // Each triangle once: from its least corner.
      Coordinate a = corner(edge);
      Coordinate b = corner(edge.lNext());
      Coordinate c = corner(edge.lPrev());
      if (a.compareTo(b) < 0 && a.compareTo(c) < 0) {
        paint(raster, a, b, c);
      }
    }
    // The cells that the outline passes through have a value too, even if their node is outside.
    for (QuadEdge edge : rim()) {
      along(
          corner(edge),
          corner(edge.sym()),
          step / 8,
          point -> {
            int index = grid.row(point.y) * grid.columns() + grid.column(point.x);
            if (Float.isNaN(raster.values()[index])) {
              raster.values()[index] = (float) point.z;
            }
          });
    }
    return Optional.of(raster);
  }

  private Coordinate corner(QuadEdge edge) {
    return new Coordinate(edge.orig().getX() / squeeze, edge.orig().getY(), edge.orig().getZ());
  }

  private static void paint(Raster raster, Coordinate a, Coordinate b, Coordinate c) {
    Grid grid = raster.grid();
    Envelope reach = new Envelope(a, b);
    reach.expandToInclude(c);
    double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    for (int row = grid.row(reach.getMaxY()); row <= grid.row(reach.getMinY()); row++) {
      for (int column = grid.column(reach.getMinX());
          column <= grid.column(reach.getMaxX());
          column++) {
        LonLat node = grid.centre(column, row);
        double u = ((node.lon() - a.x) * (c.y - a.y) - (c.x - a.x) * (node.lat() - a.y)) / area;
        double v = ((b.x - a.x) * (node.lat() - a.y) - (node.lon() - a.x) * (b.y - a.y)) / area;
        if (u > -1e-9 && v > -1e-9 && u + v < 1 + 1e-9) {
          raster.values()[row * grid.columns() + column] =
              (float) Math.max(0, a.z + u * (b.z - a.z) + v * (c.z - a.z));
        }
      }
    }
  }
}
