package org.hazmap.records;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccelerogramTest {
  private static double peak(double[] ground, double stepS, Measure measure) {
    return new Accelerogram(stepS, Map.of(Channel.NS, ground))
        .peaks(measure, Component.AVERAGE)
        .ns();
  }

  /** The first swing overshoots by exp(−πζ/√(1 − ζ²)), at a time that is no sample's. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.037, 0.3, 5})
  void aSuddenSteadyPushGivesTheClosedForm(double periodS) {
    double[] ground =
        Waves.sampled(200, 0.01, t -> 100 * Math.min(1, Math.max(0, (200 - t) / 100)));
    double expected = 100 * (1 + Math.exp(-Math.PI * 0.05 / Math.sqrt(1 - 0.05 * 0.05)));
    assertEquals(expected, Oscillator.response(ground, 0.01, periodS).peak(), 5e-5 * expected);
  }

  /** Straight lines between samples keep sinc² of a sine. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.25, 0.5, 1})
  void aSteadySineIsMagnifiedAsTheClosedFormSays(double periodS) {
    double ratio = periodS * 2;
    double half = Math.PI * 2 * 0.005;
    double expected =
        100 * Math.pow(Math.sin(half) / half, 2) / Math.hypot(1 - ratio * ratio, 0.1 * ratio);
    assertEquals(
        expected,
        peak(Waves.swell(100, 2, 0), 0.005, Measure.acceleration(periodS, false)),
        1e-3 * expected);
  }

  @Test
  void theFreeSwingAfterAShortPulseCounts() {
    double omega = 2 * Math.PI / 5;
    double root = Math.sqrt(1 - 0.05 * 0.05);
    double expected = omega * Math.exp(-0.05 / root * Math.atan(root / 0.05));
    assertEquals(
        expected, Oscillator.response(new double[] {0, 100, 0}, 0.01, 5).peak(), 1e-4 * expected);
  }

  @Test
  void spectraAgreeWithAnIndependentIntegration() {
    double[] ns = Waves.noise(1);
    double[] ew = Waves.noise(2);
    Accelerogram record = new Accelerogram(Waves.STEP_S, Map.of(Channel.NS, ns, Channel.EW, ew));
    for (double periodS : Observed.USUAL_PERIODS_S) {
      double[] x = Waves.integrated(ns, periodS);
      double[] y = Waves.integrated(ew, periodS);
      Measure measure = Measure.acceleration(periodS, false);
      Map<Component, Double> expected =
          Map.of(
              Component.GEOMETRIC_MEAN, Math.sqrt(Waves.peak(x) * Waves.peak(y)),
              Component.LARGER, Math.max(Waves.peak(x), Waves.peak(y)),
              Component.VECTOR,
                  IntStream.range(0, x.length)
                      .mapToDouble(i -> Math.hypot(x[i], y[i]))
                      .max()
                      .orElseThrow());
      expected.forEach(
          (component, value) ->
              assertEquals(
                  value,
                  record.peaks(measure, component).horizontal(),
                  5e-4 * value,
                  component + " " + periodS));
    }
  }

  @Test
  void anOffsetChangesNothingAndVelocityIsTheIntegral() {
    double[] ground = Arrays.stream(Waves.swell(100, 1, 0)).map(value -> value + 50).toArray();
    assertEquals(100, peak(ground, 0.005, Measure.PGA), 1e-3);
    assertEquals(100 / (2 * Math.PI), peak(ground, 0.005, Measure.PGV), 0.02);
  }

  /**
   * Motion in a circle keeps its size, and JMA's three filters at 1 Hz are 1, 0.99654 and 0.99983.
   */
  @Test
  void intensityOfCircularMotionIsThatOfItsRadius() {
    Accelerogram record =
        new Accelerogram(
            0.005,
            Map.of(
                Channel.NS,
                Waves.swell(100, 1, 0),
                Channel.EW,
                Waves.swell(100, 1, Math.PI / 2),
                Channel.UD,
                new double[8000]));
    assertEquals(2 * Math.log10(100 * 0.99654 * 0.99983) + 0.94, record.intensity(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1})
  void rotD50IsTheMedianOverAllDirections(double periodS) {
    double[] x = Waves.integrated(Waves.noise(1), periodS);
    double[] y = Waves.integrated(Waves.noise(2), periodS);
    double[] peaks =
        IntStream.range(0, 180)
            .mapToDouble(Math::toRadians)
            .map(
                angle ->
                    Waves.peak(
                        IntStream.range(0, x.length)
                            .mapToDouble(i -> Math.cos(angle) * x[i] + Math.sin(angle) * y[i])
                            .toArray()))
            .sorted()
            .toArray();
    Accelerogram record =
        new Accelerogram(
            Waves.STEP_S, Map.of(Channel.NS, Waves.noise(1), Channel.EW, Waves.noise(2)));
    assertEquals(
        (peaks[89] + peaks[90]) / 2,
        record.peaks(Measure.acceleration(periodS, false), Component.ROTD50).horizontal(),
        2e-4 * peaks[90]);
  }
}
