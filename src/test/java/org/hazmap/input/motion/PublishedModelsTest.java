package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tables of test values leave out: the rules around the equations. */
class PublishedModelsTest extends MotionFixture {
  private static final LonLat KOCHI = new LonLat(133.53, 33.56);

  private static double anomalyLog10(Motion motion, String label, LonLat site, double depthKm) {
    Predictor predictor = predictor(motion, label, TectonicType.SLAB);
    assertTrue(predictor.anomalous());
    return predictor.anomalySlope(site) * predictor.anomalyDepthKm(depthKm) / Math.log(10);
  }

  private double overPlainLog10(Motion motion, String label, double km, double depthKm) {
    Motion plain = read("model: " + motion.modelName());
    return (predictor(motion, label, TectonicType.SLAB).at(7).lnMedian(km, depthKm)
            - predictor(plain, label, TectonicType.SLAB).at(7).lnMedian(km, depthKm))
        / Math.log(10);
  }

  @Test
  void theForeArcShakesMoreThanTheBackArc() {
    Motion motion = read("{model: morikawa2013, anomalous: NE}");
    // At 41°N the front runs nearly due north through 141.1°E, and 1.192° is 100 km.
    double expected = 0.000076 * 100 * 70;
    assertEquals(expected, anomalyLog10(motion, "PGA", new LonLat(141.1 + 1.192, 41), 100), 0.003);
    assertEquals(-expected, anomalyLog10(motion, "PGA", new LonLat(141.1 - 1.192, 41), 100), 0.003);
    assertEquals(0, anomalyLog10(motion, "PGA", TOKAI, 29), 0);
    assertEquals(0, anomalyLog10(motion, "PGA", KOCHI, 100), 0);
    assertMentions(diagnostics.warnings().toString(), "NIED's 2025 model");
    assertMentions(refusal(motion, "PGA", TectonicType.CRUSTAL), "not for crustal");
  }

  @Test
  void thePhilippineSeaTermsShareTheDepthsBetweenThem() {
    Motion motion = read("{model: morikawa2013, anomalous: [SW, PH]}");
    assertEquals(0.000063 * 75 * 30, anomalyLog10(motion, "PGA", KOCHI, 60), 1e-12);
    assertEquals(0, anomalyLog10(motion, "PGA", KOCHI, 59), 0);
    assertEquals(0, anomalyLog10(motion, "PGA", TOKAI, 80), 0);
    assertEquals(-0.2426, overPlainLog10(motion, "PGA", 80, 59), 1e-12);
    assertEquals(0, overPlainLog10(motion, "PGA", 80, 60), 1e-12);
    assertArrayEquals(new double[] {60}, motion.depthBreaksKm());
    assertMentions(refusal(motion, "PGA", TectonicType.INTERFACE), "slab earthquakes only");
  }

  @Test
  void siHasHerpsCorrectionsForBothMeasures() {
    Motion northeast = read("{model: si1999, anomalous: NE}");
    assertEquals(2.0e-2 * 20, anomalyLog10(northeast, "PGA", new LonLat(144.2, 39.2), 50), 1e-9);
    // 100 km from the trench, which runs N5°E here.
    assertEquals(
        (2.0e-2 - 8.1e-3) * 20,
        anomalyLog10(northeast, "PGA", new LonLat(143.078, 39.65), 50),
        1e-3);
    assertEquals(-0.012 + 2.064 * Math.log10(2), overPlainLog10(northeast, "PGV", 600, 50), 1e-12);
    assertEquals(0.13, overPlainLog10(northeast, "PGA", 300, 50), 1e-12);
    assertEquals(0, overPlainLog10(northeast, "PGV", 300, 50), 1e-12);
    assertEquals(
        5.30e-3 * 50, anomalyLog10(read("{model: si1999, anomalous: SW}"), "PGA", KOCHI, 80), 5e-4);
  }

  @Test
  void siAmplifiesPgvAndTakesIntensityFromIt() {
    Motion si = read("model: si1999");
    double siteTerm = predictor(si, "IJMA", TectonicType.SLAB).siteTermLn(new Ground(200, 300));
    assertEquals(2.367 - 0.852 * Math.log10(200), siteTerm / Math.log(10), 1e-12);
    Map.of(4.5, 11.216, 5.0, 19.380, 5.5, 34.450, 6.0, 63.311, 6.5, 121.08, 2.165, 1.0)
        .forEach(
            (intensity, pgv) ->
                assertEquals(1, Math.exp(si.lnThreshold(Measure.IJMA, intensity)) / pgv, 5e-5));
    for (double intensity = -5; intensity < 12; intensity += 0.01) {
      double rise =
          si.lnThreshold(Measure.IJMA, intensity + 0.01) - si.lnThreshold(Measure.IJMA, intensity);
      assertTrue(rise > 0 && rise < 0.05, "at " + intensity);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zhao2006", "kanno2006", "sadigh1997", "morikawa2013, anomalous: NE"})
  void periodsAreInterpolatedInLogarithms(String model) {
    Motion motion = read("{model: " + model + "}");
    double share =
        Math.log(0.33 / 0.3) / Math.log((model.matches("zhao.*|sadigh.*") ? 0.4 : 0.35) / 0.3);
    double[] shorter = terms(motion, "SA(0.3)");
    double[] longer = terms(motion, model.matches("zhao.*|sadigh.*") ? "SA(0.4)" : "SA(0.35)");
    double[] between = terms(motion, "SA(0.33)");
    for (int i = 0; i < between.length; i++) {
      assertEquals((1 - share) * shorter[i] + share * longer[i], between[i], 1e-12);
    }
  }

  private static double[] terms(Motion motion, String label) {
    Predictor predictor = predictor(motion, label, TectonicType.SLAB);
    return new double[] {
      predictor.at(7).lnMedian(60, 50),
      predictor.at(7).sigmaLn(60, 50),
      predictor.siteTermLn(new Ground(500, 80)),
      predictor.anomalySlope(TOKAI) * predictor.anomalyDepthKm(50)
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "noda2002",
        "si1999",
        "si1999, distance: xeq",
        "morikawa2013",
        "zhao2006",
        "kanno2006",
        "sadigh1997"
      })
  void everyModelIsFiniteAtNoDistance(String model) {
    Motion motion = read("{model: " + model + "}");
    for (TectonicType type : TectonicType.values()) {
      for (double mag : List.of(3.0, 7.0, 9.5)) {
        Attenuation attenuation = predictor(motion, "PGA", type).at(mag);
        assertTrue(
            Double.isFinite(
                attenuation.lnMedian(0, 0)
                    + attenuation.lnMedian(0, 50)
                    + attenuation.sigmaLn(0, 0)));
      }
    }
  }

  @Test
  void equalPredictionsShareAPredictor() {
    Motion noda = read("{model: noda2002, sigma: 0.5}");
    assertSame(
        predictor(noda, "PGA", TectonicType.SLAB),
        predictor(noda, "SA(0.02)", TectonicType.CRUSTAL));
    Motion zhao = read("{model: zhao2006, sigma: herp}");
    Measure between = measure("SA(0.33)");
    assertSame(
        zhao.predictor(between, TectonicType.CRUSTAL, 80),
        zhao.predictor(between, TectonicType.CRUSTAL, 90));
    assertSame(
        zhao.predictor(between, TectonicType.SLAB, 0),
        zhao.predictor(between, TectonicType.SLAB, 90));
    assertNotSame(
        zhao.predictor(between, TectonicType.CRUSTAL, 0),
        zhao.predictor(between, TectonicType.CRUSTAL, 90));
  }
}
