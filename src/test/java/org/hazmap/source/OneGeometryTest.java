package org.hazmap.source;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.check.LayerChecks;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Shaking, displacement, lengths and distances all see the same fault. */
class OneGeometryTest {
  private static final String SLIP =
      "format: 1\n"
          + "sites: [{name: A, lon: 140, lat: 36}]\n"
          + "displacement: {model: %s, levels_m: [0.1, 1]}\n";
  private static final String FAULT =
      "sources: {name: F, kind: fault, type: crustal, mag_type: Mw, %s}";
  private static final String UPRIGHT = "rake: 0, dip: 90, top_km: 0, bottom_km: 15, ";
  private static final String EVENT = ", mag: 7, rate: 0.001";

  @TempDir private Path folder;

  private Outputs slip(String model, String keys) {
    String cell = model.equals("petersen2011") ? ", cell_m: 100" : "";
    return new Models(folder).run(SLIP.formatted(model + cell) + FAULT.formatted(keys));
  }

  private static double[] total(Outputs out) {
    return out.column("displacement.csv", "annual_rate", "faulting=total", "statistic=mean");
  }

  private static double[] principal(Outputs out) {
    return out.column("displacement.csv", "annual_rate", "faulting=principal", "statistic=mean");
  }

  private Outputs listed(String keys) {
    return new Models(folder).sources(ByHand.HEAD + FAULT.formatted(keys));
  }

  private static String lines(String... lines) {
    return "trace: " + List.of(lines);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"trace: %s, dip: 45, dip_dir: E", "parts: [{trace: %s, dip: 45, dip_dir: E}]"})
  void theGroundBreaksWhereThePlaneComesUp(String shape) {
    double[] expected = principal(slip("takao2013", "trace: " + line(0, -15, 0, 15) + EVENT));
    Outputs out =
        slip(
            "takao2013",
            shape.formatted(line(3, -15, 3, 15)) + ", trace_at: top, top_km: 3" + EVENT);
    assertTrue(expected[0] > 1e-4);
    assertRates(expected, principal(out), 1e-3, "principal");
    assertEquals(0, out.number("ranking.csv", "nearest_fault_km"), 0.005);
  }

  @Test
  void aTopEdgeWithoutADepthIsWarnedOf() {
    slip("takao2013", "trace_at: top, trace: " + line(3, -15, 3, 15) + EVENT)
        .warned("needs dip and top_km");
  }

  @Test
  void aJointRuptureComesUpAndDipsAsItsMembersDo() {
    String members =
        """
        sources:
        - &n {name: N, kind: fault, type: crustal, mag_type: Mw, rake: -90, trace: %s, trace_at: top, top_km: 3, dip: 45, dip_dir: W, mag: 6, rate: 0.001}
        - {<<: *n, name: S, trace: %s}
        - {name: Both, kind: fault, type: crustal, mag_type: Mw, rake: -90, joins: [N, S], share: 1, mag: 7}
        """
            .formatted(line(-1, 0, -1, 15), line(-1, -15, -1, 0));
    double[] expected =
        total(
            slip(
                "youngs2003",
                "rake: -90, dip: 45, dip_dir: W, trace: " + line(2, -15, 2, 15) + EVENT));
    assertRates(
        expected,
        total(new Models(folder).run(SLIP.formatted("youngs2003") + members)),
        2e-3,
        "hanging wall");
  }

  @Test
  void aLongSegmentIsStraightInLongitudeAndLatitude() {
    double[] expected =
        principal(slip("takao2013", "trace: [[139.5, 36], [140, 36], [140.5, 36]]" + EVENT));
    assertTrue(expected[0] > 1e-4);
    assertRates(
        expected,
        principal(slip("takao2013", "trace: [[139.5, 36], [140.5, 36]]" + EVENT)),
        1e-3,
        "slip");
    // The great circle between these ends passes 1.9 km to the north of the parallel.
    String shaken =
        ByHand.HEAD + FAULT.formatted(UPRIGHT + "trace: [[138, 36.05], [142, 36.05]]" + EVENT);
    assertRates(
        ByHand.curve(g -> 0.001 * ByHand.chance(7, 0.05 * ByHand.KM_PER_DEG, g)),
        new Models(folder).run(shaken, true).curve("A"),
        0.01,
        "shaking");
  }

  @Test
  void anEdgeOfAProjectedLayerIsStraightOnItsPlaneAndMeetsItsNeighbours() {
    new Models(folder)
        .with(
            "zones.csv",
            """
            name,wkt
            north,"POLYGON ((-100000 0, 100000 0, 100000 50000, -100000 50000, -100000 0))"
            west,"POLYGON ((-100000 0, -100000 -50000, 13000 -50000, 13000 0, -100000 0))"
            east,"POLYGON ((13000 0, 13000 -50000, 100000 -50000, 100000 0, 13000 0))"
            """);
    Layer layer =
        Layers.read(
            folder.resolve("zones.csv"),
            new LayerOptions("EPSG:6677", null, null),
            new Diagnostics());
    // The origin of plane rectangular zone IX, through which the northern zone's edge runs.
    Geometry origin = Shapes.point(new LonLat(139 + 50 / 60.0, 36));
    Geometry edge = Objects.requireNonNull(layer.features().get(0).geometry()).getBoundary();
    assertEquals(0, Sphere.distanceKm(origin, edge), 0.006);
    assertEquals(List.of(), LayerChecks.check(layer));
  }

  static Stream<String> zonesOf30Km() {
    return Stream.of(
        lines(line(0, -15, 0, 15), line(0.9, 15, 0.9, -15), line(1.8, -15, 1.8, 15)),
        lines(line(0, -15, 0, 5), line(1, -2, 1, 15)),
        lines(line(0, -15, 0, 15), line(8, -15, 8, 15), line(4, -15, 4, 15)),
        "parts: [{trace: %s}, {trace: %s}]".formatted(line(0, -15, 0, 15), line(1, -5, 1, 5)));
  }

  @ParameterizedTest
  @MethodSource("zonesOf30Km")
  void strandsSideBySideCountOnce(String shape) {
    Outputs out = listed(UPRIGHT + shape + ", scaling: wells1994, slip_rate: 1, balance: moment");
    double mw = 5.08 + 1.16 * Math.log10(30);
    assertEquals(mw, out.ofSource("F", "mag"), 0.005);
    assertClose(
        3e10 * 30e3 * 15e3 * 1e-3 / Math.pow(10, 1.5 * mw + 9.05),
        out.ofSource("F", "annual_rate"),
        2e-3,
        "rate");
  }

  @Test
  void planesOneBelowAnotherAddWidthAndNoLength() {
    String trace = line(0, -15, 0, 15);
    Outputs out =
        listed(
            "dip: 90, parts: [{trace: %s, top_km: 0, bottom_km: 5}, {trace: %s, top_km: 5, bottom_km: 15}], mag: 7, slip_rate: 1, balance: moment"
                .formatted(trace, trace));
    assertClose(30, out.ofSource("F", "length_km"), 1e-3, "length");
    assertClose(
        3e10 * 30e3 * 15e3 * 1e-3 / Math.pow(10, 19.55),
        out.ofSource("F", "annual_rate"),
        2e-3,
        "rate");
  }

  @Test
  void linesFarApartAreAddedWithAWarning() {
    Outputs out =
        listed(
            UPRIGHT
                + lines(line(0, -15, 0, 15), line(9, -15, 9, 15))
                + ", scaling: wells1994, rate: 0.001");
    assertClose(60, out.warned("side by side").ofSource("F", "length_km"), 1e-3, "length");
  }

  @Test
  void rupturesFloatAlongAZoneAndNotFromStrandToStrand() {
    String keys = UPRIGHT + "rupture: floating, area: peer, mag: 6.2, rate: 0.01, ";
    Models models = new Models(folder);
    double[] expected =
        models
            .run(ByHand.HEAD + FAULT.formatted(keys + "trace: " + line(5, -10, 5, 30)))
            .curve("A");
    String strands = lines(line(5, -10, 5, 30), line(6, 25, 6, -5));
    assertRates(
        expected,
        models.run(ByHand.HEAD + FAULT.formatted(keys + strands)).curve("A"),
        1e-3,
        "floating");
  }

  @Test
  void aSiteOnAStrandHasItsPlaceAlongTheZone() {
    double[] expected = principal(slip("takao2013", "trace: " + line(0, -10, 0, 20) + EVENT));
    assertRates(
        expected,
        principal(slip("takao2013", lines(line(1, -10, 1, 20), line(0, -1, 0, 9)) + EVENT)),
        2e-3,
        "principal");
  }

  private double[] withAsperity(String trace, String along) {
    return new Models(folder)
        .run(
            """
            format: 1
            sites: [{name: A, lon: 140, lat: 36}]
            hazard: {measures: [PGA], levels: [100, 400]}
            ground_motion: {crustal: {model: noda2002}}
            """
                + FAULT.formatted(
                    UPRIGHT
                        + trace
                        + EVENT
                        + ", asperities: [{along: %s, down: [0, 1], slip: 3}]".formatted(along)))
        .curve("A");
  }

  @Test
  void asperitiesAreMeasuredFromTheStartOfTheFirstLine() {
    double[] expected = withAsperity("trace: " + line(10, 0, 10, 40), "[0, 0.25]");
    assertRates(
        expected, withAsperity("trace: " + line(10, 40, 10, 0), "[0.75, 1]"), 1e-3, "reversed");
    assertRates(
        expected,
        withAsperity(lines(line(10, 0, 10, 15), line(10, 40, 10, 15)), "[0, 0.25]"),
        1e-3,
        "a later line reversed");
  }

  @ParameterizedTest
  @CsvSource({
    "youngs2003, 'rake: 90,', rake is reverse",
    "youngs2003, '', no rake is given",
    "petersen2011, '', no rake is given",
    "moss2011, 'rake: 180,', rake is strike-slip",
    "takao2013, 'rake: 270,', rake is normal"
  })
  void aDisplacementModelWarnsOfAnotherStyle(String model, String rake, String warning) {
    slip(model, rake + " dip: 90, trace: " + line(0, -15, 0, 15) + EVENT).warned(model, warning);
  }

  @ParameterizedTest
  @CsvSource({"youngs2003, -90", "petersen2011, 180", "moss2011, 45", "takao2013, 0"})
  void aDisplacementModelAcceptsItsOwnStyle(String model, int rake) {
    assertFalse(
        slip(model, "rake: " + rake + ", dip: 90, trace: " + line(0, -15, 0, 15) + EVENT)
            .cli()
            .err()
            .contains("displacement model of"));
  }

  private Outputs byDistance(String motion, String keys) {
    return new Models(folder)
        .run(
            """
            format: 1
            sites: [{name: A, lon: 140, lat: 36}]
            hazard: {measures: [PGA], levels: [20, 100], max_distance_km: 200}
            ground_motion: {crustal: {model: noda2002%s}}
            """
                    .formatted(motion)
                + FAULT.formatted(keys + EVENT));
  }

  @Test
  void aFaultWithAGivenDistanceLiesWhereItIsDrawnAndNeverAtTheSite() {
    String region = ", regions: [{area: %s, factor: 2}]";
    String drawn = "xeq_km: 80, trace: [[140.9, 35.8], [140.9, 36.2]]";
    double[] plain = byDistance("", "xeq_km: 80").curve("A");
    double[] doubled = byDistance(", factor: 2", "xeq_km: 80").curve("A");
    assertTrue(doubled[1] > 2 * plain[1]);
    String atSite = region.formatted("[139.9, 35.9, 140.1, 36.1]");
    assertRates(
        plain, byDistance(atSite, "xeq_km: 80").warned("no place").curve("A"), 1e-6, "no place");
    assertRates(plain, byDistance(atSite, drawn).curve("A"), 1e-6, "drawn outside");
    assertRates(
        doubled,
        byDistance(region.formatted("[140.6, 35.6, 141.2, 36.4]"), drawn).curve("A"),
        1e-6,
        "drawn inside");
    assertRates(
        doubled,
        byDistance(region.formatted("[138, 34, 142, 38]"), "xeq_km: 80").curve("A"),
        1e-6,
        "all round");
    assertTrue(byDistance("", "xeq_km: 205, trace: " + line(190, -80, 190, 80)).curve("A")[0] > 0);
  }

  @Test
  void faultsAreCheckedOnEveryBranch() {
    new Models(folder)
        .sources(
            ByHand.HEAD
                + "logic_tree: {size: {a: 0.5, b: 0.5}}\n"
                + FAULT.formatted(
                    ByHand.faultAt(5) + ", length_km: {by: size, a: 20, b: 200}" + EVENT))
        .warned("200");
  }
}
