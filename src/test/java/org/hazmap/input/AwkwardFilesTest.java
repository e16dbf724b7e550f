package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Invented files as engineers keep them. Each folder has a model, and the same data in twin.csv.
 */
class AwkwardFilesTest {
  private static final Path CASES = Path.of("src/test/resources/org/hazmap/input/awkward");

  @TempDir Path folder;

  private String model(String name) throws IOException {
    try (Stream<Path> files = Files.list(CASES.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return Files.readString(folder.resolve("model.yaml"));
  }

  private List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private double[] rates(String yaml) throws IOException {
    new Models(folder).run(yaml);
    int column =
        List.of(Files.readAllLines(folder.resolve("out/curves.csv")).get(0).split(","))
            .indexOf("annual_rate");
    return rows("curves.csv").stream()
        .mapToDouble(row -> Double.parseDouble(row[column]))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "datum-note-in-header,sites.csv",
    "degrees-and-minutes-sites,sites.csv",
    "dip-direction-in-words,faults.csv",
    "hash-named-faults,faults.csv",
    "hash-named-sites,sites.csv",
    "line-break-in-header,sites.csv",
    "near-miss-cut-dbase-name,faults.shp",
    "near-miss-m-max,zones.csv",
    "note-rows,sites.csv",
    "strike-as-quadrant-bearing,zones.csv",
    "total-row,zones.csv",
    "units-row,sites.csv",
    "xlsx-sites,sites.xlsx"
  })
  void givesTheCurvesOfItsTwin(String name, String file) throws IOException {
    String yaml = model(name);
    double[] wanted = rates(yaml.replace(file, "twin.csv"));
    assertTrue(wanted[0] > 0);
    assertArrayEquals(wanted, rates(yaml), 1e-6 * wanted[0]);
  }

  @ParameterizedTest
  @CsvSource({
    "degrees-and-minutes-catalogue,events.csv,--mmin,5",
        "fnet-mechanism-list,fnet.txt,--mag-type,Mw",
    "isc-bulletin-csv,isc.csv,--mag-type,Mw", "jma-daily-list,list.txt,--mmin,3",
    "time-jst-in-header,events.csv,--time-zone,UTC", "time-ut-in-header,events.csv,--mmin,5"
  })
  void givesTheEventsOfItsTwin(String name, String file, String option, String value)
      throws IOException {
    new Models(folder).sources(model(name));
    List<List<String[]>> both = new ArrayList<>();
    for (String one : List.of("twin.csv", file)) {
      Cli.run("catalog", folder.resolve(one), option, value, "-o", folder.resolve(one + ".out"))
          .succeeded();
      both.add(rows("../" + one + ".out/events.csv"));
    }
    assertEquals(both.get(0).size(), both.get(1).size());
    for (int i = 0; i < both.get(0).size(); i++) {
      String[] wanted = both.get(0).get(i);
      String[] read = both.get(1).get(i);
      assertEquals(
          OffsetDateTime.parse(wanted[0]).toEpochSecond(),
          OffsetDateTime.parse(read[0]).toEpochSecond());
      for (int column = 1; column <= 4; column++) {
        assertEquals(Double.parseDouble(wanted[column]), Double.parseDouble(read[column]), 1e-4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "magnitude-kind-in-header,0,as Mw",
    "near-miss-dip-angle,0,dip_angle' is not read",
    "rate-in-mm-a-year,2,Rate (mm/yr)' is in mm/yr"
  })
  void isToldOf(String name, int exitCode, String phrase) throws IOException {
    Cli done = new Models(folder).attempt("sources", model(name));
    assertEquals(exitCode, done.exitCode(), done.err());
    assertTrue(done.err().contains(phrase), done.err());
  }
}
