package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothingTest {
  @ParameterizedTest
  @ValueSource(doubles = {2, 25, 60})
  void agreesWithWeighingEveryPairAndKeepsTheTotal(double smoothKm) {
    Random random = new Random(5);
    Map<MeshCell, Double> shares = new HashMap<>();
    Map<MeshCell, Double> rates = new HashMap<>();
    for (int i = 0; i < 600; i++) {
      MeshCell cell = new MeshCell(random.nextInt(1380, 1420), random.nextInt(340, 380));
      shares.put(cell, Math.min(1, random.nextDouble(0.01, 2)));
      if (i % 10 == 0) {
        rates.put(cell, random.nextDouble());
      }
    }
    Map<MeshCell, Double> expected = new HashMap<>();
    rates.forEach(
        (from, rate) -> {
          Map<MeshCell, Double> weights = new HashMap<>();
          shares.forEach(
              (to, share) -> {
                double km = Sphere.distanceKm(from.centre(), to.centre());
                if (km <= 3 * smoothKm) {
                  weights.put(to, share * Math.exp(-Math.pow(km / smoothKm, 2)));
                }
              });
          weights.forEach(
              (to, weight) -> expected.merge(to, rate * weight / sum(weights), Double::sum));
        });
    Map<MeshCell, Double> smoothed = Smoothing.spread(rates, shares, smoothKm);
    assertEquals(expected.keySet(), smoothed.keySet());
    expected.forEach((cell, rate) -> assertEquals(rate, smoothed.get(cell), 1e-9 * rate));
    assertEquals(sum(rates), sum(smoothed), 1e-12);
  }

  @Test
  void withNothingInReachTheNearestCellTakesAll() {
    MeshCell near = new MeshCell(1400, 360);
    Map<MeshCell, Double> shares = Map.of(near, 0.2, new MeshCell(1401, 360), 1.0);
    assertEquals(
        Map.of(near, 3.0), Smoothing.spread(Map.of(new MeshCell(1350, 350), 3.0), shares, 25));
  }

  private static double sum(Map<MeshCell, Double> values) {
    return values.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
