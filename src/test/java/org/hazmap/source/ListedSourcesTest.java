package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.chance;
import static org.hazmap.ByHand.curve;
import static org.hazmap.Listed.FAULT;
import static org.hazmap.Listed.ZONE;
import static org.hazmap.Listed.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.GeoJson;
import org.hazmap.Listed;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Listed shapes, given chances, stepped magnitudes and discs, against their closed forms. */
class ListedSourcesTest {
  @TempDir private Path folder;

  private void assertCurve(String sources, DoubleUnaryOperator rateAtLevel) {
    for (boolean exact : List.of(true, false)) {
      assertRates(
          curve(rateAtLevel),
          Listed.models(folder).run(HEAD + sources, exact).curve("A"),
          exact ? 5e-4 : 0.01,
          sources);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "at25, 25",
    "level7, 7",
    "right, 10.19804",
    "left, 8.48528",
    "cloud13, 13",
    "'[at25, at10]', 10",
    "'[at25, level7]', 7"
  })
  void aShapeIsAsFarAsItsNearestPart(String shape, double km) {
    assertCurve(source(FAULT, "mag: 7, rate: 0.01, shape: " + shape), g -> 0.01 * chance(7, km, g));
  }

  @Test
  void onceIsTheChanceOfTheRunsWindowAndOfNoSecondEvent() {
    assertCurve(
        source(FAULT, "shape: at10, mag: 7, once: [0.5, 0.9], once_years: [30, 50]"),
        g -> -Math.log1p(-0.9 * chance(7, 10, g)) / 50);
  }

  @Test
  void aPairFollowsTheRuleOfTokachiAndNemuro() {
    assertCurve(
        source(
            FAULT,
            "once_years: 50, pair: [{segments: at10, mag: 6.6, once: 0.6}, {segments: at25, mag: 7,"
                + " once: 0.8}], together: {segments: [at10, at25], mag: 7.6, once: 0.08}"),
        g -> {
          double a = chance(6.6, 10, g);
          double b = chance(7, 25, g);
          double joint = chance(7.6, 10, g);
          return -Math.log((1 - 0.6 * a) * (1 - 0.8 * b) + 0.08 * (1 - joint - (1 - a) * (1 - b)))
              / 50;
        });
  }

  @Test
  void alternativePlanesTakeTheirWeightsAndMagnitudes() {
    assertCurve(
        source(ZONE, "shape: sized, rate: 0.01"),
        g -> 0.01 * (0.75 * chance(6.6, 10, g) + 0.25 * chance(7.4, 25, g)));
  }

  @Test
  void repeatsShareTheirPlaneAndMagnitude() {
    assertCurve(
        source(ZONE, "shape: [at10, at25], repeats: 3, mags: [6.6, 7.4], rates: [0.008, 0.002]"),
        g ->
            DoubleStream.of(10, 25)
                .map(
                    km ->
                        0.004 * (1 - Math.pow(1 - chance(6.6, km, g), 3))
                            + 0.001 * (1 - Math.pow(1 - chance(7.4, km, g), 3)))
                .sum());
  }

  @ParameterizedTest
  @CsvSource({"6.8, 1", "7.1, 4"})
  void stepsIncludeBothEnds(double mmax, int count) {
    double[] mags = IntStream.range(0, count).mapToDouble(i -> 6.8 + 0.1 * i).toArray();
    double sum = DoubleStream.of(mags).map(m -> Math.pow(10, -0.9 * m)).sum();
    assertCurve(
        source(FAULT, "shape: at10, rate: 0.01, mag_at: steps, mmin: 6.8, mmax: " + mmax),
        g ->
            DoubleStream.of(mags)
                .map(m -> 0.01 * Math.pow(10, -0.9 * m) / sum * chance(m, 10, g))
                .sum());
  }

  /** Two rows, 30 km east and 40 km north of the site, with their own depths and attitudes. */
  private String grid(String keys) {
    LonLat east = ByHand.at(30, 0);
    LonLat north = ByHand.at(0, 40);
    new Models(folder)
        .with(
            "g.csv",
            "lon,lat,rate,depth_km,strike,dip\n%s,%s,0.01,10,0,0\n%s,%s,0.03,20,0,90\n"
                .formatted(east.lon(), east.lat(), north.lon(), north.lat()));
    return "sources: {kind: grid, %s, file: g.csv, mag: 7, %s}".formatted(ByHand.STRIKE_SLIP, keys);
  }

  @Test
  void eachRowOfAGridHasItsOwnDepth() {
    assertCurve(
        grid(""),
        g -> 0.01 * chance(7, Math.hypot(30, 10), g) + 0.03 * chance(7, Math.hypot(40, 20), g));
  }

  @Test
  void aDiscHasTheAreaOfItsMagnitudeAndTheAttitudeOfItsRow() {
    double radiusKm = Math.sqrt(1000 / Math.PI);
    assertCurve(
        grid("planes_at: 6, area: peer, plane_shape: disc"),
        g ->
            0.01 * chance(7, Math.hypot(30 - radiusKm, 10), g)
                + 0.03 * chance(7, Math.hypot(40, 20) - radiusKm, g));
  }

  @Test
  void aRectangleOfAGridMayBeLevel() {
    double halfKm = Math.sqrt(1000) / 2;
    DoubleUnaryOperator rate =
        g ->
            0.01 * chance(7, Math.hypot(30 - halfKm, 10), g)
                + 0.03 * chance(7, Math.hypot(40 - halfKm, 20 - halfKm), g);
    // The meridians converge, so that the level square is turned by 0.2° to the line of sight.
    assertRates(
        curve(rate),
        new Models(folder).run(HEAD + grid("planes_at: 6, area: peer, aspect: 1"), true).curve("A"),
        2e-3,
        "level");
  }

  @Test
  void stackedRectanglesAreScaledByTheLengthThatIsGiven() {
    String keys = "shape: stack, scaling: matsuda1975, rate: 0.01";
    String mj = "kind: fault, type: crustal, mag_type: Mj";
    Listed.models(folder).sources(HEAD + source(mj, keys)).warned("summed lengths");
    Outputs out = Listed.models(folder).sources(HEAD + source(mj, keys + ", length_km: 20"));
    assertClose((Math.log10(20) + 2.9) / 0.6, out.ofSource("S", "mag"), 1e-3, "Mj");
    assertEquals("", out.cli().err());
  }

  @Test
  void shapesAndChancesMayBranchAndTakeRegions() {
    String model =
        HEAD.replace("sadigh1997}", "sadigh1997, regions: {area: [140.2, 35, 141, 37], factor: 2}}")
            + "logic_tree: {s: {a: 0.3, b: 0.7}}\n"
            + source(
                ZONE,
                "shape: {by: s, a: at10, b: [at10, at25]}, mag: 7, once: {by: s, a: 0.2, b: 0.6},"
                    + " once_years: 50");
    assertRates(
        curve(
            g ->
                -(0.3 * Math.log1p(-0.2 * chance(7, 10, g))
                        + 0.7 * Math.log1p(-0.3 * (chance(7, 10, g) + chance(7, 25, g / 2))))
                    / 50),
        Listed.models(folder).run(model, true).curve("A"),
        5e-4,
        "branches");
  }

  @Test
  void listedFaultsMayBeJoined() {
    String sources =
        """
        sources:
          - &near {name: at10, %s, shapes: s.geojson, mag: 6.8, rate: 0.01}
          - {<<: *near, name: cloud13}
          - {name: Both, %s, joins: [at10, cloud13], share: 0.2, mag: 7.4}
        """
            .formatted(FAULT, FAULT);
    assertCurve(
        sources,
        g -> 0.008 * (chance(6.8, 10, g) + chance(6.8, 13, g)) + 0.002 * chance(7.4, 10, g));
  }

  @Test
  void planesAreDisaggregatedByTheirOwnMagnitudes() {
    Outputs out =
        Listed.models(folder)
            .run(ByHand.head("thresholds: [0.2]") + source(ZONE, "shape: sized, rate: 0.01"));
    double near = 3 * chance(6.6, 10, 0.2);
    assertEquals(
        near / (near + chance(7.4, 25, 0.2)),
        DoubleStream.of(out.column("disaggregation.csv", "share", "mag_from=6.5")).sum(),
        1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fault | shape: level7, mag: 7, rate: 0.01                       |
          fault | shape: left, mag: 7, rate: 0.01, focal_depth_km: 9      | focal_depth_km is not written
          fault | shape: stack, mag: 7, once: 0.1, once_years: 50         | `once`, became the Poisson
          fault | shape: cloud13, mag: 7, rate: 0.01                      | given as points cannot
          zone  | shape: cloud13, mag: 7, rate: 0.01                      | given as points cannot
          zone  | shape: at10, mag: 7, rate: 0.01, repeats: 2             | became independent
          zone  | shape: sized, rate: 0.01                                |
          """)
  void everyCommandTakesThemOrSaysWhyNot(String kind, String keys, String onExport) {
    Models models = Listed.models(folder);
    String model =
        ByHand.head("probabilities: [0.02]")
            + "map: {around_km: 10, step_deg: 0.1}\ndisplacement: {}\n"
            + source("kind: " + kind + ", " + ByHand.STRIKE_SLIP, keys);
    models.run(model).warned("displacement");
    Cli.run("check", folder).succeeded();
    assertEquals(1, models.sources(model).rows("sources.csv").size());
    Cli export = Cli.run("convert", folder, "-o", folder.resolve("model.xml"));
    assertEquals(keys.contains("cloud") ? 2 : 0, export.exitCode(), export.err());
    String said = export.out() + export.err();
    assertTrue(onExport == null || said.contains(onExport), said);
    assertEquals(keys.contains("repeats"), said.contains("became independent"), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fault | shape: at11, mag: 7, rate: 1 | `shapes` does not list
          fault | shape: [at10, cloud13], mag: 7, rate: 1 | all points, or all straight lines
          fault | shape: at10, mag: 7, rate: 1, trace: [[140, 36], [140, 37]] | can have no trace
          fault | shape: at10, mag: 7, rate: 1, rupture: floating | not `shapes`
          fault | shape: cloud13, mmax: 7, slip_rate: 1 | no area or width
          fault | shape: at10, mag: 7, once: [0.1, 0.2], once_years: 50 | a chance for each
          fault | shape: at10, mag: 7, once: 0.1, once_years: 30 | says nothing of the 50
          fault | shape: at10, mag: 7, once: 0.1 | once_years
          fault | shape: at10, rate: 1, mag_at: steps, mmax: 7.05 | whole steps
          fault | shape: at10, mag: 7, rate: 1, repeats: 2 | repeats
          fault | shape: at10, mag: 7, rate: 1, together: {mag: 7} | add the pair
          fault | joins: [a, b], mag: 7, share: 1 | remove `shapes`
          fault | pair: [{once: 0.1}], together: {once: 0} | just two
          fault | pair: [{once: 0.1}, {once: 0.1}], once_years: 50 | together
          fault | pair: [{once: 0.1}, {once: 0.1}], together: {once: 0.02}, once_years: 50 | both of the pair
          fault | file: s.geojson, rate: 1, patterns: [] | both a file and
          zone | shape: at10, mag: 7, rate: 1, polygon: [[140, 36], [140, 37], [141, 37]] | no outline
          zone | shape: [at10, sized], mag: 7, rate: 1 | all or none
          zone | shape: sized, mags: [7], rates: [0.1] | give one `rate`
          """)
  void whatMakesNoSenseIsRefused(String kind, String keys, String phrase) {
    Listed.models(folder)
        .attempt("sources", HEAD + source("kind: " + kind + ", " + ByHand.STRIKE_SLIP, keys))
        .refused(phrase);
  }

  @Test
  void faultyShapesAreRefusedByFeature() {
    String model = HEAD + source(FAULT, "mag: 7, rate: 0.01").replace("geojson", "csv");
    Models models = new Models(folder);
    models
        .with("s.csv", "name,lon,lat,depth_km\n,140,36,5\n")
        .attempt("sources", model)
        .refused("s.csv:2", "has no `name`");
    models
        .with("s.csv", "name,lon,lat\nS,140,36\n")
        .attempt("sources", model)
        .refused("s.csv:2", "has no 'depth_km'");
  }

  @Test
  void stepsAreRefusedWithACatalogue() {
    new Models(folder)
        .with("c.csv", "time,lon,lat,depth,mag\n1990-01-01T00:00:00Z,140.5,36.5,9,5.5\n")
        .attempt(
            "sources",
            HEAD
                + """
                catalogs: {c: {files: c.csv, mag_type: Mw, decluster: none, complete: {from: 1980, to: 2000, mag: 5}}}
                sources: {%s, polygon: %s, catalog: c, depth_km: 9, mmax: 7, mag_at: steps}
                """
                    .formatted(ZONE, GeoJson.box(140, 36, 141, 37)))
        .refused("not counted for");
  }

  @Test
  void discsAreRefusedOnXeq() {
    new Models(folder)
        .attempt(
            "sources",
            HEAD.replace("sadigh1997", "noda2002") + grid("planes_at: 6, plane_shape: disc"))
        .refused("has discs");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fault | rupture: floating, focal_depth_km: 9 | focal_depth_km is not used
          fault | focal_depth_km: 90 | above or below the fault
          fault | shape: at10 | no effect: shape
          fault | once_years: 50 | no effect: once_years
          fault | mag_at: steps | no effect: mag_at
          zone | repeats: 2 | no effect: repeats
          zone | plane_shape: disc | no effect: plane_shape
          """)
  void aKeyWithoutEffectIsWarnedOf(String kind, String keys, String phrase) {
    String place =
        kind.equals("fault")
            ? ByHand.faultAt(10)
            : "depth_km: 9, polygon: " + GeoJson.box(140, 36, 141, 37);
    new Models(folder)
        .sources(
            HEAD
                + "sources: {kind: %s, %s, %s, mag: 7, rate: 0.001, %s}"
                    .formatted(kind, ByHand.STRIKE_SLIP, place, keys))
        .warned(phrase);
  }
}
