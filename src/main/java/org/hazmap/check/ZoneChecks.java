package org.hazmap.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.GeometryValidity;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Checks zones, alone and against each other. */
public final class ZoneChecks {
  /** The share of a zone's area that a mismatch of edges, or its repair, may come to. */
  static final double SMALL_SHARE = 0.01;

  /** An overlap or gap this small is a slip of the hand, whatever its shape. */
  static final double SPECK_KM2 = 0.01;

  /** Aki's (1965) standard error of b is b / √n: a fifth of b at this count. */
  private static final int FEWEST_EVENTS_FOR_B = 25;

  private ZoneChecks() {}

  /** The findings for a set of zones that must not overlap. */
  public static List<Finding> check(List<ZoneShape> zones) {
    return check(zones, (first, second) -> false);
  }

  /** The same, but pairs that differ in type, depth or branch may be allowed to overlap. */
  public static List<Finding> check(
      List<ZoneShape> zones, BiPredicate<ZoneShape, ZoneShape> mayOverlap) {
    List<Finding> findings = new ArrayList<>();
    List<ZoneShape> valid = new ArrayList<>();
    List<Geometry> broken = new ArrayList<>();
    for (ZoneShape zone : zones) {
      Optional<Finding> invalid = invalid(zone);
      if (invalid.isPresent()) {
        findings.add(invalid.get());
        broken.add(zone.outline());
      } else {
        valid.add(zone);
        findings.addAll(slivers(zone));
      }
    }
    Seams seams = Seams.of(valid, mayOverlap);
    findings.addAll(seams.overlaps().parallelStream().map(Overlap::finding).toList());
    if (!seams.complete()) {
      ZoneShape last = seams.overlaps().get(seams.overlaps().size() - 1).first();
      findings.add(
          Finding.about(
              last,
              FindingKind.OVERLAP,
              Severity.ERROR,
              CheckMessage.OVERLAP_SEARCH_STOPPED.of(seams.overlaps().size()),
              last.outline()));
    }
    // An invalid zone leaves a hole that is no fault of its neighbours.
    ShapeIndex unknown = new ShapeIndex(broken);
    seams.gaps().stream()
        .filter(
            gap -> unknown.near(gap.area().getInteriorPoint().getEnvelopeInternal(), 0).length == 0)
        .forEach(gap -> findings.add(gap.finding()));
    return findings;
  }

  /** A finding if a zone's outline is not a valid polygon. */
  public static Optional<Finding> invalid(ZoneShape zone) {
    Geometry outline = zone.outline();
    if (!(outline instanceof Polygonal) || outline.isEmpty()) {
      return Optional.of(
          Finding.about(
              zone,
              FindingKind.INVALID,
              Severity.ERROR,
              CheckMessage.OUTLINE_NOT_POLYGON.of(outline.getGeometryType()),
              outline));
    }
    return GeometryValidity.find(outline)
        .map(
            fault ->
                Finding.about(
                    zone,
                    FindingKind.INVALID,
                    Severity.ERROR,
                    fault.problem(),
                    Shapes.FACTORY.createPoint(fault.place())));
  }

  /** A finding if a zone's b-value is fitted to too few events. */
  public static Optional<Finding> fewEvents(ZoneShape zone, int events) {
    if (events >= FEWEST_EVENTS_FOR_B) {
      return Optional.empty();
    }
    Message message = CheckMessage.FEW_EVENTS_FOR_B.of(events, FEWEST_EVENTS_FOR_B);
    return Optional.of(
        Finding.ofArea(
            List.of(zone), FindingKind.FEW_EVENTS, Severity.WARNING, message, zone.outline()));
  }

  private static List<Finding> slivers(ZoneShape zone) {
    List<Polygon> parts = Shapes.polygons(zone.outline());
    return parts.stream()
        .filter(Measures::isSliver)
        .map(
            part ->
                Finding.ofArea(
                    List.of(zone),
                    FindingKind.SLIVER,
                    Severity.WARNING,
                    CheckMessage.SLIVER.of(
                        parts.size() > 1
                            ? CheckMessage.HAS_A_PART.of()
                            : CheckMessage.IS_WHOLLY.of(),
                        Measures.describe(part)),
                    part))
        .toList();
  }
}
