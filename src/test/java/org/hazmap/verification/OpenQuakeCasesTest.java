package org.hazmap.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Reference;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases of OpenQuake's own test suite, run as they stand, against the results that it stored. */
class OpenQuakeCasesTest {
  private static final double TOLERANCE = 0.02;
  private static final double LEAST_PROBABILITY = 1e-5;

  @TempDir Path folder;

  private Path run(Path input, String out) {
    Cli.run("run", input, "-o", folder.resolve(out)).succeeded();
    return folder.resolve(out).resolve("openquake");
  }

  private static Path of(String name) {
    return Reference.path("checks/openquake/" + name);
  }

  private static List<CSVRecord> rows(Path file) throws IOException {
    String text = Files.readString(file);
    return Csv.parse(text.substring(text.indexOf('\n') + 1));
  }

  private static String said(Path file, String what) throws IOException {
    Matcher matcher = Pattern.compile(what + "='([^']*)'").matcher(Files.readString(file));
    return matcher.find() ? matcher.group(1) : "";
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** The name that OpenQuake exports a stored file under. */
  private static String exported(Path stored) throws IOException {
    String kind = said(stored, "kind");
    String measure = said(stored, "imt");
    String what =
        !measure.isEmpty() ? "curve" : Files.readString(stored).contains("~") ? "uhs" : "map";
    return (kind.startsWith("quantile")
            ? kind.replace("-", "_" + what + "-")
            : "hazard_" + what + "-" + kind)
        + (measure.isEmpty() ? "" : "-" + measure)
        + ".csv";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "classical_01",
        "classical_03",
        "classical_04",
        "classical_26",
        "classical_27",
        "classical_35",
        "classical_42",
        "classical_61",
        "classical_62",
        "logictree_03",
        "logictree_07",
        "logictree_08",
        "logictree_11",
        "logictree_13",
        "logictree_20",
        "logictree_21",
        "logictree_46",
        "logictree_68",
        "logictree_80",
        "logictree_84"
      })
  void aJobGivesWhatIsStored(String name) throws IOException {
    Path out = run(of(name).resolve("job.ini"), "out");
    int compared = 0;
    for (Path stored : files(of(name).resolve("expected"))) {
      List<CSVRecord> wanted = rows(stored);
      List<CSVRecord> found = rows(out.resolve(exported(stored)));
      assertEquals(wanted.size(), found.size());
      for (int site = 0; site < wanted.size(); site++) {
        compared +=
            compare(wanted.get(site), found.get(site), stored.getFileName() + ", site " + site);
      }
    }
    assertTrue(compared > 0);
  }

  private static int compare(CSVRecord wanted, CSVRecord found, String what) {
    int compared = 0;
    for (String column : wanted.getParser().getHeaderNames()) {
      double value = Csv.number(wanted, column);
      if (column.equals("lon") || column.equals("lat")) {
        assertEquals(value, Csv.number(found, column), 2e-5, what);
      } else if (!column.equals("depth")) {
        double got = Csv.number(found, column);
        if (Math.max(value, got) >= LEAST_PROBABILITY) {
          assertEquals(
              value, got, TOLERANCE * Math.max(value, LEAST_PROBABILITY), what + ", " + column);
          compared++;
        }
      }
    }
    return compared;
  }

  /** Each stored pair of a level and a probability is a point of the mean curve. */
  @ParameterizedTest
  @ValueSource(strings = {"disagg_6", "disagg_7", "disagg_9"})
  void aDisaggregationJobGivesItsCurve(String name) throws IOException {
    Path out = run(of(name).resolve("job.ini"), "out");
    for (CSVRecord row : rows(files(of(name).resolve("expected")).get(0))) {
      double level = Csv.number(row, "iml");
      double chance = Csv.number(row, "poe");
      if (name.equals("disagg_9")) {
        CSVRecord curve = rows(out.resolve("hazard_curve-mean-" + row.get("imt") + ".csv")).get(0);
        assertEquals(chance, Csv.number(curve, "poe-0.1000000"), TOLERANCE * chance);
      } else {
        CSVRecord map = rows(out.resolve("hazard_map-mean.csv")).get(0);
        assertEquals(
            level, Csv.number(map, row.get("imt") + "-" + Numbers.format(chance)), 0.005 * level);
      }
    }
    assertFalse(Csv.read(out.resolveSibling("disaggregation.csv")).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classical_01", "logictree_11", "logictree_20", "logictree_46"})
  void aConvertedJobGivesTheSame(String name) throws IOException {
    Path direct = run(of(name).resolve("job.ini"), "direct");
    Cli.run("convert", of(name).resolve("job.ini"), "-o", folder.resolve("model")).succeeded();
    assertFalse(
        Files.readString(folder.resolve("model/model.yaml"))
            .contains(of(name).toAbsolutePath().normalize().toString()));
    Path converted = run(folder.resolve("model"), "converted");
    for (Path file : files(direct)) {
      assertEquals(Files.readString(file), Files.readString(converted.resolve(file.getFileName())));
    }
  }
}
