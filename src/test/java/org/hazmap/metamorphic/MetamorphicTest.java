package org.hazmap.metamorphic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.Models;
import org.hazmap.run.SiteRates.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Saying the same thing another way must not change the answer, on random models that combine
 * features. {@code -Dhazmap.seeds=N} tries more of them.
 */
class MetamorphicTest {
  private static final int USUAL_SEEDS = 3;
  private static final Map<Integer, Map<Row, Double>> PLAIN_RATES = new ConcurrentHashMap<>();

  @TempDir private Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("hazmap.seeds", USUAL_SEEDS));
  }

  static Stream<Arguments> restatements() {
    return seeds()
        .boxed()
        .flatMap(seed -> Stream.of(Restatement.values()).map(way -> Arguments.of(seed, way)));
  }

  @Test
  void everyRestatementRewritesOneOfTheUsualModels() {
    for (Restatement way : Restatement.values()) {
      assertTrue(
          IntStream.range(0, USUAL_SEEDS)
              .mapToObj(Ingredient::model)
              .anyMatch(m -> !way.of(m).equals(m)),
          way::name);
    }
  }

  @ParameterizedTest
  @MethodSource("restatements")
  void saidAnotherWayItGivesTheSameCurves(int seed, Restatement way) {
    Model restated = way.of(Ingredient.model(seed));
    assertSameRates(
        plainRates(seed),
        ModelText.rates(restated, folder, true),
        way.tolerance(),
        way + ", ",
        seed);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theDefaultKernelKeepsItsPromise(int seed) {
    assertSameRates(
        plainRates(seed), ModelText.rates(Ingredient.model(seed), folder, false), 0.01, "", seed);
  }

  private record End(double weight, Map<Row, Double> rates) {
    /** A group that is absent from a branch has no rows there. */
    double rate(Row row) {
      return rates.getOrDefault(row.mean(), 0.0);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMeanAndFractileAreThoseOfTheEndBranchesRunOneByOne(int seed) {
    List<End> ends = ends(Ingredient.model(seed), 1).toList();
    Map<Row, Double> expected = new HashMap<>();
    for (Row row : plainRates(seed).keySet()) {
      expected.put(
          row,
          row.equals(row.mean())
              ? ends.stream().mapToDouble(end -> end.weight() * end.rate(row)).sum()
              : fractile(ends, row));
    }
    assertSameRates(expected, plainRates(seed), Restatement.DIGITS, "", seed);
  }

  private Stream<End> ends(Model model, double weight) {
    if (model.sets().isEmpty()) {
      return Stream.of(new End(weight, ModelText.rates(model, folder, true)));
    }
    Model.Choice set = model.sets().get(0);
    return IntStream.range(0, set.weights().size())
        .boxed()
        .flatMap(i -> ends(model.on(set, i), weight * set.weights().get(i)));
  }

  private static double fractile(List<End> ends, Row row) {
    return ends.stream()
        .mapToDouble(end -> end.rate(row))
        .filter(
            rate ->
                ends.stream().filter(end -> end.rate(row) <= rate).mapToDouble(End::weight).sum()
                    >= ModelText.FRACTILE)
        .min()
        .orElseThrow();
  }

  private Map<Row, Double> plainRates(int seed) {
    return PLAIN_RATES.computeIfAbsent(
        seed, any -> ModelText.rates(Ingredient.model(seed), folder, true));
  }

  /** Shaking is held to the tolerance down to 1e-6 a year, and displacement down to 1e-12. */
  private void assertSameRates(
      Map<Row, Double> expected, Map<Row, Double> found, double tolerance, String what, int seed) {
    assertEquals(expected.keySet(), found.keySet());
    List<String> wrong = new ArrayList<>();
    expected.forEach(
        (row, rate) -> {
          double least = row.isDisplacement() ? 1e-12 : 1e-6;
          double other = found.getOrDefault(row, Double.NaN);
          if (!(Math.abs(other - rate) <= tolerance * Math.max(rate, least))) {
            wrong.add(row + ": " + other + " for " + rate);
          }
        });
    assertTrue(
        wrong.isEmpty(),
        () ->
            what
                + "seed "
                + seed
                + ": "
                + wrong
                + " in\n"
                + ModelText.write(Ingredient.model(seed), new Models(folder)));
  }
}
