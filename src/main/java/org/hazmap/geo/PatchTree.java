package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;

/** Nested boxes round the patches of a surface, to find the nearest patch to a site. */
final class PatchTree {
  private static final int LEAF = 4;
  private static final double POINT_ROUNDING_KM = 1e-3;

  /** In an order in which the halves of every node's range lie apart. */
  private final Patch[] patches;

  /** For node n, whose children are 2n and 2n + 1: west, east, south, north and least depth. */
  private final double[] boxes;

  private static final int SIDES = 5;

  PatchTree(Patch[] all) {
    Vec3[] centres = Arrays.stream(all).map(Patch::centre).toArray(Vec3[]::new);
    int[] order = IntStream.range(0, all.length).toArray();
    boxes = new double[SIDES * 4 * Integer.highestOneBit(all.length / LEAF + 1)];
    build(1, 0, all.length, order, centres, all);
    patches = Arrays.stream(order).mapToObj(i -> all[i]).toArray(Patch[]::new);
  }

  private void build(int node, int from, int to, int[] order, Vec3[] centres, Patch[] all) {
    Envelope box = new Envelope();
    double topKm = Double.POSITIVE_INFINITY;
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        for (Vec3 corner : all[order[i]].corners()) {
          box.expandToInclude(corner.x(), corner.y());
          topKm = Math.min(topKm, Math.max(0, corner.z()));
        }
      }
    } else {
      sortAlongLongerSide(from, to, order, centres);
      build(2 * node, from, (from + to) / 2, order, centres, all);
      build(2 * node + 1, (from + to) / 2, to, order, centres, all);
      for (int at = 2 * node * SIDES; at < (2 * node + 2) * SIDES; at += SIDES) {
        box.expandToInclude(new Envelope(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]));
        topKm = Math.min(topKm, boxes[at + 4]);
      }
    }
    System.arraycopy(
        new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY(), topKm},
        0,
        boxes,
        node * SIDES,
        SIDES);
  }

  private static void sortAlongLongerSide(int from, int to, int[] order, Vec3[] centres) {
    Envelope box = new Envelope();
    for (int i = from; i < to; i++) {
      box.expandToInclude(centres[order[i]].x(), centres[order[i]].y());
    }
    // The place in metres above the index, so that plain longs can be sorted.
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      Vec3 centre = centres[order[i]];
      keys[i - from] =
          ((long) (1000 * (box.getWidth() > box.getHeight() ? centre.x() : centre.y()))
                  << Integer.SIZE)
              + order[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
  }

  /** The squared shortest distance from a site, given that it is no more than some. */
  double squaredKm(double xKm, double yKm, double mostKm2) {
    return search(1, 0, patches.length, xKm, yKm, mostKm2);
  }

  private double search(int node, int from, int to, double xKm, double yKm, double bestKm2) {
    double least = bestKm2;
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        double squaredKm = patches[i].squaredKm(xKm, yKm);
        least = squaredKm < least ? squaredKm : least;
      }
      return least;
    }
    int middle = (from + to) / 2;
    double first = toBox(2 * node, xKm, yKm);
    double second = toBox(2 * node + 1, xKm, yKm);
    if (second < first) {
      least = second < least ? search(2 * node + 1, middle, to, xKm, yKm, least) : least;
      return first < least ? search(2 * node, from, middle, xKm, yKm, least) : least;
    }
    least = first < least ? search(2 * node, from, middle, xKm, yKm, least) : least;
    return second < least ? search(2 * node + 1, middle, to, xKm, yKm, least) : least;
  }

  /**
   * The squared distances from many sites, where the patches are points. A point can be the nearest
   * to some site only if their bisector with the middle's nearest point cuts the sites' circle, and
   * few do.
   */
  void squaredKmToPoints(double[] xKm, double[] yKm, double[] bySite) {
    Envelope box = new Envelope();
    for (int i = 0; i < xKm.length; i++) {
      box.expandToInclude(xKm[i], yKm[i]);
    }
    Vec3 middle = new Vec3(box.centre().x, box.centre().y, 0);
    double radiusKm = box.getDiameter() / 2;
    double mostKm =
        Math.sqrt(squaredKm(middle.x(), middle.y(), Double.POSITIVE_INFINITY))
            + 2 * radiusKm
            + POINT_ROUNDING_KM;
    List<Vec3> near = new ArrayList<>();
    collect(1, 0, patches.length, middle, mostKm * mostKm, near);
    Vec3 nearest = near.get(0);
    for (Vec3 offset : near) {
      nearest = offset.dot(offset) < nearest.dot(nearest) ? offset : nearest;
    }
    Arrays.fill(bySite, 0, xKm.length, Double.POSITIVE_INFINITY);
    for (Vec3 offset : near) {
      double east = offset.x() - nearest.x();
      double north = offset.y() - nearest.y();
      if (offset.dot(offset) - nearest.dot(nearest)
          <= 2 * radiusKm * Math.sqrt(east * east + north * north)) {
        keepNearer(offset.plus(middle), xKm, yKm, bySite);
      }
    }
  }

  private static void keepNearer(Vec3 point, double[] xKm, double[] yKm, double[] bySite) {
    double x = point.x();
    double y = point.y();
    double depthKm2 = point.z() * point.z();
    for (int i = 0; i < xKm.length; i++) {
      bySite[i] =
          Math.min(bySite[i], (xKm[i] - x) * (xKm[i] - x) + (yKm[i] - y) * (yKm[i] - y) + depthKm2);
    }
  }

  /** Adds the offsets from a place of the points in the boxes within a distance of it. */
  private void collect(int node, int from, int to, Vec3 place, double mostKm2, List<Vec3> offsets) {
    if (toBox(node, place.x(), place.y()) > mostKm2) {
      return;
    }
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        offsets.add(patches[i].corner().minus(place));
      }
    } else {
      collect(2 * node, from, (from + to) / 2, place, mostKm2, offsets);
      collect(2 * node + 1, (from + to) / 2, to, place, mostKm2, offsets);
    }
  }

  private double toBox(int node, double xKm, double yKm) {
    int at = node * SIDES;
    double x = xKm < boxes[at] ? boxes[at] - xKm : xKm > boxes[at + 1] ? xKm - boxes[at + 1] : 0;
    double y =
        yKm < boxes[at + 2] ? boxes[at + 2] - yKm : yKm > boxes[at + 3] ? yKm - boxes[at + 3] : 0;
    return x * x + y * y + boxes[at + 4] * boxes[at + 4];
  }
}
