package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Models of format 1, with the result folders that they gave, must keep running and keep giving
 * those files, columns, keys and numbers. The fixtures are never edited to follow the code, unless
 * a stored number is shown to be wrong. Their reports and pictures are stored empty.
 */
class StoredFormatTest {
  private static final Path FIXTURES = Path.of("src/test/resources/format1");
  private static final Set<String> COMPARED_BY_ROW =
      Set.of("curves.csv", "uhs.csv", "sources.csv", "displacement.csv", "ranking.csv");

  @TempDir Path folder;

  static List<String> models() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES.resolve("examples"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aStoredModelRunsIntoItsStoredFolderAndGivesTheSame(String name) throws IOException {
    Path out = folder.resolve("out");
    List<String> files = unpack(name, out);
    for (String file : files) {
      if (!file.startsWith(".")) {
        Files.writeString(out.resolve(file), "stale");
      }
    }
    Cli cli = Cli.run("run", FIXTURES.resolve("examples").resolve(name), "-o", out).succeeded();
    Outputs now = new Outputs(out, cli);
    Outputs stored = new Outputs(folder.resolve("stored"), cli);
    unpack(name, stored.folder());
    for (String file : files) {
      assertTrue(Files.size(out.resolve(file)) > "stale".length(), file);
      if (file.endsWith(".csv")) {
        assertSameTable(stored.rows(file), now.rows(file), file);
      } else if (file.endsWith(".tif")) {
        assertSameRaster(stored.raster(file), now.raster(file), file);
      } else if (file.endsWith("json")) {
        Set<String> lost = keys(stored.json(file), "");
        lost.removeAll(keys(now.json(file), ""));
        assertEquals(Set.of(), lost, file);
      }
    }
  }

  private static List<String> unpack(String name, Path target) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURES.resolve("results/" + name + ".zip"));
        Stream<Path> entries = Files.walk(zip.getPath("/"))) {
      List<String> files =
          entries.filter(Files::isRegularFile).map(file -> file.toString().substring(1)).toList();
      for (String file : files) {
        Files.createDirectories(target.resolve(file).getParent());
        Files.copy(zip.getPath(file), target.resolve(file));
      }
      return files;
    }
  }

  /** Columns may be added at the end. Numbers may move within the accuracy promise. */
  private static void assertSameTable(List<CSVRecord> stored, List<CSVRecord> now, String file) {
    List<String> columns = stored.get(0).getParser().getHeaderNames();
    assertEquals(columns, now.get(0).getParser().getHeaderNames().subList(0, columns.size()), file);
    if (!COMPARED_BY_ROW.contains(file)) {
      return;
    }
    assertEquals(stored.size(), now.size(), file);
    for (int row = 0; row < stored.size(); row++) {
      for (String column : columns) {
        String before = stored.get(row).get(column);
        String after = now.get(row).get(column);
        String where = file + ", row " + (row + 1) + ", " + column;
        if (before.equals(after) || !before.matches("-?[\\d.]+(e-?\\d+)?")) {
          assertEquals(before, after, where);
        } else {
          double expected = Double.parseDouble(before);
          double floor = file.equals("displacement.csv") ? 1e-12 : 1e-6;
          assertEquals(
              expected,
              Double.parseDouble(after),
              0.01 * Math.max(floor, Math.abs(expected)),
              where);
        }
      }
    }
  }

  private static void assertSameRaster(Raster stored, Raster now, String file) {
    assertEquals(stored.grid(), now.grid(), file);
    for (int cell = 0; cell < stored.values().length; cell++) {
      double expected = stored.values()[cell];
      double tolerance = Double.isNaN(expected) ? 0 : 0.01 * Math.max(1e-6, Math.abs(expected));
      assertEquals(expected, now.values()[cell], tolerance, file);
    }
  }

  /** The path of every key, with the items of a list taken as one. */
  private static Set<String> keys(JsonNode node, String path) {
    Set<String> keys = new TreeSet<>(Set.of(path));
    if (node.isArray()) {
      node.forEach(item -> keys.addAll(keys(item, path)));
    }
    node.properties().forEach(key -> keys.addAll(keys(key.getValue(), path + "/" + key.getKey())));
    return keys;
  }
}
