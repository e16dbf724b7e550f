package org.hazmap.verification;

import static org.hazmap.ByHand.assertClose;
import static org.hazmap.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.Reference;
import org.hazmap.input.ModelReader;
import org.hazmap.study.SourceVariant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The PEER verification cases (Hale, Abrahamson and Bozorgnia 2018), as ordinary model files. */
class PeerTest {
  private static final Path CASES = Path.of("src/test/resources/org/hazmap/peer");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, 0.001, 0",
    "2, 0.02, 1.5e-4",
    "3, 0.02, 2.5e-4",
    "4, 0.02, 1e-4",
    "5, 0.02, 1e-5",
    "6, 0.02, 2e-5",
    "7, 0.02, 3e-5",
    "8a, 0.01, 1e-10",
    "8b, 0.01, 5e-7",
    "8c, 0.01, 5e-8",
    "9a, 0.02, 1e-8",
    "10, 0.03, 1e-10",
    "11, 0.03, 1e-10"
  })
  void setOneByBothKernels(String number, double relative, double absolute) throws IOException {
    String name = "set1-case" + number;
    // The disaggregation is no part of these cases, and is tested with set 2.
    String model = model(name).replace("  years: 1\n", "  years: 1\n  disaggregate: []\n");
    for (boolean exact : List.of(false, true)) {
      assertCurves("converged/" + name, new Models(folder).run(model, exact), relative, absolute);
    }
  }

  @ParameterizedTest
  @CsvSource({"8b, 5e-7", "8c, 5e-8"})
  void truncationOfBothTails(String number, double absolute) throws IOException {
    String model = model("set1-case" + number).replace(", tails: upper", "");
    for (boolean exact : List.of(false, true)) {
      Outputs out = new Models(folder).run(model, exact);
      assertCurves("converged/set1-case" + number + "-two-sided", out, 0.01, absolute);
    }
  }

  @Test
  void setTwoByTheExactKernel() throws IOException {
    assertCurves(
        "converged/set2-case1", new Models(folder).run(model("set2-case1"), true), 0.01, 1e-10);
  }

  @Test
  void setTwoWithItsSharesAndMeans() throws IOException {
    String model = model("set2-case1").replaceFirst("  levels(:.*\n)", "$0  thresholds$1");
    Outputs out = new Models(folder).run(model);
    assertCurves("converged/set2-case1", out, 0.01, 1e-10);
    assertCurves("set2-case1", out, 0.01, 1e-10);
    Map<String, String> columns =
        Map.of("Set 2 area", "rate_area", "Fault B", "rate_fault_b", "Fault C", "rate_fault_c");
    for (CSVRecord row : reference("set2-case1-by-source")) {
      String level = "level=" + row.get("level_g");
      columns.forEach(
          (source, column) ->
              assertEquals(
                  number(row, column),
                  out.number("shares.csv", "annual_rate", level, "source=" + source),
                  0.01 * number(row, column) + 1e-10,
                  source + " at " + level));
      CSVRecord means = out.rows("disaggregation_means.csv", level).get(0);
      assertEquals(number(row, "mean_mag"), number(means, "mag"), 0.01, level);
      assertClose(number(row, "mean_rrup_km"), number(means, "distance_km"), 0.01, level);
      assertEquals(number(row, "mean_epsilon"), number(means, "epsilon"), 0.01, level);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "set1-case5, 0, set1-case5",
    "set1-case6, 0, set1-case6",
    "set1-case7, 0, set1-case7",
    "set2-case1, 0, area",
    "set2-case1, 1, set2-fault-b",
    "set2-case1, 2, set2-fault-c"
  })
  void ratesOfMagnitudeBins(String name, int index, String source) throws IOException {
    new Models(folder).with("model.yaml", model(name));
    SourceVariant read =
        ModelReader.read(folder).sources().get(index).tree().variants().get(0).value();
    List<CSVRecord> bins =
        reference("mfd-bins").stream().filter(row -> row.get("source").equals(source)).toList();
    assertEquals(bins.size(), read.magnitudes().size());
    for (int i = 0; i < bins.size(); i++) {
      assertEquals(number(bins.get(i), "mag"), read.magnitudes().get(i).value(), 1e-9);
      double rate = read.occurrence().annualRate() * read.magnitudes().share(i);
      // The reference takes the normal density at a bin's centre, where we integrate over the bin.
      double z = (number(bins.get(i), "mag") - 6.2) / 0.25;
      double curvature = source.equals("set1-case6") ? (z * z - 1) * 0.04 * 0.04 / 24 : 0;
      assertClose(number(bins.get(i), "annual_rate") * (1 + curvature), rate, 2e-4, "bin " + i);
    }
  }

  /** The text of a case, with paths that lead to its sites and to the reference polygons. */
  private static String model(String name) throws IOException {
    return Files.readString(CASES.resolve(name + ".yaml"))
        .replaceAll("sites: (?=\\w)", "sites: " + prefix(CASES))
        .replace("file: ", "file: " + prefix(Reference.path("checks/peer")));
  }

  private static String prefix(Path folder) {
    return folder.toAbsolutePath().toString().replace('\\', '/') + "/";
  }

  private static List<CSVRecord> reference(String name) {
    return Csv.read(Reference.path("checks/peer/" + name + ".csv"));
  }

  private static void assertCurves(String name, Outputs out, double relative, double absolute) {
    List<CSVRecord> expected = reference(name);
    List<CSVRecord> found = out.rows("curves.csv", "group=all");
    assertEquals(expected.size(), found.size());
    for (int i = 0; i < found.size(); i++) {
      CSVRecord row = expected.get(i);
      String what = name + ", site " + row.get("site") + " at " + row.get("level_g");
      assertEquals(row.get("site"), found.get(i).get("site"));
      assertEquals(number(row, "level_g"), number(found.get(i), "level"));
      double chance = number(row, "annual_poe");
      assertEquals(chance, number(found.get(i), "probability"), relative * chance + absolute, what);
    }
  }
}
