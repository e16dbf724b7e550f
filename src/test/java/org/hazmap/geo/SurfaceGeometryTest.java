package org.hazmap.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

/** The distances of the NGA models against plane geometry. */
class SurfaceGeometryTest {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  /** 40 km long about the origin, striking north, dipping 45° east from 2 to 12 km. */
  private static final FaultPlane THRUST = plane(45, true, 2, 10 / ROOT_HALF, 0, -20, 0, 20);

  private static FaultPlane plane(
      double dipDeg, boolean right, double topKm, double widthKm, double... pairs) {
    List<LonLat> trace =
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> ByHand.at(pairs[2 * i], pairs[2 * i + 1]))
            .toList();
    return new FaultPlane(trace, dipDeg, right, topKm, widthKm, true);
  }

  private static RuptureView view(FaultSurface surface, double eastKm, double northKm) {
    Vec3 site = surface.frame().project(ByHand.at(eastKm, northKm), 0);
    return SurfaceGeometry.of(surface)
        .view(site.x(), site.y(), Math.sqrt(surface.squaredKm(site)), surface.centreDepthKm());
  }

  private static void assertThrust(
      FaultSurface surface, double east, double north, double rjbKm, double ry0Km) {
    RuptureView view = view(surface, east, north);
    assertEquals(rjbKm, view.rjbKm(), 0.03);
    assertEquals(east, view.rxKm(), 0.03);
    assertEquals(ry0Km, view.ry0Km(), 0.03);
    assertEquals(Math.sqrt((east - 5) * (east - 5) + north * north + 49), view.rhypoKm(), 0.03);
    assertEquals(2, view.ztorKm(), 0.03);
    assertEquals(45, view.dipDeg(), 0.05);
    assertEquals(10 / ROOT_HALF, view.widthKm(), 0.03);
  }

  @ParameterizedTest
  @CsvSource({
    "-7, 0, 7, 0",
    "4, 13, 0, 0",
    "25, -5, 15, 0",
    "13, 24, 5, 4",
    "-6, -28, 10, 8",
    "5, 30, 10, 10"
  })
  void oneThrustIsTheSameHoweverItIsGiven(double east, double north, double rjbKm, double ry0Km) {
    Geometry outline =
        Shapes.polygon(
            List.of(ByHand.at(0, -20), ByHand.at(10, -20), ByHand.at(10, 20), ByHand.at(0, 20)));
    LocalFrame frame = new LocalFrame(ByHand.ORIGIN);
    for (FaultSurface surface :
        List.of(
            FaultSurface.of(List.of(THRUST)),
            FaultSurface.of(List.of(plane(45, false, 2, 10 / ROOT_HALF, 0, 20, 0, 3, 0, -20))),
            FaultSurface.of(
                List.of(
                    plane(45, true, 2, 4 / ROOT_HALF, 0, -20, 0, 20),
                    plane(45, true, 6, 6 / ROOT_HALF, 4, -20, 4, 20))),
            FaultSurface.draped(outline, place -> 2 + frame.project(place, 0).x()))) {
      assertThrust(surface, east, north, rjbKm, ry0Km);
    }
  }

  @Test
  void aFloatingRuptureHasItsOwnTopAndEnds() {
    RuptureView view = view(FaultSurface.of(List.of(THRUST)).part(0.5, 0.75, 0.4, 0.9), 1, -4);
    assertEquals(6, view.ztorKm(), 0.01);
    assertEquals(-3, view.rxKm(), 0.01);
    assertEquals(4, view.ry0Km(), 0.01);
    assertEquals(5, view.rjbKm(), 0.01);
    assertEquals(5 / ROOT_HALF, view.widthKm(), 0.01);
  }

  @Test
  void aVerticalFaultHasNoGroundAboveIt() {
    FaultSurface surface = FaultSurface.of(List.of(plane(90, true, 3, 15, 0, -20, 0, 20)));
    assertEquals(6, view(surface, -6, 5).rjbKm(), 0.01);
    assertEquals(10, view(surface, 0, 30).rjbKm(), 0.01);
    assertEquals(90, view(surface, 0, 30).dipDeg(), 1e-9);
  }

  /** On the bisector of a bend both edges weigh alike, and on the trace only its own counts. */
  @Test
  void rxFollowsABentTrace() {
    FaultSurface surface = FaultSurface.of(List.of(plane(60, true, 0, 15, 10, -20, 0, 0, 10, 20)));
    assertEquals(5 * 2 / Math.sqrt(5), view(surface, 5, 0).rxKm(), 0.03);
    assertEquals(-8 * 2 / Math.sqrt(5), view(surface, -8, 0).rxKm(), 0.03);
    assertEquals(0, view(surface, 5, 10).rxKm(), 0.03);
  }
}
