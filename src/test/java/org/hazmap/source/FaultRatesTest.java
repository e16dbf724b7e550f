package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.line;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.Models;
import org.hazmap.input.ModelReader;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Magnitudes and rates of faults against the plant studies' figures and the moment of their slip.
 */
class FaultRatesTest {
  private static final String FAULT =
      "{name: F, kind: fault, type: crustal, trace: "
          + line(5, 0, 5, 40)
          + ", dip: 90, top_km: 0, %s}";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Mj | scaling: matsuda1975, length_km: 100.4, mag_round: 0.1, rate: 1 | mag | 8.2 | 0
          Mj | scaling: matsuda1975, rate: 1 | mag | 7.503433 | 1e-5
          Mw | scaling: matsuda1975, rate: 1 | mag | 6.932678 | 1e-5
          Mj | scaling: takemura1998, length_km: 22.6, mag_round: 0.1, rate: 1 | mag | 7.2 | 0
          Mj | scaling: irikura2001, length_km: 32, width_km: 32, mag_round: 0.1, rate: 1 | mag | 7.7 | 0
          Mj | scaling: ohtake2002, length_km: 101, mag_round: 0.1, rate: 1 | mag | 7.6 | 0
          Mw | scaling: wells1994, length_km: 100, rate: 1 | mag | 7.4 | 1e-9
          Mj | scaling: wells1994, length_km: 100, rate: 1 | mag | 8.102564 | 1e-6
          Mj | scaling: matsuda1975, mag_cap: 7.4, rate: 1 | mag | 7.4 | 0
          Mj | scaling: matsuda1975, length_km: 22.6, mag_round: 0.1, activity: C | annual_rate | 2.58e-5 | 5e-8
          Mj | scaling: matsuda1975, length_km: 39, mag_round: 0.1, activity: Ｂ級 | annual_rate | 7.91e-5 | 5e-8
          Mj | scaling: matsuda1975, length_km: 27, mag_round: 0.1, activity: a | annual_rate | 1.15e-3 | 5e-6
          Mj | scaling: matsuda1975, length_km: 7, mag_floor: 6.8, activity: B | interval_years | 4809 | 0.5
          Mj | scaling: matsuda1975, length_km: 58, slip_rate: 0.25 | interval_years | 18428 | 0.5
          Mj | scaling: matsuda1975, length_km: 4.2, activity: C, slip_table: matsuda1975 | interval_years | 6672 | 0.5
          Mw | mag: 6.618, activity: C | annual_rate | 2.58e-5 | 5e-8
          Mj | mag: 7, slip_rate: 2, slip_m: 4 | interval_years | 2000 | 1e-9
          Mj | mag: 7, prob: 0.29, prob_years: 50 | probability | 0.29 | 1e-9
          Mj | mag: 7, prob: 0, prob_years: 50 | annual_rate | 0 | 0
          Mj | mag: 7, interval: 400, share: 1/4 | annual_rate | 6.25e-4 | 0
          Mj | mags: [6.5, 7], rates: [0.003, 0.001] | annual_rate | 0.004 | 0
          """)
  void derivedValues(String scale, String keys, String column, double expected, double tolerance) {
    String fault = FAULT.formatted("defaults: {bottom_km: 15}, mag_type: " + scale + ", " + keys);
    assertEquals(
        expected,
        new Models(folder).sources(HEAD + "sources: " + fault).ofSource("F", column),
        tolerance);
  }

  /** The moment below mmin comes from the closed form of the exponential part. */
  @ParameterizedTest
  @ValueSource(strings = {"gr", "youngs", "uniform", "normal, mag: 6.5, mag_sd: 0.2"})
  void everyDistributionReleasesTheMomentOfItsSlipWhereverMmaxFalls(String shape) {
    List<String> faults =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    FAULT.formatted(
                        "bottom_km: 15, mag_type: Mw, slip_rate: 1, mfd: "
                            + shape
                            + ", mmax: "
                            + (6.501 + 0.01 * i)))
            .toList();
    new Models(folder).with("model.yaml", HEAD + "sources: " + faults);
    for (Source source : ModelReader.read(folder).sources()) {
      SourceVariant fault = source.tree().variants().get(0).value();
      double rate = fault.occurrence().annualRate();
      double moment = rate * fault.magnitudes().mean(mag -> Math.pow(10, 1.5 * mag.value() + 9.05));
      if (shape.equals("gr") || shape.equals("youngs")) {
        double rateAboveFive = rate * fault.magnitudes().share(0) / (1 - Math.pow(10, -0.09));
        moment +=
            rateAboveFive * 0.9 / 0.6 * Math.pow(10, 1.5 * 5 + 9.05) * (1 - Math.pow(10, -0.6 * 5));
      }
      assertClose(1.8e16, moment, 0.001, "mmax " + fault.mag().value());
    }
  }
}
