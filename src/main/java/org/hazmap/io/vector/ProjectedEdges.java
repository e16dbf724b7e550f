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
import java.util.function.Supplier;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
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
 * An edge of a projected layer is straight on that plane, and so curved in longitude and latitude.
 * This gives the long ones enough vertices to keep their course when they are reprojected.
 */
final class ProjectedEdges {
  private static final double SAG_KM = 0.005;

  /** In the layer's unit, metres or feet. No shorter edge bends by as much as the sag. */
  private static final double SHORTEST = 2000;

  private static final double ON_EDGE = 0.01;
  private static final int MOST_STEPS = 200;

  private final Reprojection reprojection;
  private final Supplier<String> where;

  /** For each edge that bends, from its lesser end, the corners of polygons that lie on it. */
  private final Map<LineSegment, Set<Coordinate>> junctions = new HashMap<>();

  /** The shapes are all those of the layer, on its plane. */
  ProjectedEdges(List<Geometry> shapes, Reprojection reprojection, Supplier<String> where) {
    this.reprojection = reprojection;
    this.where = where;
    // An edge takes its neighbours' corners too, so that both sides get the same vertices.
    STRtree bent = new STRtree();
    List<Geometry> polygons = shapes.stream().filter(Polygonal.class::isInstance).toList();
    for (Geometry polygon : polygons) {
      for (LineString ring : Shapes.lines(polygon.getBoundary())) {
        for (int i = 1; i < ring.getNumPoints(); i++) {
          LineSegment edge = edge(ring.getCoordinateN(i - 1), ring.getCoordinateN(i));
          if (steps(edge) > 1 && junctions.putIfAbsent(edge, new HashSet<>()) == null) {
            Envelope box = new Envelope(edge.p0, edge.p1);
            box.expandBy(ON_EDGE);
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
    if (edge.distance(corner) <= ON_EDGE
        && Math.min(corner.distance(edge.p0), corner.distance(edge.p1)) > 2 * ON_EDGE) {
      Objects.requireNonNull(junctions.get(edge)).add(corner.copy());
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
                    all.addAll(between(drawn[i - 1], drawn[i]));
                  }
                  all.add(drawn[i].copy());
                }
                return all.toArray(Coordinate[]::new);
              }
            });
  }

  private List<Coordinate> between(Coordinate from, Coordinate to) {
    if (from.distance(to) < SHORTEST) {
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
      int steps = steps(piece);
      for (int step = 1; step < steps; step++) {
        Coordinate vertex = piece.pointAlong((double) step / steps);
        vertex.setZ(last.getZ() + (stop.getZ() - last.getZ()) * step / steps);
        added.add(vertex);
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
        ? new LineSegment(from.copy(), to.copy())
        : new LineSegment(to.copy(), from.copy());
  }

  /** The sag falls with the square of the length. */
  private int steps(LineSegment edge) {
    if (!(edge.getLength() >= SHORTEST)) {
      return 1;
    }
    try {
      Coordinate middle = placed(edge.midPoint());
      double shrink = Math.cos(Math.toRadians(middle.y));
      Coordinate from = placed(edge.p0);
      Coordinate to = placed(edge.p1);
      double sagDeg =
          new LineSegment(from.x * shrink, from.y, to.x * shrink, to.y)
              .distance(new Coordinate(middle.x * shrink, middle.y));
      return (int) Math.min(MOST_STEPS, Math.ceil(Math.sqrt(sagDeg * Sphere.KM_PER_DEG / SAG_KM)));
    } catch (InputException e) {
      // A vertex that cannot be placed is reported later, with its feature.
      return 1;
    }
  }

  private Coordinate placed(Coordinate vertex) {
    Coordinate place = vertex.copy();
    reprojection.move(place, where);
    return place;
  }
}
