package org.hazmap.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Vec3;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Finds ground within the maximum distance of a site or a map that is in no zone. */
public final class CoverageChecks {
  private static final int CIRCLE_VERTICES = 180;

  /** Less than this share of the reach is not worth a finding. */
  private static final double NEGLIGIBLE_SHARE = 1e-3;

  private record Target(String name, Object phrase, String where) implements Subject {}

  private final Geometry covered;

  /** Zones that are not valid polygons cover nothing. */
  public CoverageChecks(List<ZoneShape> zones) {
    covered =
        OverlayNGRobust.union(
            zones.stream()
                .filter(zone -> ZoneChecks.invalid(zone).isEmpty())
                .map(ZoneShape::outline)
                .toList(),
            Shapes.FACTORY);
  }

  public Optional<Finding> site(String name, String where, LonLat place, double distanceKm) {
    return uncovered(
        new Target(name, Names.quoted(name), where), circle(place, distanceKm), distanceKm);
  }

  /** {@code bounds} are the map's outer edges. */
  public Optional<Finding> map(String where, Envelope bounds, double distanceKm) {
    Geometry box = Shapes.FACTORY.toGeometry(bounds);
    List<Polygon> corners =
        Shapes.places(box).stream().map(corner -> circle(corner, distanceKm)).toList();
    return uncovered(
        new Target("map", CheckMessage.THE_MAP.of(), where),
        Shapes.FACTORY.buildGeometry(corners).convexHull(),
        distanceKm);
  }

  private Optional<Finding> uncovered(Target target, Geometry reach, double distanceKm) {
    Geometry open =
        covered.isEmpty()
            ? reach
            : Measures.substance(OverlayNGRobust.overlay(reach, covered, OverlayNG.DIFFERENCE));
    double share = Sphere.areaKm2(open) / Sphere.areaKm2(reach);
    if (!(share >= NEGLIGIBLE_SHARE)) {
      return Optional.empty();
    }
    Message message =
        CheckMessage.GROUND_IN_NO_ZONE.of(
            Measures.rounded(100 * share), distanceKm, target.phrase(), Measures.describe(open));
    return Optional.of(
        Finding.ofArea(List.of(target), FindingKind.UNCOVERED, Severity.WARNING, message, open));
  }

  private static Polygon circle(LonLat centre, double radiusKm) {
    LocalFrame frame = new LocalFrame(centre);
    List<LonLat> ring = new ArrayList<>();
    for (int i = 0; i < CIRCLE_VERTICES; i++) {
      double angle = 2 * Math.PI * i / CIRCLE_VERTICES;
      LonLat place =
          frame.place(new Vec3(radiusKm * Math.cos(angle), radiusKm * Math.sin(angle), 0));
      // Longitudes run on past 180°, so that the ring stays whole.
      ring.add(
          new LonLat(
              centre.lon() + Math.IEEEremainder(place.lon() - centre.lon(), 360), place.lat()));
    }
    return Shapes.polygon(ring);
  }
}
