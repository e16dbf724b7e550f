package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmmCommandTest {
  @TempDir Path folder;

  private static Cli gmm(String model, String options) {
    return Cli.run(
        Stream.concat(Stream.of("gmm", model), Arrays.stream(options.split(" "))).toArray());
  }

  private static double value(String column, String model, String options) {
    return Csv.number(Csv.parse(gmm(model, options).succeeded().out()).get(0), column);
  }

  private static void assertMeets(
      String model, String sigma, String file, int rows, double tolerance) {
    Path cases = Reference.path("checks/ground-motion/" + file + ".csv");
    List<CSVRecord> expected = Csv.read(cases);
    List<CSVRecord> actual =
        Csv.parse(Cli.run("gmm", model, "--sigma", sigma, "--cases", cases).succeeded().out());
    assertEquals(rows, actual.size());
    for (int i = 0; i < rows; i++) {
      CSVRecord row = expected.get(i);
      double median = Csv.number(row, "median") * (row.get("unit").equals("g") ? 980.665 : 1);
      assertEquals(1, Csv.number(actual.get(i), "median") / median, tolerance, row::toString);
      if (!row.get("sigma_ln").isEmpty()) {
        assertEquals(
            1,
            Csv.number(actual.get(i), "sigma_ln") / Csv.number(row, "sigma_ln"),
            tolerance,
            row::toString);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "si1999,herp,si_midorikawa_1999,182,1e-4",
    "morikawa2013,model,morikawa_fujiwara_2013,192,5e-3",
    "zhao2006,model,zhao_2006,189,5e-3",
    "kanno2006,model,kanno_2006,188,5e-3",
    "sadigh1997,model,sadigh_1997_rock,120,5e-3"
  })
  void meetsTheIndependentTables(
      String model, String sigma, String file, int rows, double tolerance) {
    assertMeets(model, sigma, file, rows, tolerance);
  }

  /**
   * Computed from the same unconfirmed control points: it checks the interpolation, not the model.
   */
  @Test
  void nodaMeetsARegressionTableThatIsNoIndependentCheck() {
    assertMeets("noda2002", "model", "noda_2002_regression_only", 96, 1e-4);
  }

  /** Values worked by hand from the equations, each to half a unit of its last digit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noda2002|--type crustal --mag 7.1 --distance 28 --measure PGA|175.0|0.05
          morikawa2013|--type crustal --mag 7 --distance 10 --depth 10 --vs30 400 --measure IJMA|5.667|5e-4
          si1999|--type crustal --mag 7 --distance 10 --depth 10 --vs30 400 --measure IJMA|5.74|5e-3
          morikawa2013|--type interface --mag 9 --distance 60 --depth 20 --vs30 400 --measure PGV|31.155|5e-4
          morikawa2013|--type crustal --mag 4 --distance 0.1 --depth 10 --vs30 100 --z1400 100 --measure PGV|65.96|5e-3
          """)
  void meetsWorkedValues(String model, String options, double median, double tolerance) {
    assertEquals(median, value("median", model, options), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"crustal,228.58,12.707", "interface,281.21,14.589", "slab,435.54,18.367"})
  void siOnXeqMeetsWorkedValues(String type, double pga, double pgv) {
    String model = "{model: si1999, distance: xeq}";
    String options = "--type " + type + " --mag 7 --distance 50 --depth 30";
    assertEquals(pga, value("median", model, options + " --vs30 300 --measure PGA"), 5e-3);
    assertEquals(pga / 1.4, value("median", model, options + " --vs30 400 --measure PGA"), 5e-3);
    assertEquals(1, value("median", model, options + " --vs30 600 --measure PGV") / pgv, 1e-4);
  }

  @Test
  void herpsSigmaServesMorikawa() {
    String options =
        "--sigma herp --type interface --mag 4 --distance 0.1 --depth 50 --vs30 400 --measure IJMA";
    assertEquals(0.383664, value("sigma_ln", "morikawa2013", options), 1e-6);
  }

  @Test
  void printsARowPerMeasureAndWarnsOnStderr() {
    Cli run =
        gmm("noda2002", "--type slab --mag 9 --distance 80 --measure PGA sa(1) --measure SA_V(5)")
            .succeeded();
    assertEquals("measure,median,unit,sigma_ln", run.out().lines().findFirst().orElseThrow());
    assertEquals(
        List.of("PGA", "SA(1.0)", "SA_V(5.0)"),
        Csv.parse(run.out()).stream().map(row -> row.get("measure")).toList());
    assertEquals(32.58 * 2 * Math.PI, Csv.number(Csv.parse(run.out()).get(1), "median"), 1e-3);
    assertTrue(
        run.err().contains("unconfirmed") && run.err().contains("capped at Mj 8.5"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zhao|--type crustal|zhao2006
          zhao2006|--type crustal --mag 7 --distance 9 --depth 9 --vs30 400 --measure PGV|has no PGV
          zhao2006|--type crustal --mag 7 --distance 9 --depth 9 --vs30 400 --measure SA(0.02)|SA(0.05) to SA(5.0)
          zhao2006|--type crustal --mag 7 --distance 9 --depth 9 --measure PGA|--vs30 is not given
          zhao2006|--type crustal --mag 7 --distance 9 --vs30 400 --measure PGA|--depth is not given
          zhao2006|--type any --mag 7 --distance 9 --depth 9 --vs30 400 --measure PGA|depends on it
          noda2002|--type crustal --mag NaN --distance 9 --measure PGA|must be a number
          noda2002|--type crustal --mag 7 --distance=-9 --measure PGA|at least 0
          noda2002|--type crustal --mag 7 --distance 9|--measure is not given
          noda2002|--type slab --mag 7 --distance 9 --measure PGA --correction inland|crustal earthquakes only
          si1999|--type slab --mag 7 --distance 9 --measure PGA --correction NE|--xtr is not given
          noda2002|--cases none.csv|none.csv
          noda2002|--cases none.csv --mag 7|remove the other options
          {model: si1999, anomalous: NE}|--mag 7|has no place
          """)
  void refusesBadOptions(String model, String options, String message) {
    gmm(model, options).refused(message);
  }

  @Test
  void reportsEveryBadRowAndPrintsNothing() throws IOException {
    Path cases =
        Files.writeString(
            folder.resolve("cases.csv"),
            "type,mag,distance_km,measure\ncrustal,7,20,PGA\ndeep,7,20,PGA\ncrustal,x,20,PGA\n");
    assertEquals(
        "",
        Cli.run("gmm", "noda2002", "--cases", cases).refused("cases.csv:3", "cases.csv:4").out());
  }
}
