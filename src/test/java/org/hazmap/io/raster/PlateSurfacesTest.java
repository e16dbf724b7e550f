package org.hazmap.io.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.Reference;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.Grid;
import org.hazmap.geo.GriddedSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Refusal;
import org.hazmap.io.text.TableFile;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlateSurfacesTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private static double plane(double lon, double lat) {
    return 20 + 30 * (lon - 139) + 5 * (lat - 34);
  }

  private Path grid(String name, double south, double factor) throws IOException {
    StringBuilder text = new StringBuilder("lon,lat,depth_km,dip\n");
    for (int i = 0; i < 110; i++) {
      double lon = 139 + i % 11 * 0.1;
      double lat = south + Math.floor(i / 11.0) * 0.1;
      text.append(
          Numbers.format(lon)
              + ","
              + Numbers.format(lat)
              + ","
              + factor * plane(lon, lat)
              + ",15\n");
    }
    return Files.writeString(folder.resolve(name), text);
  }

  private DepthSurface read(Path... files) {
    return PlateSurfaces.read(Stream.of(files).map(TableFile::of).toList(), diagnostics);
  }

  @Test
  void gridsAreBilinearAndLeaveNoSeam() throws IOException {
    DepthSurface surface =
        read(grid("north.csv", 35, 1), grid("south.csv", 34, 1), grid("hidden.csv", 34.5, 2));
    assertEquals(plane(139.234, 35.678), surface.depthKm(new LonLat(139.234, 35.678)), 1e-5);
    for (int i = 0; i <= 100; i++) {
      assertEquals(plane(139.5, 34.95), surface.depthKm(new LonLat(139.5, 34.9 + i * 0.001)), 0.26);
    }
    assertEquals(Double.NaN, surface.depthKm(new LonLat(141, 35.5)));
    assertEquals(plane(140, 35.5), surface.nearestDepthKm(new LonLat(141, 35.5)), 1e-5);
  }

  @Test
  void theNearestValueIsThatOfAPlainSearch() {
    Grid grid = new Grid(135, 38, 0.1, 0.1, 40, 40);
    float[] values = new float[1600];
    SplittableRandom random = new SplittableRandom(3);
    IntStream.range(0, 1600)
        .forEach(
            i ->
                values[i] =
                    Math.hypot(i % 40 - 20, i / 40.0 - 20) < 10 + 8 * random.nextDouble()
                        ? i
                        : Float.NaN);
    DepthSurface surface = new GriddedSurface(List.of(new Raster(grid, values)));
    for (int trial = 0; trial < 1000; trial++) {
      LonLat place = new LonLat(random.nextDouble(130, 144), random.nextDouble(30, 42));
      IntToDoubleFunction km = node -> Sphere.distanceKm(place, grid.centre(node % 40, node / 40));
      if (Double.isNaN(surface.depthKm(place))) {
        double least =
            IntStream.range(0, 1600)
                .filter(node -> !Float.isNaN(values[node]))
                .mapToDouble(km)
                .min()
                .orElseThrow();
        assertEquals(least, km.applyAsDouble((int) surface.nearestDepthKm(place)), 0.01);
      }
    }
  }

  @Test
  void scatteredPointsAreTriangulated() throws IOException {
    SplittableRandom random = new SplittableRandom(4);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      double lon = random.nextInt(13900, 14100) / 100.0;
      double lat = random.nextInt(3400, 3600) / 100.0;
      text.append(lon + " " + lat + " " + plane(lon, lat) + "\n");
    }
    DepthSurface surface = read(Files.writeString(folder.resolve("s.xyz"), text));
    assertEquals(plane(140.123, 35.045), surface.depthKm(new LonLat(140.123, 35.045)), 1e-4);
  }

  @Test
  void contoursAreInterpolatedButTheirBaysAreNotFilled() throws IOException {
    String contour =
        "{\"type\":\"Feature\",\"properties\":{\"深さ\":%d},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[%s,33],[%2$s,%s],[143,%3$s]]}}\n";
    DepthSurface surface =
        read(
            Files.writeString(
                folder.resolve("c.geojson"),
                contour.formatted(10, 140, 36) + contour.formatted(30, 139, 37)));
    assertEquals(15, surface.depthKm(new LonLat(139.75, 34)), 1e-3);
    assertEquals(26, surface.depthKm(new LonLat(142, 36.8)), 1e-3);
    assertEquals(10, surface.depthKm(new LonLat(140, 34)), 1e-3);
    assertEquals(Double.NaN, surface.depthKm(new LonLat(140.8, 35.2)));
  }

  @Test
  void signsAndUnitsAreNeverPassedOnSilently() throws IOException {
    assertEquals(
        plane(139.5, 35.5),
        read(grid("negative.csv", 35, -1)).depthKm(new LonLat(139.5, 35.5)),
        1e-5);
    assertTrue(diagnostics.warnings().get(0).toString().contains("negative downwards"));
    assertEquals(Double.NaN, read(grid("rising.csv", 29.6, 1)).depthKm(new LonLat(139, 29.6)));
    assertTrue(
        diagnostics.warnings().get(1).toString().contains("4 of 110 depths are above ground"),
        diagnostics.warnings().get(1).toString());
    Refusal.of(() -> read(grid("metres.csv", 35, 1000)), "metres");
  }

  @Test
  void slab2HasNoGapBetweenItsPacificParts() {
    DepthSurface pacific =
        read(
            Reference.path("data/slab/slab2_kur_0.1deg.csv"),
            Reference.path("data/slab/slab2_izu_0.1deg.csv"));
    assertEquals(69, pacific.depthKm(new LonLat(139.8, 35.7)), 0.5);
    for (int i = 0; i < 7000; i++) {
      assertTrue(pacific.depthKm(new LonLat(135 + i * 0.00095, 34.8 + i % 81 * 0.005)) > 0);
    }
  }
}
