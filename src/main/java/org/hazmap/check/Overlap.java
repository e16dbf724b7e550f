package org.hazmap.check;

import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The area that two valid zones have in common; {@code first} comes first in their list. */
record Overlap(ZoneShape first, ZoneShape second, Geometry area) {
  static Optional<Overlap> of(ZoneShape first, ZoneShape second) {
    Geometry area =
        Measures.substance(
            OverlayNGRobust.overlay(first.outline(), second.outline(), OverlayNG.INTERSECTION));
    return area.isEmpty() ? Optional.empty() : Optional.of(new Overlap(first, second, area));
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
          both, FindingKind.DUPLICATE, Severity.ERROR, CheckMessage.SAME_OUTLINE.of(other), area);
    }
    if (isMismatch()) {
      return Finding.ofArea(
          both,
          FindingKind.OVERLAP,
          Severity.WARNING,
          CheckMessage.EDGES_OVERLAP.of(other, Measures.describe(area)),
          area);
    }
    return Finding.ofArea(
        both,
        FindingKind.OVERLAP,
        Severity.ERROR,
        CheckMessage.ZONES_OVERLAP.of(other, Measures.describe(area)),
        area);
  }
}
