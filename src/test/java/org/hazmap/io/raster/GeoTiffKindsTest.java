package org.hazmap.io.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Gdal;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Refusal;
import org.hazmap.io.text.TableFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of GeoTIFF that GDAL writes is read as GDAL reads it, or refused by name. */
class GeoTiffKindsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void write() throws Exception {
    Gdal.script("geotiffs.py", folder);
  }

  @TestFactory
  Stream<DynamicTest> everyKind() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".cells"))
              .map(InputFiles::stem)
              .sorted()
              .toList();
      assertTrue(names.size() > 200);
      return names.stream().map(name -> DynamicTest.dynamicTest(name, () -> compare(name)));
    }
  }

  private static void compare(String name) throws IOException {
    Path file = folder.resolve(name + ".tif");
    if (name.startsWith("refused")) {
      Refusal.of(
          () -> Rasters.cells(file, new Diagnostics()), name.split(" ")[1], "gdal_translate");
      return;
    }
    PlacedRaster cells = Rasters.cells(file, new Diagnostics());
    DoubleBuffer gdal =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name + ".cells"))).asDoubleBuffer();
    assertEquals(gdal.limit() / 3, cells.values().length);
    for (int i = 0; gdal.hasRemaining(); i++) {
      LonLat centre = new LonLat(gdal.get(), gdal.get());
      float value = (float) gdal.get();
      assertEquals(value, cells.values()[i], name);
      assertEquals(
          0,
          Sphere.distanceKm(centre, cells.centre(i % cells.columns(), i / cells.columns())),
          1e-4,
          name);
      assertEquals(value, (float) cells.at(centre), name);
      assertTrue(cells.box().covers(centre.lon(), centre.lat()), name);
    }
  }

  @ParameterizedTest
  @CsvSource({"mask beside,.tif.msk", "scaled beside,.tif.aux.xml", "world file,.tfw"})
  void whatLiesBesideIsAnInput(String name, String sidecar) {
    Diagnostics diagnostics = new Diagnostics();
    new RasterMosaic(
        List.of(TableFile.of(folder.resolve(name + ".tif"))),
        file -> (grid, column, row, value) -> {},
        diagnostics);
    assertEquals(
        List.of(folder.resolve(name + ".tif"), folder.resolve(name + sidecar)),
        diagnostics.inputs());
  }

  @Test
  void inspectNamesWhatLiesBesideAndShowsScaledValues() {
    String out = Cli.run("inspect", folder.resolve("scaled beside.tif")).succeeded().out();
    assertTrue(
        out.contains("with:      scaled beside.tif.aux.xml")
            && out.contains("values:    100 to 1116"),
        out);
  }
}
