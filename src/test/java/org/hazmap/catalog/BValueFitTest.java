package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BValueFitTest {
  private static Optional<BValueFit> fit(List<Event> events, CompletePeriod... periods) {
    return BValueFit.of(
        Completeness.of(List.of(periods), events, "test"),
        List.of(new BValueFit.Sample(events, Double.POSITIVE_INFINITY)));
  }

  private static List<Event> events(double... mags) {
    return Arrays.stream(mags).mapToObj(mag -> Events.inYear(2000, mag)).toList();
  }

  @Test
  void unroundedMagnitudesGiveAkisFormula() {
    BValueFit fit =
        fit(events(5.1234, 5.3766, 6.0001, 5.4999), new CompletePeriod(2000, 2000, 5))
            .orElseThrow();
    assertEquals(Math.log10(Math.E) / 0.5, fit.b(), 1e-9);
    assertEquals(fit.b() / 2, fit.standardError(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5.0, 4.95, 4.91})
  void roundedMagnitudesGiveTheGeometricDistributionsFormula(double threshold) {
    BValueFit fit =
        fit(events(5.0, 5.1, 5.3, 6.2), new CompletePeriod(2000, 2000, threshold)).orElseThrow();
    assertEquals(Math.log10(1 + 0.1 / 0.4) / 0.1, fit.b(), 1e-9);
  }

  @Test
  void agreesWithWeichertsSumsOverBins() {
    List<Event> events = new ArrayList<>(events(5.0, 5.0, 5.1, 5.2, 5.4, 5.5, 5.9, 6.3));
    events.addAll(
        List.of(Events.inYear(1920, 6.0), Events.inYear(1930, 6.8), Events.inYear(1940, 5.5)));
    BValueFit fit =
        fit(events, new CompletePeriod(1900, 1979, 6), new CompletePeriod(1980, 2009, 5))
            .orElseThrow();
    double[] moments = new double[3];
    for (int bin = 0; bin < 400; bin++) {
      double mag = 5 + bin / 10.0;
      for (int power = 0; power < 3; power++) {
        moments[power] +=
            (bin < 10 ? 30 : 110) * Math.pow(10, -fit.b() * mag) * Math.pow(mag, power);
      }
    }
    double mean = moments[1] / moments[0];
    assertEquals(10, fit.events());
    assertEquals(5.62, mean, 1e-9);
    double variance = 1 / (10 * (moments[2] / moments[0] - mean * mean));
    assertEquals(Math.sqrt(variance) / Math.log(10), fit.standardError(), 1e-9);
  }

  @Test
  void smallCataloguesAverageNearTheTrueB() {
    Random random = new Random(3);
    double sum = 0;
    int catalogues = 2000;
    for (int i = 0; i < catalogues; i++) {
      double[] mags =
          DoubleStream.generate(() -> Events.draw(random, 1, 4.95))
              .filter(mag -> mag < 7.95)
              .map(Events::toTenth)
              .limit(30)
              .toArray();
      sum += fit(events(mags), new CompletePeriod(2000, 2000, 5)).orElseThrow().b();
    }
    assertEquals(1, sum / catalogues, 0.05);
  }

  @Test
  void periodsListedToDifferentStepsLeaveNoBias() {
    Random random = new Random(4);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 200_000; i++) {
      int year = random.nextInt(1900, 2000);
      double mag = Events.draw(random, 0.9, 4.5);
      events.add(
          Events.inYear(year, year < 1960 ? Math.round(mag * 100) / 100.0 : Events.toTenth(mag)));
    }
    BValueFit fit =
        fit(events, new CompletePeriod(1900, 1959, 5.5), new CompletePeriod(1960, 1999, 4.6))
            .orElseThrow();
    assertEquals(0.9, fit.b(), 0.008);
  }

  @Test
  void tooLittleGivesNoFit() {
    CompletePeriod period = new CompletePeriod(2000, 2000, 5);
    assertEquals(Optional.empty(), fit(events(), period));
    assertEquals(Optional.empty(), fit(events(5.6), period));
    assertEquals(Optional.empty(), fit(events(5.0, 5.0, 5.0), period));
  }
}
