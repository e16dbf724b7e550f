package org.hazmap.source;

import static org.hazmap.ByHand.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Brownian passage time against published values and a plain convolution of its density. */
class RenewalTest {
  @ParameterizedTest
  @CsvSource({
    // Tomari's Kuromatsunai fault, Tokai's Tohoku-type source, and two of HERP's.
    "3600, 0.24, 5900, 1, 1.87e-3, 0.005e-3",
    "3600, 0.24, 4900, 1, 1.62e-3, 0.005e-3",
    "5000, 0.24, 5900, 1, 9.83e-4, 0.005e-4",
    "5000, 0.24, 4900, 1, 7.02e-4, 0.005e-4",
    "600, 0.24, 0, 56, 3.7e-35, 0.05e-35",
    "88.2, 0.22, 71, 30, 0.713, 0.0005",
    "4000, 0.24, 1917, 30, 3.05e-4, 0.005e-4"
  })
  void publishedChances(
      double mean, double alpha, double elapsed, double years, double chance, double halfDigit) {
    assertEquals(
        chance,
        -Math.expm1(-years * new Renewal(mean, alpha, elapsed, years).annualRate()),
        halfDigit);
  }

  @Test
  void aLongOverdueFaultTendsToTheLimitOfItsHazardRate() {
    assertClose(
        1 / (2 * 100 * 0.24 * 0.24), new Renewal(100, 0.24, 1e6, 1).annualRate(), 1e-4, "rate");
  }

  @Test
  void aChanceBelowTheRangeOfNumbersIsZero() {
    assertEquals(0, new Renewal(600, 0.24, 1, 1).exceedanceRate(0.5), 1e-300);
  }

  @ParameterizedTest
  @CsvSource({
    "37, 0.18, 30, 50",
    "88.2, 0.22, 71, 100",
    "15, 0.5, 0, 50",
    "20, 1, 60, 50",
    "10, 0.24, 4, 500"
  })
  void severalEventsInTheWindow(double mean, double alpha, double elapsed, double years) {
    Renewal renewal = new Renewal(mean, alpha, elapsed, years);
    for (double p : new double[] {1e-4, 0.05, 0.5, 0.8}) {
      double expected = -Math.log(chanceOfNoExceedance(mean, alpha, elapsed, years, 1 - p)) / years;
      assertClose(expected, renewal.exceedanceRate(p), 0.002, "p " + p);
    }
  }

  /**
   * Steps through the window, carrying the chance of an event at each step with no exceedance yet.
   */
  private static double chanceOfNoExceedance(
      double mean, double alpha, double elapsed, double years, double miss) {
    int steps = 4000;
    double dt = years / steps;
    int cells = steps + (int) (100 * mean * alpha / dt);
    double[] first = lumps(mean, alpha, elapsed + dt / 2, dt, cells);
    double[] later = lumps(mean, alpha, 0, dt, cells);
    double[] beyond = new double[cells + 1];
    for (int i = cells - 1; i >= 0; i--) {
      beyond[i] = beyond[i + 1] + later[i];
    }
    double[] event = new double[steps];
    double chance = Arrays.stream(first, steps, cells).sum();
    for (int i = 0; i < steps; i++) {
      double arriving = first[i];
      for (int j = 0; j < i; j++) {
        arriving += event[j] * later[i - j];
      }
      event[i] = miss * arriving;
      chance += event[i] * beyond[steps - i];
    }
    return chance;
  }

  /** The density at even steps from a time on, scaled to sum to 1. */
  private static double[] lumps(double mean, double alpha, double from, double dt, int count) {
    double[] density =
        IntStream.range(0, count)
            .mapToDouble(i -> from + i * dt)
            .map(
                t ->
                    t == 0
                        ? 0
                        : Math.exp(-(t - mean) * (t - mean) / (2 * mean * alpha * alpha * t))
                            / Math.pow(t, 1.5))
            .toArray();
    double sum = Arrays.stream(density).sum();
    return Arrays.stream(density).map(value -> value / sum).toArray();
  }
}
