package org.hazmap.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ZoneChecksTest {
  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
  }

  private static ZoneShape box(String name, double west, double south, double east, double north) {
    return new ZoneShape(
        name, name, Shapes.FACTORY.toGeometry(new Envelope(west, east, south, north)));
  }

  private static double boxKm2(double widthDeg, double south, double north) {
    return 6371.0
        * 6371
        * Math.toRadians(widthDeg)
        * (Math.sin(Math.toRadians(north)) - Math.sin(Math.toRadians(south)));
  }

  private static Finding only(FindingKind kind, Severity severity, ZoneShape... zones) {
    List<Finding> findings = ZoneChecks.check(List.of(zones));
    assertEquals(
        List.of(kind + " " + severity),
        findings.stream().map(finding -> finding.kind() + " " + finding.severity()).toList());
    return findings.get(0);
  }

  @Test
  void anOverlapIsAnErrorThatDoesNotStopARun() {
    ZoneShape[] zones = {box("a", 139, 35, 140, 36), box("b", 139.8, 35, 141, 36)};
    Finding overlap = only(FindingKind.OVERLAP, Severity.ERROR, zones);
    assertEquals(boxKm2(0.2, 35, 36), overlap.areaKm2(), 1e-6);
    assertEquals(new Envelope(139.8, 140, 35, 36), overlap.place().getEnvelopeInternal());
    assertEquals(List.of("a", "b"), overlap.features());
    assertFalse(overlap.stopsRun());
    assertEquals(List.of(), ZoneChecks.check(List.of(zones), (a, b) -> true));
  }

  @ParameterizedTest
  @CsvSource({"-0.001,OVERLAP", "-0.00001,OVERLAP", "0.00001,GAP", "0.001,GAP", "0.004,GAP"})
  void edgesThatNearlyMatch(double offsetDeg, FindingKind kind) {
    Finding finding =
        only(
            kind,
            Severity.WARNING,
            box("a", 139, 35, 140, 36),
            box("b", 140 + offsetDeg, 35, 141, 36));
    assertEquals(1, finding.areaKm2() / boxKm2(Math.abs(offsetDeg), 35, 36), 1e-3);
    assertTrue(finding.message().toString().contains("nearly matches"));
  }

  @Test
  void anEnclosedGapHasItsAreaLessItsIslands() {
    Finding gap =
        only(
            FindingKind.GAP,
            Severity.WARNING,
            box("w", 139, 35, 140, 38),
            box("e", 141, 35, 142, 38),
            box("s", 140, 35, 141, 36),
            box("n", 140, 37, 141, 38),
            box("island", 140.4, 36.4, 140.6, 36.6));
    assertEquals(boxKm2(1, 36, 37) - boxKm2(0.2, 36.4, 36.6), gap.areaKm2(), 1e-6);
    assertEquals(5, gap.features().size());
  }

  @Test
  void zonesThatTouchOnlyAtCornersEncloseAGap() {
    Finding gap =
        only(
            FindingKind.GAP,
            Severity.WARNING,
            box("w", 139, 36, 140, 37),
            box("e", 141, 36, 142, 37),
            box("s", 140, 35, 141, 36),
            box("n", 140, 37, 141, 38));
    assertEquals(boxKm2(1, 36, 37), gap.areaKm2(), 1e-6);
  }

  @Test
  void theOverlapsAreThoseOfEveryPairAndTheGapsThoseOfTheUnion() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 40; trial++) {
      List<ZoneShape> zones = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        int west = 130 + random.nextInt(7);
        int south = 30 + random.nextInt(7);
        zones.add(
            box("z" + i, west, south, west + random.nextInt(1, 3), south + random.nextInt(1, 3)));
      }
      Seams seams = Seams.of(zones, (a, b) -> false);
      assertEquals(
          IntStream.range(0, 900)
              .filter(i -> i / 30 < i % 30)
              .mapToObj(i -> Overlap.of(zones.get(i / 30), zones.get(i % 30)))
              .flatMap(Optional::stream)
              .toList(),
          seams.overlaps());
      Geometry open =
          box("all", 129, 29, 140, 40)
              .outline()
              .difference(
                  Shapes.FACTORY
                      .buildGeometry(zones.stream().map(ZoneShape::outline).toList())
                      .union());
      double enclosed =
          Shapes.polygons(open).stream()
              .filter(part -> part.getEnvelopeInternal().getMinX() > 129)
              .mapToDouble(Geometry::getArea)
              .sum();
      assertEquals(
          enclosed, seams.gaps().stream().mapToDouble(gap -> gap.area().getArea()).sum(), 1e-9);
    }
  }

  @Test
  void aPileOfZonesIsGivenUpOnAloud() {
    List<Finding> findings =
        ZoneChecks.check(
            IntStream.range(0, 1100)
                .mapToObj(i -> box("z" + i, 139 + i * 1e-4, 35, 140, 36 + i * 1e-4))
                .toList());
    assertTrue(
        findings.get(findings.size() - 1).message().toString().contains("the search stopped"));
  }

  @Test
  void cracksBetweenManyZonesAreOneGap() {
    ZoneShape[] zones =
        IntStream.range(0, 16)
            .mapToObj(
                i -> box("z" + i, 139 + i % 4, 35 + (i >> 2), 139.999 + i % 4, 35.999 + (i >> 2)))
            .toArray(ZoneShape[]::new);
    assertEquals(16, only(FindingKind.GAP, Severity.WARNING, zones).features().size());
  }

  @Test
  void whatIsMeantGivesNoFinding() {
    ZoneShape holed =
        new ZoneShape(
            "holed",
            "",
            wkt(
                "POLYGON ((130 30, 133 30, 133 33, 130 33, 130 30), (131 31, 132 31, 132 32, 131"
                    + " 31))"));
    ZoneShape slanted =
        new ZoneShape("slanted", "", wkt("POLYGON ((133 30, 136 31, 133 33, 133 30))"));
    ZoneShape meetingMidEdge =
        new ZoneShape("t", "", wkt("POLYGON ((133 30, 134 29.3, 134 30.3333333, 133 30))"));
    assertEquals(
        List.of(),
        ZoneChecks.check(
            List.of(
                holed,
                slanted,
                meetingMidEdge,
                box("apart", 129, 30, 129.98, 33),
                box("corner", 129, 33, 130, 34))));
  }

  @Test
  void aSeededTessellationGivesNoFinding() {
    SplittableRandom random = new SplittableRandom(6);
    for (int trial = 0; trial < 20; trial++) {
      var builder = new org.locationtech.jts.triangulate.VoronoiDiagramBuilder();
      builder.setSites(
          Stream.generate(
                  () -> new Coordinate(random.nextDouble(135, 140), random.nextDouble(33, 38)))
              .limit(40)
              .toList());
      Geometry outline = Shapes.point(new LonLat(137.5, 35.5)).buffer(3, 1 + trial);
      List<ZoneShape> zones =
          Shapes.polygons(builder.getDiagram(Shapes.FACTORY)).stream()
              .map(cell -> new ZoneShape("z", "", cell.intersection(outline)))
              .filter(zone -> !zone.outline().isEmpty())
              .toList();
      assertEquals(
          List.of(),
          ZoneChecks.check(zones).stream()
              .filter(finding -> finding.kind() != FindingKind.SLIVER)
              .toList());
    }
  }

  @Test
  void duplicatesAndSlivers() {
    ZoneShape zone = box("a", 139, 35, 140, 36);
    only(
        FindingKind.DUPLICATE,
        Severity.ERROR,
        zone,
        new ZoneShape("b", "", zone.outline().reverse()));
    only(FindingKind.SLIVER, Severity.WARNING, box("thin", 139, 35, 139.001, 36));
  }

  @Test
  void anInvalidRingStopsARunAndLeavesNoFalseGap() {
    ZoneShape bowTie =
        new ZoneShape("x", "x", wkt("POLYGON ((140 36, 141 37, 141 36, 140 37, 140 36))"));
    Finding invalid =
        only(
            FindingKind.INVALID,
            Severity.ERROR,
            box("w", 139, 35, 140, 38),
            box("e", 141, 35, 142, 38),
            box("s", 140, 35, 141, 36),
            box("n", 140, 37, 141, 38),
            bowTie);
    assertEquals(wkt("POINT (140.5 36.5)"), invalid.place());
    Diagnostics diagnostics = new Diagnostics();
    Findings.report(List.of(invalid), diagnostics);
    assertThrows(InputException.class, diagnostics::failOnErrors);
  }

  @Test
  void coverageIsMeasuredOutToTheDistance() {
    CoverageChecks coverage = new CoverageChecks(List.of(box("west", 130, 30, 140, 40)));
    assertEquals(
        Math.PI * 100 * 100 / 2,
        coverage.site("edge", "", new LonLat(140, 35), 100).orElseThrow().areaKm2(),
        10);
    assertTrue(coverage.site("inland", "", new LonLat(135, 35), 200).isEmpty());
    assertTrue(coverage.map("", new Envelope(133, 137, 33, 37), 200).isEmpty());
    assertEquals(
        140,
        coverage
            .map("", new Envelope(133, 139, 33, 37), 200)
            .orElseThrow()
            .place()
            .getEnvelopeInternal()
            .getMinX());
    assertEquals(
        Math.PI * 100 * 100,
        new CoverageChecks(List.of())
            .site("bare", "", new LonLat(179.9, 35), 100)
            .orElseThrow()
            .areaKm2(),
        20);
  }

  @Test
  void aFitNeedsEvents() {
    assertEquals(
        FindingKind.FEW_EVENTS,
        ZoneChecks.fewEvents(box("a", 139, 35, 140, 36), 24).orElseThrow().kind());
    assertTrue(ZoneChecks.fewEvents(box("a", 139, 35, 140, 36), 25).isEmpty());
  }
}
