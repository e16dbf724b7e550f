package org.hazmap.io.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Gdal;
import org.hazmap.io.Refusal;
import org.hazmap.io.raster.Rasters;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every Japanese EPSG code that GDAL knows, in each format that can state one, against GDAL. */
class JapaneseSystemsTest {

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachSystemPutsAPointWhereGdalDoes() throws Exception {
    List<String> lines = Gdal.script("systems.py", folder).lines().toList();
    assertTrue(lines.size() > 90, lines.toString());
    return lines.stream()
        .map(line -> line.split(" "))
        .map(words -> DynamicTest.dynamicTest(words[0], () -> compare(words)));
  }

  private void compare(String[] words) throws IOException {
    String code = words[0];
    LonLat expected = new LonLat(Double.parseDouble(words[3]), Double.parseDouble(words[4]));
    Map<String, LonLat> found = new TreeMap<>();
    Diagnostics diagnostics = new Diagnostics();
    for (String extension : List.of("shp", "gpkg", "geojson")) {
      found.put(
          extension,
          place(
              Layers.read(folder.resolve(code + "." + extension), LayerOptions.NONE, diagnostics)));
    }
    for (String extension : List.of("tif", "plain.tif")) {
      found.put(
          extension,
          Rasters.cells(folder.resolve(code + "." + extension), diagnostics).centre(0, 0));
    }
    found.put("crs", place("EPSG:" + code, words[1] + "," + words[2]));

    found.forEach(
        (format, place) ->
            assertEquals(
                0, Sphere.distanceKm(expected, place), 1e-4, code + " " + format + " " + place));
  }

  /** PLATEAU's zones with heights are newer than some GDALs, so their plain twins are the judge. */
  @Test
  void zonesWithHeightsAreTheirPlainTwins() throws IOException {
    for (int zone = 0; zone < 13; zone++) {
      assertEquals(
          0,
          Sphere.distanceKm(
              place("EPSG:" + (6669 + zone), "1000,-30000"),
              place("EPSG:" + (10162 + zone), "1000,-30000")),
          1e-6);
    }
  }

  @Test
  void aSystemWithNoPlacesOnTheGroundIsRefused() {
    for (int code : new int[] {6666, 4946, 6695, 5723}) {
      Refusal.of(() -> place("EPSG:" + code, "140,38"), "EPSG:" + code);
    }
  }

  private LonLat place(String crs, String point) throws IOException {
    Path table = Files.writeString(folder.resolve("p.csv"), "easting,northing\n" + point);
    return place(Layers.read(table, new LayerOptions(crs, null, null), new Diagnostics()));
  }

  private static LonLat place(Layer layer) {
    return Shapes.places(layer.features().get(0).geometry()).get(0);
  }
}
