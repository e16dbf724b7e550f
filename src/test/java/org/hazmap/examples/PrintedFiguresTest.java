package org.hazmap.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code sources.csv} against the tables of the three site studies. */
class PrintedFiguresTest {
  private static final Path TABLES = Path.of("src/test/resources/org/hazmap/examples");
  private static final List<String> COLUMNS =
      List.of("mag", "annual_rate", "probability", "interval_years", "b");

  @TempDir Path folder;

  @Test
  void tomari() {
    assertPrinted(Examples.sources("tomari", folder), "tomari.csv", 0.7);
  }

  @Test
  void tokai() {
    Outputs outputs = Examples.sources("tokai", folder);
    assertPrinted(outputs, "tokai.csv", 0);
    // The study gives only the power of ten.
    double chance = outputs.column("sources.csv", "probability", "source=Tohoku type")[0];
    assertEquals(-35, Math.floor(Math.log10(chance)));
  }

  @Test
  void ohma() {
    assertPrinted(Examples.sources("ohma", folder), "ohma.csv", 0);
  }

  /** The example takes these intervals as printed; here they are derived, as the study does. */
  @Test
  void tokaiIntervalsFollowFromLengthAndClassExceptInTheRowsThatTheManualLists()
      throws IOException {
    Path table = TABLES.resolve("tokai-intervals.csv");
    Outputs outputs =
        new Models(folder)
            .with("faults.csv", Files.readString(table))
            .sources(
                """
                format: 1
                sites: [{name: A, lon: 140, lat: 36}]
                hazard: {measures: [PGA]}
                ground_motion: {crustal: {model: noda2002}}
                sources:
                  - {kind: fault, type: crustal, mag_type: Mj, file: faults.csv, xeq_km: 50,
                     scaling: matsuda1975, mag_floor: 6.8}
                """);
    List<String> differing =
        Csv.read(table).stream()
            .filter(
                row ->
                    !printsAs(
                        outputs.ofSource(row.get("name"), "interval_years"), row.get("printed")))
            .map(row -> row.get("name"))
            .toList();
    assertEquals(List.of("2 5 14 15 17 18 19 24 27b 31 32 33 34".split(" ")), differing);
  }

  private static void assertPrinted(Outputs outputs, String table, double xeqMisfitKm) {
    List<CSVRecord> derived = outputs.rows("sources.csv");
    for (CSVRecord printed : Csv.read(TABLES.resolve(table))) {
      List<CSVRecord> variants = derived.stream().filter(row -> isVariantOf(row, printed)).toList();
      assertFalse(variants.isEmpty(), () -> "no source for " + printed);
      for (CSVRecord variant : variants) {
        for (String column : COLUMNS) {
          assertTrue(
              printed.get(column).isEmpty()
                  || printsAs(Csv.number(variant, column), printed.get(column)),
              () -> column + " is " + variant.get(column) + " for " + printed);
        }
        if (!printed.get("xeq_km").isEmpty()) {
          assertEquals(
              Csv.number(printed, "xeq_km"),
              Csv.number(variant, "xeq_km"),
              xeqMisfitKm,
              printed::toString);
        }
      }
    }
  }

  private static boolean isVariantOf(CSVRecord row, CSVRecord printed) {
    return row.get("source").equals(printed.get("source"))
        && (printed.get("branch").isEmpty() || branches(row).containsAll(branches(printed)));
  }

  private static List<String> branches(CSVRecord row) {
    return List.of(row.get("branch").split(";"));
  }

  private static boolean printsAs(double value, String printed) {
    BigDecimal figure = new BigDecimal(printed);
    return BigDecimal.valueOf(value).setScale(figure.scale(), RoundingMode.HALF_UP).equals(figure);
  }
}
