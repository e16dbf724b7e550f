package org.hazmap.io.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.Models;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.io.Gdal;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.text.TableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A GeoTIFF in a plane zone or on the Tokyo datum, as a plate and as rates of earthquakes. */
class ProjectedGridsTest {
  @TempDir Path folder;

  /** 20 by 20 cells whose values are 1 + column + 2 row, times a factor. */
  private Path ramp(String crs, double west, double north, double step, double factor)
      throws Exception {
    Path plain = folder.resolve("plain.tif");
    GeoTiffWriter.write(
        plain,
        new Grid(west, north, step, step, 20, 20),
        "a",
        "",
        (row, values) -> {
          for (int column = 0; column < 20; column++) {
            values[column] = (float) (factor * (1 + column + 2 * row));
          }
        });
    Gdal.run("gdal_translate", "-a_srs", crs, plain, folder.resolve("ramp.tif"));
    return folder.resolve("ramp.tif");
  }

  @ParameterizedTest
  @CsvSource({"EPSG:32654,200000,4300000,5000", "EPSG:4301,139,39,0.01"})
  void aPlateKeepsItsSlope(String crs, double west, double north, double step) throws Exception {
    DepthSurface plate =
        PlateSurfaces.read(
            List.of(TableFile.of(ramp(crs, west, north, step, -1))), new Diagnostics());
    Reprojection system = ReferenceSystems.toLonLat(crs, "", new Diagnostics()).orElseThrow();
    for (double column = 1; column < 18; column += 1.3) {
      double row = 19 - column;
      LonLat place = system.place(west + (column + 0.5) * step, north - (row + 0.5) * step);
      assertEquals(1 + column + 2 * row, plate.depthKm(place), 1e-3);
    }
    assertEquals(Double.NaN, plate.depthKm(system.place(west - step / 4, north - 10 * step)));
  }

  @Test
  void ratesAreThoseOfPointsAtTheCellsCentres() throws Exception {
    ramp("EPSG:6677", -50_000, 50_000, 5000, 1e-5);
    StringBuilder points = new StringBuilder("easting,northing,rate\n");
    for (int i = 0; i < 400; i++) {
      points.append(
          "%d,%d,%de-5\n"
              .formatted(
                  -47_500 + i % 20 * 5000, 47_500 - i / 20 * 5000, 1 + i % 20 + 2 * (i / 20)));
    }
    String model =
        """
        format: 1
        sites: [{name: A, lon: 139.9, lat: 36.1}]
        ground: {vs30: 600}
        hazard: {measures: [PGA], levels: [50, 200], disaggregate: []}
        ground_motion: {crustal: {model: kanno2006}}
        sources: [{name: G, kind: grid, type: crustal, mag_type: Mw, mmax: 6.5, depth_km: 10, file: FILE}]
        """;
    Models models = new Models(folder).with("points.csv", points.toString());
    double[] expected =
        models.run(model.replace("FILE", "points.csv, crs: 'EPSG:6677'")).curve("A");
    assertArrayEquals(
        expected, models.run(model.replace("FILE", "ramp.tif")).curve("A"), 1e-4 * expected[1]);
  }
}
