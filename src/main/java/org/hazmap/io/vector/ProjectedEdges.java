package org.hazmap.io.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Limits;
import org.hazmap.io.crs.Reprojection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * An edge is straight in its layer's own system, and so curved in longitude and latitude on WGS 84.
 * This gives the long ones enough vertices to keep their course when they are reprojected.
 */
public final class ProjectedEdges {
  /** A trace is kept coarse, since each piece of it becomes a plane. */
  private static final double TRACE_SAG_M = 5;

  /** Less than the checks take for rounding, so that zones meet even if they are in two layers. */
  private static final double OUTLINE_SAG_M = 0.01;

  /** No shorter edge bends by as much as either sag. */
  private static final double SHORTEST_M = 400;

  private static final int MOST_STEPS = 5000;

  private final Reprojection reprojection;
  private final String where;

  /** About a metre, in the layer's unit. */
  private final double metre;

  private long addedVertices;

  /** For each edge that bends, from its lesser end, the corners of polygons that lie on it. */
  private final Map<LineSegment, Set<Coordinate>> junctions = new HashMap<>();

  /** The shapes are all those of the layer, on its plane. */
  ProjectedEdges(List<Geometry> shapes, Reprojection reprojection, String where) {
    this.reprojection = reprojection;
    this.where = where;
    metre = reprojection.metre();
    // An edge takes its neighbours' corners too, so that both sides get the same vertices.
    STRtree bent = new STRtree();
    List<Geometry> polygons = shapes.stream().filter(Polygonal.class::isInstance).toList();
    for (Geometry polygon : polygons) {
      for (LineString ring : Shapes.lines(polygon.getBoundary())) {
        for (int i = 1; i < ring.getNumPoints(); i++) {
          LineSegment edge = edge(ring.getCoordinateN(i - 1), ring.getCoordinateN(i));
          if (steps(edge, OUTLINE_SAG_M) > 1
              && junctions.putIfAbsent(edge, new HashSet<>()) == null) {
            Envelope box = new Envelope(edge.p0, edge.p1);
            box.expandBy(OUTLINE_SAG_M * metre);
            bent.insert(box, edge);
          }
        }
      }
    }
    for (Geometry polygon : polygons) {
      for (Coordinate corner : polygon.getCoordinates()) {
        bent.query(new Envelope(corner), edge -> noteIfOn((LineSegment) edge, corner));
      }
    }
  }

  private void noteIfOn(LineSegment edge, Coordinate corner) {
    if (edge.distance(corner) <= OUTLINE_SAG_M * metre
        && Math.min(corner.distance(edge.p0), corner.distance(edge.p1))
            > 2 * OUTLINE_SAG_M * metre) {
      Objects.requireNonNull(junctions.get(edge)).add(flat(corner));
    }
  }

  /** A copy of a shape, still on the plane, with the vertices that it needs. */
  Geometry divided(Geometry shape) {
    return new GeometryEditor()
        .edit(
            shape,
            new GeometryEditor.CoordinateOperation() {
              @Override
              public Coordinate[] edit(Coordinate[] drawn, Geometry part) {
                List<Coordinate> all = new ArrayList<>();
                for (int i = 0; i < drawn.length; i++) {
                  if (i > 0) {
                    all.addAll(between(drawn[i - 1], drawn[i], sagM(shape)));
                  }
                  all.add(flat(drawn[i]));
                }
                return all.toArray(Coordinate[]::new);
              }
            });
  }

  /** How far from its course an edge of a shape may run. */
  public static double sagM(Geometry shape) {
    return shape.getDimension() == 2 ? OUTLINE_SAG_M : TRACE_SAG_M;
  }

  private static Coordinate flat(Coordinate vertex) {
    return new Coordinate(vertex.x, vertex.y);
  }

  private List<Coordinate> between(Coordinate from, Coordinate to, double sagM) {
    if (from.distance(to) < SHORTEST_M * metre) {
      return List.of();
    }
    LineSegment edge = edge(from, to);
    List<Coordinate> stops = new ArrayList<>(junctions.getOrDefault(edge, Set.of()));
    stops.sort(Comparator.comparingDouble(edge::projectionFactor));
    stops.add(edge.p1);
    List<Coordinate> added = new ArrayList<>();
    Coordinate last = edge.p0;
    for (Coordinate stop : stops) {
      LineSegment piece = new LineSegment(last, stop);
      int steps = steps(piece, sagM);
      addedVertices += steps;
      Limits.require(where, addedVertices, Limits.VERTICES, FileMessage.TOO_MANY_VERTICES);
      for (int step = 1; step < steps; step++) {
        added.add(piece.pointAlong((double) step / steps));
      }
      added.add(stop.copy());
      last = stop;
    }
    added.remove(added.size() - 1);
    if (!edge.p0.equals2D(from)) {
      Collections.reverse(added);
    }
    return added;
  }

  private static LineSegment edge(Coordinate from, Coordinate to) {
    return from.compareTo(to) <= 0
        ? new LineSegment(flat(from), flat(to))
        : new LineSegment(flat(to), flat(from));
  }

  /** The sag falls with the square of the length. */
  private int steps(LineSegment edge, double sagM) {
    if (!(edge.getLength() >= SHORTEST_M * metre)) {
      return 1;
    }
    // Either half may bend more than the whole, which can be an S.
    LonLat[] places = new LonLat[5];
    for (int i = 0; i < places.length; i++) {
      Coordinate point = edge.pointAlong(i / 4.0);
      places[i] = reprojection.place(point.x, point.y);
    }
    double sagDeg =
        4
            * Math.max(
                sagDeg(places[0], places[1], places[2]), sagDeg(places[2], places[3], places[4]));
    // A vertex that cannot be placed gives no steps, and is reported later with its feature.
    return (int)
        Math.min(MOST_STEPS, Math.ceil(Math.sqrt(1000 * sagDeg * Sphere.KM_PER_DEG / sagM)));
  }

  private static double sagDeg(LonLat from, LonLat middle, LonLat to) {
    double shrink = Math.cos(Math.toRadians(middle.lat()));
    return new LineSegment(from.lon() * shrink, from.lat(), to.lon() * shrink, to.lat())
        .distance(new Coordinate(middle.lon() * shrink, middle.lat()));
  }
}
