package org.hazmap.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.hazmap.ByHand;
import org.hazmap.Csv;
import org.hazmap.Outputs;
import org.hazmap.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @TempDir Path folder;

  /** The examples that no test of their own runs. */
  static Stream<String> others() throws IOException {
    List<String> own = List.of("tomari", "tokai", "candidates", "displacement-a", "displacement-b");
    return Examples.names().stream().filter(name -> !own.contains(name));
  }

  @ParameterizedTest
  @MethodSource("others")
  void givesAMotionAtEveryRate(String name) throws IOException {
    Outputs outputs = Examples.runBriefly(name, folder);
    for (double value : outputs.column("uhs.csv", "value", "group=all")) {
      assertTrue(value > 0, name);
    }
  }

  @Test
  void tomariHasEveryEndBranchOfTheStudyAndIsLedByZones() throws IOException {
    Outputs outputs = Examples.runBriefly("tomari", folder);
    // Source models with their relations, then slip rates; each source also has two corrections.
    double shiribetsu = (3 + 2) * 3 * 2;
    double shakotan = 3 * (3 + 2) * 2;
    double fs10AndFb2 = Math.pow(2 * 3 * 2, 2);
    double kuromatsunai = 2 * 2 * 2;
    double otherFaults = Math.pow(2, 10 + 17);
    double zones = 2 * (Math.pow(2, 9) + Math.pow(2, 8));
    double expected = shiribetsu * shakotan * fs10AndFb2 * kuromatsunai * otherFaults * zones;
    assertEquals(
        expected,
        outputs.json("run.json").at("/fractiles/0/end_branches").asDouble(),
        1e-6 * expected);
    assertEquals("zones", leadingGroup(outputs));
    String said = outputs.cli().err();
    assertTrue(said.contains("3 lesser points are unconfirmed") && !said.contains("inland"), said);
    assertTrue(outputs.json("run.json").get("warnings").toString().contains("inland correction"));
  }

  @Test
  void tokaiIsLedByPlateZones() throws IOException {
    assertEquals("plate zones", leadingGroup(Examples.runBriefly("tokai", folder)));
  }

  private static String leadingGroup(Outputs outputs) {
    return outputs.rows("uhs.csv", "statistic=mean", "annual_rate=0.0001").stream()
        .filter(row -> !row.get("group").equals("all"))
        .max(Comparator.comparingDouble(row -> Csv.number(row, "value")))
        .orElseThrow()
        .get("group");
  }

  @Test
  void theCandidateThatShakesLeastLiesOnAFault() throws IOException {
    Outputs outputs = Examples.runBriefly("candidates", folder);
    assertEquals("C: Quarry", outputs.rows("ranking.csv", "rank=1").get(0).get("site"));
    double[] rates =
        Arrays.stream(outputs.column("ranking.csv", "displacement_rate")).sorted().toArray();
    assertEquals(rates[4], outputs.number("ranking.csv", "displacement_rate", "rank=1"));
    assertTrue(rates[4] > 2000 * rates[3]);
  }

  @Test
  void caseAMeetsThePapersFigure() throws IOException {
    Outputs outputs = Examples.runBriefly("displacement-a", folder);
    for (String mw : List.of("6.6", "6.8", "7.0")) {
      assertMeetsFigure(outputs, "Mw " + mw + " every 30000 years", "a_mw" + mw + "_30000yr");
    }
  }

  @Test
  void caseBMeetsThePapersFigure() throws IOException {
    assertMeetsFigure(Examples.runBriefly("displacement-b", folder), "Site", "b_sum");
  }

  /** Figure 11 of Takao et al. (2013), against the curve read between its levels. */
  private static void assertMeetsFigure(Outputs outputs, String site, String curve) {
    String[] which = {"site=" + site, "faulting=total", "statistic=mean"};
    double[] levels = outputs.column("displacement.csv", "level_m", which);
    double[] rates = outputs.column("displacement.csv", "annual_rate", which);
    PolynomialSplineFunction logRate =
        new SplineInterpolator()
            .interpolate(
                Arrays.stream(levels).map(Math::log).toArray(),
                Arrays.stream(rates).map(Math::log).toArray());
    List<CSVRecord> points =
        Csv.read(Reference.path("checks/displacement/published_takao2013_fig11.csv")).stream()
            .filter(row -> row.get("curve").equals(curve))
            .filter(row -> logRate.isValidPoint(Math.log(Csv.number(row, "displacement_m"))))
            .toList();
    assertTrue(points.size() >= 10, curve);
    for (CSVRecord point : points) {
      double rate = Math.exp(logRate.value(Math.log(Csv.number(point, "displacement_m"))));
      ByHand.assertClose(Csv.number(point, "annual_rate"), rate, 0.05, point.toString());
    }
  }

  @Test
  void eachIsDescribedAndListed() throws IOException {
    String table = Files.readString(Examples.ROOT.resolve("README.md"));
    for (String name : Examples.names()) {
      assertTrue(Files.isRegularFile(Examples.ROOT.resolve(name).resolve("README.md")), name);
      assertTrue(table.contains("(" + name + "/README.md)"), name);
    }
  }
}
