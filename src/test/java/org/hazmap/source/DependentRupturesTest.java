package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.chance;
import static org.hazmap.ByHand.curve;
import static org.hazmap.ByHand.line;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Patterns that exclude each other, and faults that sometimes break together. */
class DependentRupturesTest {
  private static final String PLANE =
      "kind: fault, " + STRIKE_SLIP + ", dip: 90, top_km: 0, bottom_km: 15";
  private static final String NEAR = line(10, -10, 10, 10);
  private static final String FAR = line(25, -10, 25, 10);

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyRuptureOfOnePatternHappensAtEachOccurrence(boolean exact) {
    String sources =
        """
        sources:
          - {%s, rate: 0.01, parts: [{name: near, trace: %s}, {name: far, trace: %s}],
             patterns: [{weight: 0.3, ruptures: [{segments: [near, far], mag: 7.5}]},
                        {weight: 0.7, ruptures: [{segments: near, mag: 6.6}, {segments: far, mag: 7}]}]}
        """
            .formatted(PLANE, NEAR, FAR);
    double[] expected =
        curve(
            g ->
                0.01
                    * (0.3 * chance(7.5, 10, g)
                        + 0.7 * (1 - (1 - chance(6.6, 10, g)) * (1 - chance(7, 25, g)))));
    assertRates(
        expected,
        new Models(folder).run(HEAD + sources, exact).curve("A"),
        exact ? 1e-4 : 0.01,
        "patterns");
  }

  @Test
  void exclusivePatternsKeepTheirWeightsInTheHazardAndItsDisaggregation() {
    // At 0.2 g these distances give chances of 0.2 and 0.5. The renewal has room for one event
    // only.
    double fifthKm = ByHand.solve(km -> chance(6.7, km, 0.2), 0.2, 1, 100);
    double halfKm = ByHand.solve(km -> chance(7.2, km, 0.2), 0.5, 1, 100);
    double years =
        ByHand.solve(t -> Math.exp(-t * new Renewal(100, 0.1, 100, t).annualRate()), 0.3, 1, 30);
    String sources =
        """
        sources:
          - {%s, interval: 100, alpha: 0.1, elapsed: 100, parts: [{name: a, trace: %s}, {name: b, trace: %s}],
             patterns: [{weight: 0.3, ruptures: [{segments: a, mag: 6.7}]},
                        {weight: 0.7, ruptures: [{segments: b, mag: 7.2}]}]}
        """
            .formatted(PLANE, line(fifthKm, -9, fifthKm, 9), line(halfKm, -9, halfKm, 9));
    Outputs out =
        new Models(folder).run(ByHand.head("thresholds: [0.2], years: " + years) + sources);
    assertEquals(0.287, out.number("curves.csv", "probability", "group=all", "level=0.2"), 5e-4);
    assertEquals(0.146, out.number("disaggregation.csv", "share", "mag_from=6.5"), 5e-4);
    assertEquals(0.854, out.number("disaggregation.csv", "share", "mag_from=7"), 5e-4);
  }

  private static String joined(String nearRate, String farRate) {
    return """
    sources:
      - {name: Near, %s, trace: %s, mag: 6.8, %s}
      - {name: Far, %s, trace: %s, mag: 7, %s}
      - {name: Both, kind: fault, %s, joins: [Near, Far], share: 1/6, mag: 7.4}
    """
        .formatted(PLANE, NEAR, nearRate, PLANE, FAR, farRate, STRIKE_SLIP);
  }

  @Test
  void aJointRuptureTakesItsRateFromEachMember() {
    double[] expected =
        curve(
            g ->
                0.009 * chance(6.8, 10, g) + 0.005 * chance(7, 25, g) + 0.001 * chance(7.4, 10, g));
    assertRates(
        expected,
        new Models(folder).run(HEAD + joined("rate: 0.01", "rate: 0.006"), true).curve("A"),
        1e-4,
        "joint");
  }

  @Test
  void aRenewingMemberKeepsItsChanceOfBreaking() {
    Outputs out =
        new Models(folder)
            .sources(
                ByHand.head("years: 30")
                    + joined("interval: 88.2, elapsed: 71, alpha: 0.22", "rate: 0.1"));
    double neither =
        (1 - out.ofSource("Near", "probability")) * (1 - out.ofSource("Both", "probability"));
    assertEquals(0.713, 1 - neither, 5e-4);
    assertClose(40, out.ofSource("Both", "length_km"), 1e-4, "length");
  }

  @Test
  void aRenewalSourceExceedsByItsChanceOfOneEventUnlessMadePoisson() {
    String model =
        ByHand.head("years: 30")
            + "sources: {%s, trace: %s, mag: 7, interval: 88.2, elapsed: 71, alpha: 0.22"
                .formatted(PLANE, NEAR);
    Models models = new Models(folder);
    assertRates(
        curve(g -> -Math.log1p(-0.713 * chance(7, 10, g)) / 30),
        models.run(model + "}").curve("A"),
        0.002,
        "exact");
    assertRates(
        curve(g -> -Math.log1p(-0.713) / 30 * chance(7, 10, g)),
        models.run(model + ", renewal: poisson}").curve("A"),
        0.01,
        "Poisson");
  }

  @Test
  void aJointRuptureIsOnlyOnTheBranchesThatHaveItsMembers() {
    String near = "Near,\"LINESTRING (%s)\"\n".formatted(wkt(NEAR));
    String far = "Far,\"LINESTRING (%s)\"\n".formatted(wkt(FAR));
    Models models =
        new Models(folder)
            .with("new.csv", "name,wkt\n" + near + far)
            .with("old.csv", "name,wkt\n" + far);
    String sources =
        """
        logic_tree: {survey: {new: 0.2, old: 0.8}}
        sources:
        - {%s, file: {by: survey, new: new.csv, old: old.csv}, mag: 7, rate: 0.01}
        - {name: Both, kind: fault, %s, joins: [Near, Far], share: 0.5, mag: 7.4}
        """
            .formatted(PLANE, STRIKE_SLIP);
    double[] expected =
        curve(
            g ->
                0.2 * 0.005 * (chance(7, 10, g) + chance(7, 25, g) + chance(7.4, 10, g))
                    + 0.8 * 0.01 * chance(7, 25, g));
    assertRates(expected, models.run(HEAD + sources, true).curve("A"), 1e-4, "joint");
  }

  private static String wkt(String line) {
    return line.replace("], [", ";").replaceAll("[\\[\\],]", "").replace(";", ", ");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.4})
  void aJointRuptureKeepsItsMembersClock(double share) {
    String clock = "interval: 88.2, elapsed: 71, alpha: 0.22";
    String model =
        ByHand.head("years: 30") + joined(clock, clock).replace("1/6", String.valueOf(share));
    DoubleUnaryOperator rate = chance -> -Math.log1p(-0.713 * chance) / 30;
    double[] expected =
        curve(
            g ->
                share * rate.applyAsDouble(chance(7.4, 10, g))
                    + (1 - share)
                        * (rate.applyAsDouble(chance(6.8, 10, g))
                            + rate.applyAsDouble(chance(7, 25, g))));
    assertRates(expected, new Models(folder).run(model, true).curve("A"), 0.002, "renewal");
  }

  @Test
  void membersOnUnlikeClocksAreWarnedOf() {
    new Models(folder)
        .sources(
            ByHand.head("years: 30")
                + joined("interval: 88.2, elapsed: 71, alpha: 0.22", "rate: 0.01"))
        .warned("clocks differ");
  }
}
