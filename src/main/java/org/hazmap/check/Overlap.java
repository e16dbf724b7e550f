package org.hazmap.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.gis.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.relateng.RelateNG;

/** The area that two valid zones have in common; {@code first} comes first in their list. */
record Overlap(ZoneShape first, ZoneShape second, Geometry area) {
  /** The search stops here: a pile of n zones has n² overlaps, and one cause. */
  static final int MOST = 50_000;

  static List<Overlap> find(List<ZoneShape> zones, BiPredicate<ZoneShape, ZoneShape> mayOverlap) {
    ShapeIndex index = new ShapeIndex(zones.stream().map(ZoneShape::outline).toList());
    List<Overlap> overlaps = new ArrayList<>();
    for (int i = 0; i < zones.size() && overlaps.size() < MOST; i++) {
      ZoneShape first = zones.get(i);
      RelateNG relation = RelateNG.prepare(first.outline());
      for (int j : index.near(first.outline(), 0)) {
        ZoneShape second = zones.get(j);
        if (j > i
            && !mayOverlap.test(first, second)
            && interiorsMeet(relation, first.outline(), second.outline())) {
          Geometry area =
              Measures.substance(
                  OverlayNGRobust.overlay(
                      first.outline(), second.outline(), OverlayNG.INTERSECTION));
          if (!area.isEmpty()) {
            overlaps.add(new Overlap(first, second, area));
          }
        }
      }
    }
    return overlaps;
  }

  private static boolean interiorsMeet(RelateNG relation, Geometry first, Geometry second) {
    return first.getEnvelopeInternal().intersection(second.getEnvelopeInternal()).getArea() > 0
        && relation.evaluate(second, "T********");
  }

  private double shareOf(ZoneShape zone) {
    return Sphere.areaKm2(area) / Sphere.areaKm2(zone.outline());
  }

  /** Whether this comes of edges that were meant to match, and is too small to matter much. */
  boolean isMismatch() {
    return Math.max(shareOf(first), shareOf(second)) < ZoneChecks.SMALL_SHARE
        && Shapes.polygons(area).stream()
            .allMatch(
                part -> Measures.isSliver(part) || Sphere.areaKm2(part) < ZoneChecks.SPECK_KM2);
  }

  Finding finding() {
    List<ZoneShape> both = List.of(first, second);
    String other = Names.quoted(second.name());
    if (Math.min(shareOf(first), shareOf(second)) > 0.999) {
      return Finding.ofArea(
          both,
          FindingKind.DUPLICATE,
          Severity.ERROR,
          "has the same outline as " + other + ", so its earthquakes count twice; remove one",
          area);
    }
    if (isMismatch()) {
      return Finding.ofArea(
          both,
          FindingKind.OVERLAP,
          Severity.WARNING,
          "its edge nearly matches that of "
              + other
              + ", but they overlap by "
              + Measures.describe(area)
              + "; snap the edges together",
          area);
    }
    return Finding.ofArea(
        both,
        FindingKind.OVERLAP,
        Severity.ERROR,
        "overlaps "
            + other
            + " by "
            + Measures.describe(area)
            + ", where earthquakes count twice; trim one of them",
        area);
  }
}
