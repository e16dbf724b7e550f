package org.hazmap.io.copy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.ProjectedEdges;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Takes a changed shape from lon and lat back to how its layer is drawn: in its own system, on the
 * very vertices that it has, without those added to follow long edges, and with Z and M.
 */
final class DrawnShapes {
  /** More than a repair's rounding and the way there and back come to. */
  private static final double SAME_VERTEX_M = 0.001;

  private final Optional<Reprojection> system;
  private final double metre;
  private final STRtree vertices = new STRtree();

  DrawnShapes(Layer layer) {
    system = layer.origin().system();
    metre = system.map(Reprojection::metre).orElse(1e-3 / Sphere.KM_PER_DEG);
    layer.features().stream()
        .map(Feature::drawn)
        .filter(Objects::nonNull)
        .flatMap(shape -> Arrays.stream(shape.getCoordinates()))
        .forEach(vertex -> vertices.insert(new Envelope(vertex), vertex));
  }

  /** Every vertex is a {@link CoordinateXYZM}, with NaN for what the original has not. */
  Geometry restored(Geometry changed, Geometry original) {
    Geometry all = edited(changed, part -> Arrays.stream(part).map(this::inSystem).toList());
    // Two outlines that follow one edge differ by up to its sag each.
    double straight =
        system.isEmpty() ? SAME_VERTEX_M * metre : 2 * ProjectedEdges.sagM(changed) * metre;
    Geometry lean = edited(all, part -> withoutAdded(part, straight));
    STRtree edges = edges(original);
    Geometry shape =
        edited(
            lean.isValid() || !all.isValid() ? lean : all,
            part -> Arrays.stream(part).map(vertex -> raised(vertex, edges)).toList());
    if (original instanceof MultiPolygon && shape instanceof Polygon polygon) {
      return Shapes.FACTORY.createMultiPolygon(new Polygon[] {polygon});
    }
    return original instanceof MultiLineString && shape instanceof LineString line
        ? Shapes.FACTORY.createMultiLineString(new LineString[] {line})
        : shape;
  }

  private static Geometry edited(Geometry shape, Function<Coordinate[], List<Coordinate>> edit) {
    return new GeometryEditor()
        .edit(
            shape,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] part, Geometry whole) {
                return edit.apply(part).toArray(Coordinate[]::new);
              }
            });
  }

  private Coordinate inSystem(Coordinate place) {
    Coordinate point = system.map(way -> way.point(new LonLat(place.x, place.y))).orElse(place);
    Coordinate known = drawnAt(point).orElse(point);
    return new Coordinate(known.x, known.y);
  }

  private Optional<Coordinate> drawnAt(Coordinate point) {
    Envelope near = new Envelope(point);
    near.expandBy(SAME_VERTEX_M * metre);
    List<?> found = vertices.query(near);
    return found.stream()
        .map(Coordinate.class::cast)
        .min(Comparator.comparingDouble(point::distance));
  }

  /** Between two vertices that were drawn, only corners are kept. */
  private List<Coordinate> withoutAdded(Coordinate[] part, double straight) {
    List<Coordinate> path = new ArrayList<>(Arrays.asList(part));
    boolean ring = part.length > 3 && part[0].equals2D(part[part.length - 1]);
    if (ring && drawnAt(part[0]).isEmpty()) {
      path.remove(0);
      Collections.rotate(
          path,
          -IntStream.range(0, path.size())
              .filter(i -> drawnAt(path.get(i)).isPresent())
              .findFirst()
              .orElse(0));
      path.add(path.get(0));
    }
    List<Coordinate> kept = new ArrayList<>(path.subList(0, 1));
    for (int from = 0, to = 1; to < path.size(); to++) {
      if (to == path.size() - 1 || drawnAt(path.get(to)).isPresent()) {
        LineString stretch =
            Shapes.FACTORY.createLineString(path.subList(from, to + 1).toArray(Coordinate[]::new));
        Arrays.stream(DouglasPeuckerSimplifier.simplify(stretch, straight).getCoordinates())
            .skip(1)
            .forEach(kept::add);
        from = to;
      }
    }
    return kept.size() < (ring ? 4 : 2) ? path : kept;
  }

  private static STRtree edges(Geometry original) {
    STRtree edges = new STRtree();
    for (LineString line :
        Shapes.lines(original instanceof Lineal ? original : original.getBoundary())) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment edge = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        edges.insert(new Envelope(edge.p0, edge.p1), edge);
      }
    }
    return edges;
  }

  /** A vertex takes its Z and M from the nearest point of the original's edges. */
  private static Coordinate raised(Coordinate vertex, STRtree edges) {
    LineSegment edge =
        (LineSegment)
            edges.nearestNeighbour(
                new Envelope(vertex),
                new LineSegment(vertex, vertex),
                (a, b) -> ((LineSegment) a.getItem()).distance((LineSegment) b.getItem()));
    double share = edge.segmentFraction(vertex);
    return new CoordinateXYZM(
        vertex.x,
        vertex.y,
        between(edge.p0.getZ(), edge.p1.getZ(), share),
        between(edge.p0.getM(), edge.p1.getM(), share));
  }

  private static double between(double from, double to, double share) {
    return share == 1 ? to : share > 0 ? from + share * (to - from) : from;
  }
}
