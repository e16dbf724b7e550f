package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded mutations of a model with most of the keys: each is refused clearly, or gives numbers. */
class ModelFuzzTest {
  private static final int MUTATIONS = Integer.getInteger("hazmap.mutations", 100);
  private static final Pattern TOKEN =
      Pattern.compile("[\\w.$/()-]+|\\[[^\\[\\]{}]*]|\\{[^\\[\\]{}]*}");
  private static final List<String> ODD =
      List.of(
          "0",
          "-1",
          "1",
          "90",
          "1e-9",
          "1e-300",
          "1e308",
          "0.011",
          "9.9",
          ".nan",
          "1/0",
          "[]",
          "{}",
          "~",
          "''",
          "[[]]",
          "[~]",
          "[1, 1]",
          "$x",
          "$",
          "地震",
          "all",
          "none",
          "{by: size}",
          "{by: size, small: 1, large: ~}",
          "*a",
          ".",
          "model.yaml",
          "\"\\0\"");

  @TempDir private Path folder;

  @Test
  void everyMutationExitsWithZeroOrTwo() throws IOException {
    String model = Files.readString(Path.of("src/test/resources/org/hazmap/input/rich.yaml"));
    Models models =
        new Models(folder)
            .with("grid.csv", "lon,lat,rate\n140.1,36.1,0.01\n139.9,36,0.02\n")
            .with("plate.csv", "lon,lat,depth_km\n139,35,50\n141,35,20\n139,37,50\n141,37,20\n")
            .with("ss.csv", "period_s,horizontal\n0,600\n0.1,1600\n2,400\n")
            .with("events.csv", "time,lon,lat,depth,mag\n1960-06-01T00:00:00,140.05,36.05,10,6.1\n")
            .with(
                "faults.geojson",
                GeoJson.layer(
                    GeoJson.feature(
                        "LineString", ByHand.line(0, -9, 1, 0, 0, 9), "name", "F", "class", "B")));
    models.run(model);
    List<MatchResult> tokens =
        Stream.concat(
                TOKEN.matcher(model).results(), Pattern.compile("[\\w.]+").matcher(model).results())
            .toList();
    Random random = new Random(1923);
    List<String> failures = new ArrayList<>();
    int ran = 0;
    for (int i = 0; i < MUTATIONS; i++) {
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String other =
          random.nextInt(4) == 0
              ? tokens.get(random.nextInt(tokens.size())).group()
              : ODD.get(random.nextInt(ODD.size()));
      try {
        Cli cli =
            models.attempt(
                "run", model.substring(0, token.start()) + other + model.substring(token.end()));
        if (cli.exitCode() == 0) {
          ran++;
          assertRatesAreNumbers(models.out());
        } else {
          cli.refused("error: ");
        }
      } catch (AssertionError failure) {
        String before =
            model.substring(Math.max(0, token.start() - 25), token.end()).replace('\n', ' ');
        failures.add(
            before
                + " -> "
                + other
                + ": "
                + failure
                    .toString()
                    .lines()
                    .filter(line -> !line.contains("warning: "))
                    .limit(4)
                    .toList());
      }
    }
    assertEquals("", String.join("\n", failures));
    assertTrue(ran > MUTATIONS / 30 && ran < MUTATIONS / 2, ran + " mutations ran");
  }

  private static void assertRatesAreNumbers(Path out) {
    for (String file : List.of("curves.csv", "displacement.csv", "sources.csv")) {
      for (CSVRecord row :
          Files.exists(out.resolve(file)) ? Csv.read(out.resolve(file)) : List.<CSVRecord>of()) {
        assertFalse(
            row.get("annual_rate").isEmpty() || Csv.number(row, "annual_rate") < 0, row::toString);
      }
    }
  }
}
