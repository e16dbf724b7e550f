package org.hazmap.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.EventFiles;
import org.hazmap.check.LayerChecks;
import org.hazmap.check.Repair;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.io.copy.LayerCopy;
import org.hazmap.io.raster.PlateSurfaces;
import org.hazmap.io.raster.RasterMosaic;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.TextFiles;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerFormat;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.LayerWriter;
import org.hazmap.io.vector.Layers;
import org.hazmap.quake.MagnitudeScale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages sound files at random: each must be read or refused, without hanging or a huge heap. */
class FuzzTest {
  private static final int TRIALS = Integer.getInteger("hazmap.fuzz", 120);
  private static final String[] TOKENS = {
    "\"",
    ",",
    ";",
    "\n",
    "#",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "null",
    "-",
    "1e308",
    "NaN",
    "0",
    " ",
    "EMPTY",
    "\377\377\377\177",
    "\0\0\0\0"
  };
  private static final String SHAPES =
      "name,depth,wkt\n"
          + "能登,10,\"POLYGON ((139 35, 139 36, 140 36, 139 35), (139.1 35.5, 139.2 35.5, 139.2"
          + " 35.6, 139.1 35.5))\"\n"
          + "b,20.5,\"MULTIPOLYGON (((139.5 35, 141 36, 142 36, 139.5 35)))\"\n"
          + "spike,5,\"POLYGON ((143 35, 144 35, 145 35, 144 35, 144 36, 143 36, 143 35))\"\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "a.csv,a.csv",
    "a.geojson,a.geojson",
    "a.shp,a.shp",
    "a.shp,a.shx",
    "a.shp,a.dbf",
    "a.shp,a.cpg",
    "a.shp,a.prj",
    "a.zip,a.zip",
    "a.gpkg,a.gpkg"
  })
  void layers(String file, String damaged) throws IOException {
    LayerWriter.write(
        read(Files.writeString(folder.resolve("seed.csv"), SHAPES)), folder.resolve(file), "a");
    fuzz(
        folder.resolve(damaged),
        () -> {
          Layer layer = read(folder.resolve(file));
          LayerChecks.check(layer);
          repair(layer);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lon;lat;depth\n139,0;35°0′;10\n139,1;35°0′;12\n139,0;35°6′;14\n139,1;35°6′;16\n",
        "139 35 1\n139.3 35.1 2\n139.17 35.4 3\n139.02 35.23 4\n",
        "# CODE,AVS\n53394547,260\n53394548,300\n"
      })
  void grids(String seed) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), seed);
    fuzz(
        file,
        () ->
            assertTrue(
                PlateSurfaces.read(List.of(TableFile.of(file)), new Diagnostics())
                        .nearestDepthKm(new LonLat(139.05, 35.05))
                    >= 0));
  }

  private void repair(Layer layer) {
    Repair repair = new Repair(layer, layer);
    repair.remaining();
    try {
      LayerCopy.write(
          layer, repair.repaired(), folder.resolve("fixed_" + layer.file().getFileName()));
    } catch (IOException damagedElsewhere) {
      assertEquals(LayerFormat.GEOPACKAGE, LayerFormat.of(layer.file()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kml-faults/faults.kml", "kmz-sites/sites.kmz"})
  void kml(String seed) throws IOException {
    Path file = copied(seed);
    fuzz(file, () -> repair(read(file)));
  }

  @ParameterizedTest
  @CsvSource({
    "compressed-float64-geotiff/packed.tif,''",
    "geotiff-internal-mask/vs30.tif,''",
    "geotiff-half-floats/rates.tif,''",
    "geotiff-plane-crs/vs30.tif,''",
    "geotiff-scale-in-aux-xml/vs30.tif,.aux.xml"
  })
  void geoTiffs(String seed, String sidecar) throws IOException {
    Path file = copied(seed);
    fuzz(
        sidecar.isEmpty() ? file : copied(seed + sidecar),
        () ->
            new RasterMosaic(
                    List.of(TableFile.of(file)),
                    any -> (grid, column, row, value) -> {},
                    new Diagnostics())
                .at(new LonLat(140.5, 43)));
  }

  private Path copied(String seed) throws IOException {
    Path file = Path.of("src/test/resources/org/hazmap/io/twins", seed);
    return Files.copy(file, folder.resolve(file.getFileName()));
  }

  @Test
  void filters() throws IOException {
    Layer layer = read(Files.writeString(folder.resolve("seed.csv"), SHAPES));
    Path file =
        Files.writeString(
            folder.resolve("filter.txt"),
            "(depth + 1 <= 20 OR \"name\" LIKE 'b%') AND depth IN (10, 20.5)");
    fuzz(file, () -> layer.where(TextFiles.read(file, new Diagnostics()), "filter"));
  }

  private static Layer read(Path file) {
    return Layers.read(file, LayerOptions.NONE, new Diagnostics());
  }

  private static void fuzz(Path file, Runnable reading) throws IOException {
    String seed = Files.readString(file, StandardCharsets.ISO_8859_1);
    reading.run();
    SplittableRandom random = new SplittableRandom(5);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String damaged = damaged(seed, random);
      Files.writeString(file, damaged, StandardCharsets.ISO_8859_1);
      try {
        assertTimeoutPreemptively(Duration.ofMinutes(1), reading::run);
      } catch (InputException e) {
        refused++;
        assertFalse(
            e.getMessage().contains("Exception") || e.getMessage().contains("-Xmx"),
            e.getMessage());
      } catch (RuntimeException e) {
        throw new AssertionError(
            "trial " + trial + " on " + (seed.length() < 600 ? damaged : file), e);
      }
    }
    assertTrue(refused > 0, "the damage is too slight to test anything");
  }

  private static String damaged(String seed, SplittableRandom random) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      String token = TOKENS[random.nextInt(TOKENS.length)];
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.insert(at, token);
        case 2 -> text.delete(at, at + random.nextInt(1, 12));
        case 3, 4 -> text.replace(at, at + token.length(), token);
        case 5 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
        default -> text.setCharAt(at, (char) random.nextInt(256));
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xl/sheet1.xml",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/workbook.xml",
        "the zip"
      })
  void workbooks(String part) throws IOException {
    Xlsx book =
        new Xlsx()
            .sheet(
                "S",
                "name,lon,lat,day,top\n"
                    + "<c t='s'><v>0</v></c>,140.5,43,34716.5@1,30@5\n"
                    + ",140,43.1,0.5@3,<c><f>A1</f></c>")
            .with("</sheetData>", "</sheetData><mergeCell ref='A2:A3'/>");
    Path file = book.write(folder.resolve("a.xlsx"));
    Path xml = Files.writeString(folder.resolve("part.xml"), book.parts().getOrDefault(part, ""));
    fuzz(
        book.parts().containsKey(part) ? xml : file,
        () -> {
          try {
            if (book.parts()
                    .replace(part, new String(Files.readAllBytes(xml), StandardCharsets.UTF_8))
                != null) {
              book.write(file);
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          read(file);
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "isc-bulletin-csv/isc.csv",
        "jma-daily-list/list.txt",
        "fnet-mechanism-list/fnet.txt",
        "degrees-and-minutes-catalogue/events.csv"
      })
  void catalogues(String seed) throws IOException {
    Path file =
        Files.copy(
            Path.of("src/test/resources/org/hazmap/input/awkward", seed), folder.resolve("a.txt"));
    EventFile.Hints hints = new EventFile.Hints(Optional.empty(), Optional.of(MagnitudeScale.MW));
    fuzz(file, () -> EventFiles.read(file, hints, new Diagnostics()));
  }

  @Test
  void headersAndTheirNotes() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "Title\n"
                + "name,lon (WGS84),,lat,,Depth (m),,rate,strike\n"
                + ",deg,min,deg,min,top,bottom,1e-3/yr,\n"
                + "#1,140,30.5,43,2,3 km,9000,0.5,N30E\n"
                + "Total,,,,,,,0.5\n"
                + "Note: none\n");
    fuzz(
        file,
        () ->
            read(file)
                .features()
                .forEach(
                    row -> List.of("top_km", "bottom_km", "rate", "strike").forEach(row::text)));
  }
}
