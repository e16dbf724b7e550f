package org.hazmap.displacement;

import static org.hazmap.displacement.Faults.TAKAO;
import static org.hazmap.displacement.Faults.WHOLE;
import static org.hazmap.displacement.Faults.YOUNGS;
import static org.hazmap.displacement.Faults.chance;
import static org.hazmap.displacement.Faults.exposures;
import static org.hazmap.displacement.Faults.fault;
import static org.hazmap.displacement.Faults.km;
import static org.hazmap.displacement.Faults.line;
import static org.hazmap.displacement.Faults.settings;
import static org.hazmap.displacement.Faults.straight;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hazmap.displacement.DisplacementSettings.SourceLength;
import org.hazmap.displacement.models.MossRoss2011;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Petersen2011;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Youngs2003;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** Where a site stands towards a trace, and which equation it then gets. */
class DisplacementKernelTest {
  private static final DisplacementSettings FINE = settings(TAKAO, 0.1);
  private static final DisplacementSettings WALLS = settings(YOUNGS, 0.1);

  private static SurfaceFault drawn(
      List<List<LonLat>> trace, DisplacementSettings settings, DipSide... sides) {
    return fault(trace, List.of(sides), 6.7, WHOLE, null, settings);
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-4 * expected);
  }

  @Test
  void thePapersChancesAtMagnitudeSixPointEight() {
    assertEquals(0.784, TAKAO.surfaceChance(6.8), 5e-4);
    assertEquals(21.38, DisplacementSettings.sourceKm(6.8), 5e-3);
    List<RupturesThroughSite> lines =
        RupturesThroughSite.of(22, 11, 1, 21.38, TAKAO.surfaceShares(6.8));
    assertEquals(
        List.of(21.0, 19.0, 11.0, 1.0),
        lines.stream().map(RupturesThroughSite::ruptureKm).toList());
    assertEquals(0.751, lines.stream().mapToDouble(RupturesThroughSite::chance).sum(), 5e-4);
  }

  @Test
  void aSiteIsOnTheFaultWithinTheGivenDistance() {
    SurfaceFault fault = straight(20, 6.7, WHOLE, FINE);
    assertEquals(Faulting.PRINCIPAL, exposures(fault, km(5, 0.049)).get(0).faulting());
    assertEquals(Faulting.DISTRIBUTED, exposures(fault, km(5, 0.051)).get(0).faulting());
    assertEquals(Faulting.PRINCIPAL, exposures(fault, km(20.049, 0)).get(0).faulting());
    assertClose(chance(fault, km(5, 5), 0.1), chance(fault, km(23, -4), 0.1));
    assertEquals(1, exposures(fault, km(5, 99.9)).size());
    assertEquals(List.of(), exposures(fault, km(5, 100.1)));
  }

  @Test
  void aCellIsOnTheFaultOnlyIfTheTraceEntersIt() {
    var settings = settings(new MossRoss2011(Normalise.AD, 500), 0.1);
    var kernel =
        new DisplacementKernel(
            List.of(drawn(List.of(line(0.1, 0.6, 2.8, 3.3)), settings, DipSide.UNKNOWN)), false);
    List<String> crossed = new ArrayList<>();
    for (int east = -1; east < 5; east++) {
      for (int north = -1; north < 5; north++) {
        Envelope cell =
            new Envelope(
                km(east, 0).lon(),
                km(east + 1, 0).lon(),
                km(0, north).lat(),
                km(0, north + 1).lat());
        if (!kernel.at(km(east + 0.5, north + 0.5), cell).isEmpty()) {
          crossed.add(east + "," + north);
        }
      }
    }
    assertEquals(List.of("0,0", "0,1", "1,1", "1,2", "2,2", "2,3"), crossed);
  }

  @Test
  void aBentOrBrokenTraceActsAsAStraightOneOfItsLength() {
    double expected = chance(straight(20, 6.7, WHOLE, FINE), km(13.03, 0), 1);
    assertClose(
        expected,
        chance(drawn(List.of(line(0, 0, 6, 8, 6, 8, 16, 8)), FINE, DipSide.LEFT), km(9.03, 8), 1));
    // The middle part is listed last and drawn backwards.
    var parts = List.of(line(17, 2, 22, 2), line(0, 0, 10, 0), line(16, 1, 11, 1));
    assertClose(
        expected,
        chance(drawn(parts, FINE, DipSide.LEFT, DipSide.LEFT, DipSide.RIGHT), km(14.03, 1), 1));
  }

  @Test
  void theDirectionOfDigitisingDoesNotMatterEvenOnTheEdgeOfAStep() {
    var coarse = settings(TAKAO, 1);
    assertEquals(
        chance(drawn(List.of(line(0, 0, 22, 0)), coarse, DipSide.LEFT), km(5, 0), 1),
        chance(drawn(List.of(line(22, 0, 0, 0)), coarse, DipSide.RIGHT), km(5, 0), 1));
  }

  @Test
  void theHangingWallIsOnTheSideOfTheDip() {
    SurfaceFault plain = straight(20, 6.7, WHOLE, WALLS);
    double hanging = chance(plain, km(5, 2), 0.1);
    double foot = chance(plain, km(5, -2), 0.1);
    assertTrue(hanging > 3 * foot);
    assertClose(
        hanging, chance(drawn(List.of(line(20, 0, 0, 0)), WALLS, DipSide.RIGHT), km(5, 2), 0.1));
    assertClose(
        (hanging + foot) / 2,
        chance(drawn(List.of(line(0, 0, 20, 0)), WALLS, DipSide.VERTICAL), km(5, 2), 0.1));
    assertClose(hanging, chance(plain, km(21.2, 1.6), 0.1));
    // Outside a sharp bend to the left, though to the left of the first stretch's own line.
    assertClose(
        foot,
        chance(drawn(List.of(line(0, 0, 10, 0, 5, 2)), WALLS, DipSide.LEFT), km(11.6, 1.2), 0.1));
    assertThrows(
        IllegalArgumentException.class, () -> drawn(plain.trace(), WALLS, DipSide.UNKNOWN));
  }

  @Test
  void aShortRuptureFloatsAlongTheFault() {
    // A 10 km rupture has 301 places on 40 km, and 100 of them cover a site near the middle.
    var settings = settings(new Petersen2011(Petersen2011.Shape.BILINEAR, 100), 0.1);
    double surface = 1 / (1 + Math.exp(12.51 - 2.053 * 6.5));
    assertClose(surface * 100 / 301, chance(straight(40, 6.5, 10, settings), km(20.05, 0), 1e-6));
    assertClose(surface / 301, chance(straight(40, 6.5, 10, settings), km(0.05, 0), 1e-6));
  }

  @Test
  void aMeasuredRateLeavesOnlyTheChanceOfTheAmplitude() {
    var paper = new DisplacementSettings(TAKAO, 50, SourceLength.MAGNITUDE, 1, 100);
    SurfaceFault plain = straight(22, 6.8, WHOLE, paper);
    SurfaceFault principal =
        fault(plain.trace(), plain.dipSides(), 6.8, WHOLE, Faulting.PRINCIPAL, paper);
    SurfaceFault distributed =
        fault(plain.trace(), plain.dipSides(), 6.8, WHOLE, Faulting.DISTRIBUTED, paper);
    assertClose(
        chance(plain, km(11, 0), 1) / (0.784147 * 0.750541), chance(principal, km(11, 0), 1));
    assertEquals(List.of(), exposures(principal, km(11, 5)));
    assertEquals(
        chance(plain, km(11, 5), 1) / (0.7841 * 1.793e-3), chance(distributed, km(11, 5), 1), 1e-4);
    assertEquals(Faulting.DISTRIBUTED, exposures(distributed, km(11, 0)).get(0).faulting());
  }

  @Test
  void magnitudesAddAndThoseOutOfRangeAreCounted() {
    SurfaceFault small = straight(40, 7.4, 30, FINE);
    SurfaceFault large = straight(40, 7.5, WHOLE, FINE);
    SurfaceFault both =
        new SurfaceFault(
            small.trace(),
            new double[] {7.4, 7.5},
            new double[] {0.75, 0.25},
            new double[] {30, WHOLE},
            small.dipSides(),
            null,
            FINE);
    for (LonLat site : List.of(km(7, 0), km(7, 19.9))) {
      Exposure exposure = exposures(both, site).get(0);
      assertClose(
          0.75 * chance(small, site, 1) + 0.25 * chance(large, site, 1), exposure.chance(0));
      assertClose(0.25 * chance(large, site, 1), exposure.chanceOutOfRange(0));
    }
    Exposure far = exposures(both, km(7, 20.1)).get(0);
    assertEquals(far.chance(0), far.chanceOutOfRange(0));
  }

  @Test
  void theDefaultReachLeavesOutNothingOfAMillimetreOrMore() {
    for (DisplacementModel model : TablesTest.models()) {
      if (model instanceof Takao2013 || model instanceof Youngs2003) {
        SurfaceFault fault = straight(100, 8, WHOLE, settings(model, 1));
        assertTrue(
            chance(fault, km(50, model.defaultReachKm() - 0.01), 0.001) < 1e-11, model::toString);
      }
    }
  }
}
