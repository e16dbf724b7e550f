package org.hazmap.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.input.ModelReader;
import org.hazmap.output.ResultFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A map's files must not depend on threads, on an interruption, or on where tiles were computed.
 */
class MapRunTest {
  private static final String MODEL =
      """
      format: 1
      sites: [{name: A, lon: 140.2, lat: 38.1}]
      map: {bounds: [140, 38, 140.7, 38.4], step_deg: 0.01}
      ground: {vs30: 400}
      hazard: {measures: [PGV], annual_rates: [1e-3], fractiles: [0.5]}
      ground_motion: {crustal: {model: si1999, truncate: 3}}
      sources:
        - {name: faults, kind: fault, file: faults.csv, type: crustal, mag_type: Mj, dip: 90, top_km: 2,
           bottom_km: 15, logic_tree: {size: {a: 0.3, b: 0.7}}, mag: {by: size, a: 6.8, b: 7.2}}
        - {name: zone, kind: zone, polygon: [[139, 37], [141.5, 37.2], [141, 39]], type: crustal,
           mag_type: Mj, rate: 0.2, mmax: 7, depth_km: 12}
      """;

  @TempDir Path folder;
  private Models models;
  private Map<String, String> expected;

  @BeforeEach
  void runOnOneThread() throws IOException {
    models =
        new Models(folder)
            .with("faults.csv", "name,rate,wkt\nF,0.001,\"LINESTRING (140.3 38, 140.4 38.3)\"\n");
    models.run(MODEL, "--threads", "1");
    expected = files();
  }

  /** Every result but the run's own record, which holds timings. */
  private Map<String, String> files() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(models.out())) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(
            models.out().relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    contents.remove("run.json");
    return contents;
  }

  private void assertSameFiles() throws IOException {
    Map<String, String> found = files();
    assertEquals(expected.keySet(), found.keySet());
    expected.forEach((name, content) -> assertTrue(content.equals(found.get(name)), name));
  }

  @Test
  void threadsChangeNoByteOfASampledTree() throws IOException {
    StringBuilder faults = new StringBuilder("name,rate,wkt\n");
    for (int i = 0; i < 20; i++) {
      double lon = 140.01 + 0.03 * i;
      faults.append("F%s,0.001,\"LINESTRING (%s 38, %s 38.3)\"\n".formatted(i, lon, lon));
    }
    String model = MODEL.replace("140.7, 38.4]", "140.7, 38.02]");
    Outputs out = models.with("faults.csv", faults.toString()).run(model, "--threads", "1");
    assertTrue(out.json("run.json").get("fractiles").get(0).get("sampling_error").asDouble() > 0);
    expected = files();
    models.run(model, "--threads", "8");
    assertSameFiles();
  }

  /** Runs until three of the six tiles are stored, and returns their file. */
  private Path interrupt() {
    Progress failing =
        (stage, done, total) -> {
          if (stage.equals("map") && done == 3) {
            throw new IllegalStateException("stopped");
          }
        };
    Runner runner =
        new Runner(ModelReader.read(folder), new RunOptions(false, 1, false, null), failing, 0);
    assertThrows(IllegalStateException.class, () -> runner.run(models.out()));
    return folder.resolve(".out.hazmap/tiles");
  }

  @Test
  void threadsChangeNoByte() throws IOException {
    models.run(MODEL, "--threads", "8");
    assertSameFiles();
  }

  @Test
  void resumingKeepsWholeTilesAndRedoesACutOrDamagedOne() throws IOException {
    Path tiles = interrupt();
    assertSameFiles();
    byte[] stored = Files.readAllBytes(tiles);
    stored[500] ^= 1;
    Files.write(tiles, Arrays.copyOf(stored, stored.length - 100));
    String log = models.run(MODEL, "--resume").cli().err();
    assertTrue(log.contains("resuming with 1 of 6 tiles"), log);
    assertSameFiles();
    assertFalse(Files.exists(tiles.getParent()));
  }

  @Test
  void resumingRefusesTilesOfOtherInputs() throws IOException {
    interrupt();
    models.attempt("run", MODEL, "--resume", "--exact").refused("have changed");
    models.with(
        "faults.csv", Files.readString(folder.resolve("faults.csv")).replace("0.001", "0.002"));
    models.attempt("run", MODEL, "--resume").refused("have changed");
    assertSameFiles();
  }

  @Test
  void twoRunsCannotShareAFolder() throws IOException {
    try (ResultFolder first = new ResultFolder(models.out(), "run")) {
      models.attempt("run", MODEL).refused("another hazmap is writing here");
      assertTrue(Files.isDirectory(first.staging()));
    }
    assertSameFiles();
  }

  @Test
  void sparkGivesTheSameBytes() throws IOException {
    System.setProperty("spark.driver.host", "127.0.0.1");
    System.setProperty("spark.driver.bindAddress", "127.0.0.1");
    models.run(MODEL, "--cluster", "local[2]");
    assertSameFiles();
    models
        .attempt("run", MODEL, "--cluster", "nonsense")
        .refused("--cluster nonsense", "check the URL");
  }
}
