package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Truncation;
import org.hazmap.quake.TectonicType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionReaderTest extends MotionFixture {
  @Test
  void aFactorGoesByPeriodAndComponent() throws IOException {
    write("wide.csv", "period_s,horizontal,vertical\n0.02,1,3\n2,4,3\n");
    write(
        "long.csv", "period_s,component,factor\n0.02,H,1\n2,H,4\n0.02,vertical,3\n2,vertical,3\n");
    for (String factor :
        List.of(
            "wide.csv", "long.csv", "{horizontal: {0.02: 1, 2: 4}, vertical: {0.02: 3, 2: 3}}")) {
      Motion motion = read("{model: noda2002, factor: " + factor + "}");
      assertEquals(2, overNoda(motion, "SA(0.2)", 7), 1e-12);
      assertEquals(3, overNoda(motion, "PGA_V", 7), 1e-12);
      assertMentions(refusal(motion, "SA(3)", TectonicType.CRUSTAL), "its factor has no SA(3.0)");
    }
    assertEquals(
        3,
        overNoda(read("{model: noda2002, factor: [1.5, {0.02: 1, 2: 4}]}"), "SA_V(0.2)", 7),
        1e-12);
  }

  @Test
  void sigmaGoesByPeriodMagnitudeOrAmplitude() throws IOException {
    write("period.csv", "period_s,sigma\n0.02,0.4\n2,0.6\n");
    write("mag.csv", "mag,sigma\n8,0.4\n6,0.6\n");
    for (String sigma :
        List.of(
            "0.5",
            "period.csv",
            "mag.csv",
            "{period: {0.02: 0.4, 2: 0.6}}",
            "{mag: {6: 0.6, 8: 0.4}}",
            "{mag: {5: 0.7, 6: 0.5}}")) {
      assertEquals(
          0.5,
          sigma(read("{model: noda2002, sigma: " + sigma + "}"), "SA(0.2)", 7, 20),
          1e-12,
          sigma);
    }
    Motion motion =
        read("{model: noda2002, factor: 2, sigma: {amplitude: {100: 0.6, 600: 0.4}, of: PGA}}");
    double pga = 2 * 0.78 * 2 * Math.PI / 0.02;
    assertEquals(0.6 - 0.2 * (pga - 100) / 500, sigma(motion, "SA(1)", 7, 20), 1e-12);
    assertEquals(0.6, sigma(motion, "SA(1)", 6, 100), 1e-12);
  }

  @Test
  void herpsSigmaOnXeqTakesSisXeqForm() {
    Motion noda = read("{model: noda2002, sigma: herp}");
    double pgv = Math.pow(10, 0.58 * 7 + 0.0031 * 30 + 0.06 - 1.25 - 0.002 * 25) / 25;
    assertEquals(
        Math.log(10) * (0.20 - 0.05 * (pgv - 25) / 25),
        predictor(noda, "PGA", TectonicType.INTERFACE).at(7).sigmaLn(25, 30),
        1e-12);
    assertTrue(noda.usesDepth());
    assertFalse(read("model: noda2002").usesDepth());
  }

  @Test
  void theFirstRegionThatHoldsARuptureCounts() {
    Motion motion =
        read(
            """
            model: noda2002
            inland: true
            factor: 2
            regions:
              - {area: [141.0, 36.3, 141.2, 36.6], mag: [5, 7], factor: 3, sigma: 0.3, inland: false}
              - {mag: [6.5, 9], factor: 5}
            """);
    Motion inside = motion.at(new LonLat(141.1, 36.4));
    assertEquals(6, overNoda(inside, "PGA", 7), 1e-12);
    assertEquals(0.3, sigma(inside, "PGA", 7, 30));
    assertEquals(0.6 * 10, overNoda(inside, "PGA", 7.1), 1e-12);
    assertEquals(0.53, sigma(inside, "PGA", 7.1, 30));
    assertEquals(0.6 * 10, overNoda(motion.at(TOKAI), "PGA", 7), 1e-12);
    assertEquals(0.6 * 2, overNoda(motion.at(TOKAI), "PGA", 6), 1e-12);
    assertSame(inside, motion.at(new LonLat(141.2, 36.6)));
    assertSame(inside, inside.at(TOKAI));
    assertEquals(1, motion.regionAreas().size());
  }

  @Test
  void aRegionMayBeARingOrALayer() throws IOException {
    String ring = "[[140, 36], [141, 36], [141, 37], [140, 36]]";
    write(
        "area.geojson",
        "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{\"case\":1},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":["
            + ring
            + "]}}]}");
    for (String area : List.of(ring, "area.geojson", "area.geojson, where: 'case = 1'")) {
      Motion motion = read("{model: noda2002, regions: [{area: " + area + ", factor: 2}]}");
      assertEquals(2, overNoda(motion.at(TOKAI), "PGA", 7), 1e-12);
      assertEquals(1, overNoda(motion.at(new LonLat(140.1, 36.9)), "PGA", 7), 1e-12);
    }
  }

  @Test
  void readsTheTruncation() {
    assertEquals(Truncation.NONE, read("model: zhao2006").truncation());
    assertEquals(
        Truncation.NONE, read("{model: zhao2006, truncate: none, tails: upper}").truncation());
    assertEquals(
        Truncation.both(3), read("{model: zhao2006, truncate: 3, inland: false}").truncation());
    assertEquals(
        Truncation.upper(2), read("{model: zhao2006, truncate: 2, tails: upper}").truncation());
    assertEquals(List.of(), diagnostics.warnings());
  }

  @Test
  void reportsEveryFaultOfAnEntryWithItsLine() {
    assertRefused(
        "model: zhao2006\n"
            + "sigma: -1\n"
            + "truncate: yes\n"
            + "factor: 0\n"
            + "inland: true\n"
            + "tials: both\n"
            + "regions: [{mag: 7, factor: 2}]",
        "model.yaml:2: sigma",
        "model.yaml:3: truncate",
        "model.yaml:4: factor",
        "model.yaml:5: inland",
        "model.yaml:6",
        "model.yaml:7: mag");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {sigma: 0.5}|needs 'model'
          zhao2006|must be a mapping
          {model: zhao2006, tails: upper}|no 'truncate'
          {model: zhao2006, truncate: 0}|at least 0.01
          {model: zhao2006, sigma: hrep}|must be model, herp
          {model: zhao2006, sigma: {6: 0.5, 7: 0.4}}|does not say what its table is by
          {model: zhao2006, sigma: {amplitude: {1: 0.5, 7: 0.4}}}|of: PGV
          {model: zhao2006, sigma: {mag: {6: 0.5}}}|two or more
          {model: zhao2006, sigma: {mag: {6: 0.5, 6.0: 0.4}}}|twice
          {model: zhao2006, factor: {1: 2, SA(1): 3}}|twice
          {model: zhao2006, factor: {short: 2}}|neither a period
          {model: zhao2006, factor: {}}|empty table
          {model: zhao2006, factor: [1, 2]}|give each its period
          {model: zhao2006, factor: none.csv}|no file
          {model: zhao2006, anomalous: NE}|si1999 and morikawa2013
          {model: si1999, anomalous: PH}|si1999 lacks
          {model: si1999, anomalous: NE, distance: xeq}|rupture distance
          {model: morikawa2013, anomalous: [NE, SW]}|each plate
          {model: noda2002, amplification: {vs: 1.4, ts: 0.1, exponents: {1: 1}}}|m/s
          {model: noda2002, amplification: {vs: 1400, ts: 0.1}}|needs 'exponents'
          {model: spectrum, medians: {PGA: 100}}|no sigma of their own
          {model: spectrum, medians: {PGA: 100}, sigma: herp}|no distance
          {model: spectrum, medians: {IJMA: 5}, sigma: 0.5}|not an amplitude
          {model: noda2002, regions: [{area: [140, 36, 141, 37]}]}|changes nothing
          {model: noda2002, regions: [{area: [36, 140, 37, 141], factor: 2}]}|swapped
          {model: noda2002, regions: [{area: [141, 36, 140, 37], factor: 2}]}|empty box
          {model: noda2002, regions: [{area: [[0, 0], [1, 1], [1, 0], [0, 1]], factor: 2}]}|0.5
          {model: noda2002, regions: [{area: [[0, 0], [1, 1], [0, 0]], factor: 2}]}|3 different
          """)
  void refusesBadEntries(String yaml, String message) {
    assertRefused(yaml, "model.yaml:1", message);
  }
}
