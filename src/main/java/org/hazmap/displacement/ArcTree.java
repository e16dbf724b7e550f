package org.hazmap.displacement;

import java.util.List;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Nested balls around runs of consecutive arcs, to find the nearest arc without trying each. */
final class ArcTree {
  private static final int LEAF_ARCS = 4;
  private static final double ROUNDING = 1e-12;

  private final List<Arc> arcs;
  private final int from;
  private final int to;
  private final Vec3 centre;
  private final double radius;
  private final @Nullable ArcTree first;
  private final @Nullable ArcTree second;

  /** The best arc so far. Of equally near arcs the first wins, in whatever order they are tried. */
  private static final class Search {
    private int arc;
    private double chord = Double.POSITIVE_INFINITY;
  }

  /** A tree that is not split tries every arc. */
  ArcTree(List<Arc> arcs, boolean split) {
    this(arcs, 0, arcs.size(), split);
  }

  private ArcTree(List<Arc> arcs, int from, int to, boolean split) {
    this.arcs = arcs;
    this.from = from;
    this.to = to;
    Vec3 sum = arcs.get(from).start().plus(arcs.get(to - 1).end());
    centre = sum.times(1 / sum.length());
    double farthest = 0;
    for (Arc arc : arcs.subList(from, to)) {
      farthest = Math.max(farthest, arc.start().minus(centre).length());
      farthest = Math.max(farthest, arc.end().minus(centre).length());
    }
    radius = farthest + ROUNDING;
    boolean leaf = !split || to - from <= LEAF_ARCS;
    int middle = (from + to) / 2;
    first = leaf ? null : new ArcTree(arcs, from, middle, true);
    second = leaf ? null : new ArcTree(arcs, middle, to, true);
  }

  /** The box around all the arcs and a margin, as seen from above the pole of the unit sphere. */
  Envelope shadow(double marginKm) {
    Envelope box = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
    box.expandBy(radius + marginKm / Sphere.RADIUS_KM);
    return box;
  }

  /** The index of the arc nearest to a place. */
  int nearest(Vec3 place) {
    Search search = new Search();
    visit(place, search);
    return search.arc;
  }

  private void visit(Vec3 place, Search search) {
    if (first == null || second == null) {
      for (int arc = from; arc < to; arc++) {
        double chord = arcs.get(arc).chordTo(place);
        if (chord < search.chord || (chord == search.chord && arc < search.arc)) {
          search.arc = arc;
          search.chord = chord;
        }
      }
      return;
    }
    double toFirst = place.minus(first.centre).length() - first.radius;
    double toSecond = place.minus(second.centre).length() - second.radius;
    if (Math.min(toFirst, toSecond) <= search.chord) {
      (toFirst <= toSecond ? first : second).visit(place, search);
    }
    if (Math.max(toFirst, toSecond) <= search.chord) {
      (toFirst <= toSecond ? second : first).visit(place, search);
    }
  }
}
