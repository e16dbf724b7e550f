package org.hazmap.tree;

import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.faultAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.hazmap.ByHand;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The definition of a fractile, the weights of branches, and trees too large to list. */
class FractileTest {
  /** A level that every event exceeds, so that a curve is its sources' rate. */
  private static final String HEAD =
      ByHand.head("fractiles: [0.1, 0.25, 0.26, 0.5, 0.75, 0.9]")
          .replaceFirst("levels: \\[.*?]", "levels: [1e-5]");

  @TempDir private Path folder;

  private static String fault(String keys) {
    return "{kind: fault, group: G, mag: 7, %s, %s, %s}".formatted(STRIKE_SLIP, faultAt(10), keys);
  }

  private double[] statistics(String tree, String keys) {
    return new Models(folder)
        .run(HEAD + "logic_tree: " + tree + "\nsources: " + fault(keys))
        .column("curves.csv", "annual_rate", "group=all");
  }

  @Test
  void aFractileIsTheSmallestValueWhoseWeightReachesItHoweverBranchesAreSplit() {
    double[] expected = {2.5, 1, 1, 2, 2, 3, 4};
    assertArrayEquals(
        expected,
        statistics(
            "{s: {a: 1/4, b: 1/4, c: 1/4, d: 1/4}}", "rate: {by: s, a: 3, b: 1, c: 4, d: 2}"),
        1e-5);
    assertArrayEquals(
        expected,
        statistics(
            "{s: {a: 1/4, b: 1/4, c: 1/4, d: 1/8, e: 1/8}}",
            "rate: {by: s, a: 3, b: 1, c: 4, d: 2, e: 2}"),
        1e-5);
  }

  @Test
  void aFaultOnOneOfTwoBranchesHasHalfTheWeight() {
    assertArrayEquals(
        new double[] {1, 0, 0, 0, 0, 2, 2},
        statistics("{s: {a: 0.5, b: 0.5}}", "when: {s: a}, rate: 2"),
        1e-5);
    assertEquals(0.5, Csv.number(Csv.read(folder.resolve("out/sources.csv")).get(0), "weight"));
  }

  @Test
  void weightsThatNearlySumToOneAreScaledWithAWarning() {
    String model =
        HEAD
            + "logic_tree: {s: {a: 0.333, b: 0.333, c: 0.333}}\nsources: "
            + fault("rate: {by: s, a: 1, b: 2, c: 6}");
    assertClose(
        3,
        new Models(folder).run(model).warned("'s'", "0.999", "scaled").curve("A")[0],
        1e-6,
        "mean");
  }

  @Test
  void aTreeOfBillionsOfEndBranchesHasAnExactMeanAndAStatedSamplingError() {
    // Each of 20 faults adds a count from the binomial of 2 trials, so their sum is that of 40.
    String fault =
        fault("logic_tree: {s: {a: 0.49, b: 0.42, c: 0.09}}, rate: {by: s, a: 0, b: 1, c: 2}");
    Outputs out = new Models(folder).run(HEAD + "sources: " + Collections.nCopies(20, fault));
    assertClose(12, out.curve("A")[0], 1e-6, "mean");
    JsonNode tree = out.json("run.json").get("fractiles").get(0);
    assertClose(Math.pow(3, 20), tree.get("end_branches").asDouble(), 1e-6, "end branches");
    assertTrue(tree.get("used").asInt() >= 10_000);
    assertTrue(tree.get("sampling_error").asDouble() > 0);
    for (double q : new double[] {0.1, 0.25, 0.5, 0.75, 0.9}) {
      assertEquals(
          new BinomialDistribution(40, 0.3).inverseCumulativeProbability(q),
          out.number("curves.csv", "annual_rate", "statistic=q" + q),
          1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void samplesTakeEveryPathThroughThreeSetsAlike(boolean shared) {
    List<Branched<Integer>> sources = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      BranchSet set =
          new BranchSet(
              "s" + i, List.of("a", "b"), new Weights.Fixed(new double[] {0.5, 0.5}), shared);
      sources.add(
          new Branched<>(
              "",
              "",
              List.of(
                  new Variant<>(Branches.NONE.with(set, 0), 0),
                  new Variant<>(Branches.NONE.with(set, 1), 1))));
    }
    EndBranches ends = Slots.bySource(sources).endBranches(1, 8000);
    assertTrue(ends.sampled());
    // With these rates an end branch's total is its number in binary; each should fill 1,000 ± 120.
    double[] rates = {0, 1, 0, 2, 0, 4};
    for (int path = 0; path < 8; path++) {
      for (Statistic fractile :
          ends.fractiles(List.of((path * 1000 + 60) / 8000.0, (path * 1000 + 940) / 8000.0))) {
        assertEquals(path, fractile.of(rates));
      }
    }
  }
}
