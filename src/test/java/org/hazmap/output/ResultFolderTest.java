package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run replaces its own files and no others, and a failed one changes nothing. */
class ResultFolderTest {
  private static final String SITES =
      ByHand.head("annual_rates: [1e-3]")
          + "sources: {kind: fault, mag: 7, rate: 0.01, %s, %s}\n"
              .formatted(ByHand.STRIKE_SLIP, ByHand.faultAt(10));
  private static final String MAPPED = SITES + "map: {around_km: 5, step_deg: 0.05}\n";

  @TempDir private Path folder;

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  @Test
  void aFailedRunLeavesEarlierResultsAsTheyWere() throws IOException {
    Models models =
        new Models(folder)
            .with(
                "sea.geojson",
                GeoJson.layer(GeoJson.feature("Polygon", List.of(GeoJson.box(150, 30, 151, 31)))));
    models.run(MAPPED);
    Map<Path, String> before = contents();
    models.attempt("run", MAPPED.replace("rate: 0.01", "rate: -1")).refused("rate");
    models
        .attempt("run", MAPPED.replace("around_km", "mask: sea.geojson, around_km"))
        .refused("mask");
    assertEquals(before, contents());
    try (Stream<Path> beside = Files.list(folder)) {
      assertEquals(
          Set.of("out", "model.yaml", "sea.geojson"),
          beside.map(path -> path.getFileName().toString()).collect(Collectors.toSet()));
    }
  }

  @Test
  void staleResultsGoAndForeignFilesStay() throws IOException {
    Models models = new Models(folder);
    Path map =
        models
            .out()
            .resolve(models.run(MAPPED).json("run.json").get("maps").get(0).get("file").asText());
    models.with("out/notes.txt", "mine").with("out/maps/mine.tif", "mine");
    assertTrue(Files.exists(map));
    models.run(SITES);
    assertFalse(Files.exists(map));
    assertEquals("mine", Files.readString(folder.resolve("out/notes.txt")));
    assertEquals("mine", Files.readString(folder.resolve("out/maps/mine.tif")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "curves.csv", "maps"})
  void aForeignFileWithTheNameOfAResultStopsTheRun(String name) throws IOException {
    Files.createDirectory(folder.resolve("out"));
    Models models = new Models(folder).with("out/" + name, "mine");
    Map<Path, String> before = contents();
    models.attempt("run", MAPPED).refused(name, "did not write it");
    assertEquals(before, contents());
  }
}
