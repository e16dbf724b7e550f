package org.hazmap.tree;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.tree.RandomTree.End;
import org.hazmap.tree.RandomTree.Term;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every statistic of a run against a list of all the end branches of a seeded tree. */
class RandomTreeTest {
  private static final String HEAD =
      """
      format: 1
      sites: [{name: A, lon: 140, lat: 36}]
      map: {bounds: [139.95, 35.95, 140.05, 36.05], step_deg: 0.1, groups: true, branches: [s1, s2]}
      hazard:
        measures: [PGA]
        levels: [30, 300, 900]
        annual_rates: [1e-4]
        thresholds: [500]
        fractiles: [0.16, 0.5, 0.84]
      """;

  @TempDir private Path folder;
  private List<End> ends = List.of();
  private double tolerance;
  private boolean ofProbabilities;

  @ParameterizedTest
  @CsvSource({
    "1,rates",
    "2,rates",
    "3,rates",
    "4,rates",
    "5,rates",
    "6,rates",
    "1,probabilities",
    "2,probabilities",
    "3,probabilities",
    "4,probabilities",
    "5,probabilities",
    "7,probabilities"
  })
  void equalsBruteForce(int seed, String mean) {
    ofProbabilities = mean.equals("probabilities");
    boolean exact = seed % 3 != 0;
    tolerance = exact ? 1e-4 : 0.01;
    Models models = new Models(folder);
    RandomTree tree = new RandomTree(seed);
    ends = tree.ends();
    Outputs out = models.run(HEAD + "  mean: " + mean + "\n" + tree.write(models), exact);
    for (CSVRecord row : out.rows("curves.csv")) {
      double rate =
          statistic(row.get("group"), row.get("statistic")).applyAsDouble(number(row, "level"));
      assertEquals(
          rate, number(row, "annual_rate"), tolerance * Math.max(1e-6, rate), row.toString());
    }
    for (CSVRecord row : out.rows("uhs.csv")) {
      assertLevel(statistic(row.get("group"), row.get("statistic")), number(row, "value"), row);
    }
    assertSwings(out);
    assertShares(out);
    assertMaps(out);
  }

  private void assertSwings(Outputs out) {
    double previous = Double.POSITIVE_INFINITY;
    for (CSVRecord row : out.rows("swings.csv")) {
      String key = row.get("source").isEmpty() ? row.get("set") : row.get("source");
      List<End> given = given(key, row.get("branch"));
      assertClose(
          given.stream().mapToDouble(End::weight).sum(),
          number(row, "weight"),
          1e-6,
          row.toString());
      assertLevel(mean(given, term -> true), number(row, "value"), row);
      assertTrue(number(row, "swing") <= previous, "the largest swing comes first");
      previous = number(row, "swing");
    }
  }

  private void assertShares(Outputs out) {
    double total = mean(ends, term -> true).applyAsDouble(500);
    for (String file : List.of("shares.csv", "disaggregation.csv")) {
      Map<String, Double> bySource = new TreeMap<>();
      out.rows(file, "level=500")
          .forEach(
              row -> bySource.merge(row.get("source"), number(row, "annual_rate"), Double::sum));
      bySource.forEach(
          (source, rate) ->
              assertEquals(
                  total
                      * meanRate(ends, term -> term.source().equals(source)).applyAsDouble(500)
                      / meanRate(ends, term -> true).applyAsDouble(500),
                  rate,
                  tolerance * total,
                  file));
      assertEquals(1, Arrays.stream(out.column(file, "share", "level=500")).sum(), 1e-5, file);
    }
  }

  private void assertMaps(Outputs out) {
    JsonNode maps = out.json("run.json").get("maps");
    assertTrue(maps.size() >= 20);
    for (JsonNode map : maps) {
      double value = out.raster(map.get("file").asText()).at(0, 0);
      String statistic = map.get("statistic").asText();
      if (statistic.equals("dominant_group")) {
        double level =
            map.has("threshold")
                ? 500
                : out.number("uhs.csv", "value", "group=all", "statistic=mean");
        double first =
            statistic(out.json("run.json").get("groups").get(0).asText(), "mean")
                .applyAsDouble(level);
        assertEquals(
            first
                    > statistic(out.json("run.json").get("groups").path(1).asText(), "mean")
                        .applyAsDouble(level)
                ? 1
                : 2,
            value);
        continue;
      }
      String[] branch = map.path("branch").asText().split("=", 2);
      DoubleUnaryOperator curve =
          branch.length == 2
              ? mean(given(branch[0], branch[1]), term -> true)
              : statistic(map.get("group").asText(), statistic);
      if (map.has("threshold")) {
        assertClose(-Math.expm1(-50 * curve.applyAsDouble(500)), value, tolerance, map.toString());
      } else {
        assertLevel(curve, value, map);
      }
    }
  }

  /**
   * The curve passes 1e-4 a year at the level, or the level is 0 and the curve never gets there.
   */
  private void assertLevel(DoubleUnaryOperator curve, double level, Object what) {
    assertTrue(curve.applyAsDouble(level * (1 + tolerance / 2)) < 1e-4, what::toString);
    assertTrue(
        level == 0 || curve.applyAsDouble(level * (1 - tolerance / 2)) > 1e-4, what::toString);
  }

  private List<End> given(String key, String branch) {
    return ends.stream().filter(end -> branch.equals("b" + end.path().get(key))).toList();
  }

  private DoubleUnaryOperator statistic(String group, String name) {
    Predicate<Term> counted = term -> group.equals("all") || term.group().equals(group);
    return name.equals("mean")
        ? mean(ends, counted)
        : level -> fractile(Double.parseDouble(name.substring(1)), level);
  }

  private DoubleUnaryOperator mean(List<End> some, Predicate<Term> counted) {
    if (!ofProbabilities) {
      return meanRate(some, counted);
    }
    return level ->
        -Math.log1p(
                some.stream()
                        .mapToDouble(
                            end -> end.weight() * Math.expm1(-50 * end.exceeding(level, counted)))
                        .sum()
                    / some.stream().mapToDouble(End::weight).sum())
            / 50;
  }

  private static DoubleUnaryOperator meanRate(List<End> some, Predicate<Term> counted) {
    return level ->
        some.stream().mapToDouble(end -> end.weight() * end.exceeding(level, counted)).sum()
            / some.stream().mapToDouble(End::weight).sum();
  }

  private double fractile(double q, double level) {
    Map<Double, Double> weightByRate = new TreeMap<>();
    ends.forEach(
        end -> weightByRate.merge(end.exceeding(level, term -> true), end.weight(), Double::sum));
    double sum = 0;
    for (Map.Entry<Double, Double> entry : weightByRate.entrySet()) {
      sum += entry.getValue();
      if (sum >= q) {
        return entry.getKey();
      }
    }
    throw new AssertionError("the weights sum to " + sum);
  }
}
