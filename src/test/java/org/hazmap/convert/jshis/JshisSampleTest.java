package org.hazmap.convert.jshis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An invented model in J-SHIS's formats, against an independent calculation of HERP's method. */
class JshisSampleTest {
  static final Path SAMPLE = Path.of("src/test/resources/jshis");

  /** The expected chances hold to 2% from here up. */
  private static final double LEAST_CHANCE = 1e-4;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "t30, average, 30, false",
    "t30, average, 30, true",
    "t50, average, 50, false",
    "t50, average, 50, true",
    "t30_max_case, maximum, 30, false",
    "t30_max_case, maximum, 30, true"
  })
  void intensitiesAgreeByCategory(String column, String activity, int years, boolean exact)
      throws IOException {
    assertAgrees(converted(activity, years), exact, "IJMA", "IJMA", column);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bedrockVelocitiesAgreeByCategory(boolean exact) throws IOException {
    String yaml =
        converted("average", 30)
            .replace("amplification: amplification.tif", "amplification: 1")
            .replaceFirst("PGV: \\[.*]", "PGV: [5, 10, 20, 30, 50, 75, 100, 150, 200]");
    assertAgrees(yaml, exact, "BV", "PGV", "t30");
  }

  private String converted(String activity, int years) throws IOException {
    Cli.run(
            "convert",
            SAMPLE,
            "-o",
            folder,
            "--ground",
            SAMPLE,
            "--sites",
            SAMPLE.resolve("sites.csv"),
            "--case",
            activity,
            "--years",
            years)
        .succeeded();
    return Files.readString(folder.resolve("model.yaml")).replace("  disaggregate: [IJMA]\n", "");
  }

  private void assertAgrees(
      String yaml, boolean exact, String listed, String measure, String column) {
    Outputs run = new Models(folder).run(yaml, exact);
    List<CSVRecord> expected =
        Csv.read(SAMPLE.resolve("expected.csv")).stream()
            .filter(
                row -> row.get("measure").equals(listed) && Csv.number(row, column) >= LEAST_CHANCE)
            .toList();
    assertTrue(expected.size() > 80);
    for (CSVRecord row : expected) {
      double chance =
          run.number(
              "curves.csv",
              "probability",
              "site=" + row.get("site"),
              "measure=" + measure,
              "group=" + row.get("category").replace("total", "all"),
              "level=" + Numbers.format(Csv.number(row, "level")));
      assertEquals(1, chance / Csv.number(row, column), 0.02, row.toString());
    }
  }
}
