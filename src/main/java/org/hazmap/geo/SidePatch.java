package org.hazmap.geo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A patch beside a fault's trunk, and the distances along the trunk that it lies between.
 *
 * @param ownShare the part of it at depths that no other patch covers there, which adds width
 */
record SidePatch(Patch patch, double fromKm, double toKm, double ownShare) {

  /** Places patches beside those of a trunk, which lie end to end. */
  static List<SidePatch> along(List<Patch> trunk, List<Patch> beside) {
    if (beside.isEmpty()) {
      return List.of();
    }
    List<SidePatch> placed = new ArrayList<>();
    double km = 0;
    for (Patch patch : trunk) {
      placed.add(new SidePatch(patch, km, km + patch.lengthKm(), 1));
      km += patch.lengthKm();
    }
    List<SidePatch> line = List.copyOf(placed);
    for (Patch patch : beside) {
      double firstKm = alongKm(line, patch.corners().get(0));
      double lastKm = alongKm(line, patch.corners().get(1));
      double fromKm = Math.min(firstKm, lastKm);
      SidePatch whole =
          new SidePatch(
              firstKm <= lastKm ? patch : patch.part(1, 0, 0, 1),
              fromKm,
              Math.max(fromKm + 1e-6, Math.max(firstKm, lastKm)),
              1);
      double covered = placed.stream().mapToDouble(whole::shareCoveredBy).sum();
      placed.add(new SidePatch(whole.patch, whole.fromKm, whole.toKm, Math.max(0, 1 - covered)));
    }
    return List.copyOf(placed.subList(trunk.size(), placed.size()));
  }

  private static double alongKm(List<SidePatch> trunk, Vec3 corner) {
    Coordinate point = new Coordinate(corner.x(), corner.y());
    SidePatch nearest =
        Collections.min(trunk, Comparator.comparingDouble(side -> side.topEdge().distance(point)));
    return nearest.fromKm
        + nearest.topEdge().segmentFraction(point) * (nearest.toKm - nearest.fromKm);
  }

  private LineSegment topEdge() {
    List<Vec3> at = patch.corners();
    return new LineSegment(at.get(0).x(), at.get(0).y(), at.get(1).x(), at.get(1).y());
  }

  private double shareCoveredBy(SidePatch other) {
    return other.toKm <= fromKm || other.fromKm >= toKm
        ? 0
        : other.ownShare * section().intersection(other.section()).getArea() / section().getArea();
  }

  /** Its extent along the trunk and in depth. */
  private Envelope section() {
    return new Envelope(fromKm, toKm, patch.corners().get(0).z(), patch.corners().get(3).z());
  }

  /** The area that it adds to the fault's length times its width. */
  double addedKm2() {
    return ownShare * (toKm - fromKm) * patch.widthKm();
  }
}
