package org.hazmap.io.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.Gdal;
import org.hazmap.io.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RastersTest {
  private static final Grid GRID = new Grid(138.95, 36.05, 0.1, 0.1, 3, 2);

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Raster read(String text) throws IOException {
    return Rasters.read(Files.writeString(folder.resolve("g.csv"), text), diagnostics, "vs30");
  }

  private Path tiff() throws IOException {
    Path file = folder.resolve("g.tif");
    GeoTiffWriter.write(
        file,
        GRID,
        "震度 <5&6>",
        "cm/s2",
        (row, values) -> {
          for (int column = 0; column < 3; column++) {
            values[column] = row == 1 && column == 1 ? Float.NaN : 100 * row + 10 * column + 2;
          }
        });
    return file;
  }

  @Test
  void gdalFindsEachValueAtItsCellsCentre() throws Exception {
    String info = Gdal.run("gdalinfo", tiff());
    for (String phrase :
        List.of(
            "138.9500000,  36.0500000",
            "ID[\"EPSG\",4326]",
            "震度 <5&6>",
            "Unit Type: cm/s2",
            "NoData Value=-9999")) {
      assertTrue(info.contains(phrase), info);
    }
    Gdal.run("gdal_translate", tiff(), folder.resolve("g.xyz"));
    Raster back = Rasters.read(folder.resolve("g.xyz"), diagnostics);
    assertArrayEquals(new float[] {2, 12, 22, 102, Float.NaN, 122}, back.values());
    assertEquals(139, back.grid().centre(0, 0).lon(), 1e-9);
    assertEquals(36, back.grid().centre(0, 0).lat(), 1e-9);
  }

  @Test
  void manyStripsComeBackWhole() throws IOException {
    Grid grid = new Grid(130, 40, 0.01, 0.02, 301, 500);
    float[] values = new float[301 * 500];
    SplittableRandom random = new SplittableRandom(2);
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) random.nextGaussian());
    GeoTiffWriter.write(
        folder.resolve("big.tif"),
        grid,
        "a",
        "g",
        (row, out) -> System.arraycopy(values, 301 * row, out, 0, 301));
    assertArrayEquals(values, Rasters.read(folder.resolve("big.tif"), diagnostics).values());
  }

  @ParameterizedTest
  @CsvSource({
    "-mo AREA_OR_POINT=Area,1",
    "-mo AREA_OR_POINT=Point,1",
    "-ot Int16 -co TILED=YES -co COMPRESS=LZW -a_srs EPSG:6668,1",
    "-ot Float64 -a_srs EPSG:4612,1",
    "-ot Int16 -a_scale 0.5,0.5"
  })
  void registrationAndStorageMakeNoDifference(String options, float scale) throws Exception {
    Path file = folder.resolve("h.tif");
    Gdal.run(
        Stream.concat(Stream.of("gdal_translate", tiff(), file), Stream.of(options.split(" ")))
            .toArray());
    Raster raster = Rasters.read(file, diagnostics);
    assertEquals(2 * scale, raster.at(new LonLat(139.049, 35.951)));
    assertEquals(12 * scale, raster.at(new LonLat(139.051, 36.049)));
    assertEquals(Float.NaN, raster.at(new LonLat(139.1, 35.9)));
  }

  @ParameterizedTest
  @CsvSource({"0.05,2", "0.1,1", "0.008333333333333333,4", "0.003125,6"})
  void theSpacingComesFromTheRows(double step, int decimals) throws IOException {
    StringBuilder text = new StringBuilder("lat,lon,note,vs30\n");
    for (int column = 0; column < 900 * 0.003125 / step; column++) {
      for (int row = 0; row < 4 && (column < 5 || column > 15); row++) {
        text.append(
            String.format(
                Locale.ROOT,
                "%." + decimals + "f,%." + decimals + "f,x,%d%n",
                35 + row * step,
                139 + column * step,
                10 * column + row));
      }
    }
    Raster raster = read(text.toString());
    assertEquals(step, raster.grid().stepLonDeg(), 1e-6);
    assertEquals(202, raster.at(new LonLat(139 + 20.4 * step, 35 + 1.6 * step)));
    assertEquals(Float.NaN, raster.at(new LonLat(139 + 9 * step, 35)));
    assertEquals(List.of(), diagnostics.warnings());
  }

  @Test
  void readsTheJshisForm() throws IOException {
    Raster raster =
        read(
            "# VER. = 1.0\n"
                + "# DATE = 2014-01-01\n"
                + "#\n"
                + "# CODE, JCODE, AVS, ARV\n"
                + "5339454711,  8, 260.5, 1.44\n"
                + "5339454712,  0,   0.0, 0.00\n"
                + "6440444131,  1, 472.4, 0.87\n");
    assertEquals(260.5, raster.at(new LonLat(139.71475, 35.70078)));
    assertEquals(Float.NaN, raster.at(new LonLat(139.717, 35.70078)));
    assertEquals(472.4f, raster.at(new LonLat(140.515, 43.038)));
  }

  @Test
  void badTablesAreRefused() {
    Refusal.of(() -> read("code,vs30\n513583,400\n"), "g.csv:2", "not a JIS X 0410 mesh code");
    Refusal.of(() -> read("code,vs30\n533945,400\n53394547,400\n"), "g.csv:3", "same size");
    Refusal.of(() -> read("139 35 1\n139.1 35 2\n139 35 3\n"), "g.csv:3", "another value");
    Refusal.of(
        () -> read("139 35 1\n139.13171 35.2 2\n139.70013 35.9 3\n139.98341 35 3\n"),
        "regular grid");
    Refusal.of(() -> read("35 139 1\n35 139.1 2\n"), "swapped");
  }
}
