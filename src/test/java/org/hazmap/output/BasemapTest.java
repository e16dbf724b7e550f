package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Atlas;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.output.style.GsiTiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class BasemapTest {
  private static final String MODEL =
      """
      format: 1
      map: {bounds: [128, 33, 136, 37], step_deg: 0.25, mask: land}
      ground: {vs30: 760}
      hazard: {measures: [PGA], annual_rates: [1e-4], max_distance_km: 1000}
      ground_motion: {crustal: {model: zhao2006}}
      sources:
        - {name: F, kind: fault, type: crustal, mag_type: Mw, trace: [[132, 35], [132.3, 35]],
           dip: 90, top_km: 2, bottom_km: 17, mag: 7, interval: 1000}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "Mount Fuji, 138.73, 35.36, true", "Sado, 138.4, 38.05, true", "Yonaguni, 122.99, 24.455, true",
    "Tsushima, 129.35, 34.55, true", "Tokyo Bay, 139.85, 35.5, false",
        "Harima Sea, 134.55, 34.5, false",
    "Busan, 129.0, 35.2, false", "Sakhalin, 142.7, 47.0, false", "Taiwan, 121.0, 24.0, false"
  })
  void landIsJapansIslands(String name, double lon, double lat, boolean land) {
    Geometry place = Shapes.point(new LonLat(lon, lat));
    assertEquals(land, Atlas.land().stream().anyMatch(island -> island.contains(place)), name);
  }

  /** GSI gives 378,000 km² for all Japan. */
  @Test
  void landHasJapansArea() {
    double areaKm2 = 0;
    for (Geometry island : Atlas.land()) {
      areaKm2 +=
          island.getArea()
              * Math.pow(Sphere.KM_PER_DEG, 2)
              * Math.cos(Math.toRadians(island.getCentroid().getY()));
    }
    assertEquals(378_000, areaKm2, 0.01 * 378_000);
  }

  @Test
  void aMapOfLandLeavesOutTheSeaAndCarriesItsBasemap() throws IOException {
    Outputs out = new Models(folder).run(MODEL);
    Raster map = out.raster("maps/PGA_rate0.0001_mean.tif");
    assertTrue(map.at(map.grid().column(133.1), map.grid().row(34.9)) > 0);
    assertTrue(Float.isNaN(map.at(map.grid().column(132.1), map.grid().row(36.1))));
    JsonNode basemap = out.json("basemap.geojson");
    assertEquals(
        Set.of("cities", "coast", "prefectures"), Set.copyOf(basemap.findValuesAsText("kind")));
    assertTrue(basemap.findValuesAsText("name").contains("Hiroshima"));
    assertFalse(Files.readString(out.folder().resolve("report.html")).contains("gsi.go.jp"));
  }

  @Test
  void aWatchedRunShowsItsProgressAndEachWarningOnce() throws IOException {
    String said =
        new Models(folder).run(MODEL.replace("136, 37]", "136.1, 37]"), "--progress").cli().err();
    assertTrue(said.contains("] 100%"), said);
    assertEquals(
        1, said.lines().filter(line -> line.contains("whole number of steps")).count(), said);
  }

  @Test
  void noneDrawsNone() throws IOException {
    Path out = new Models(folder).run(MODEL + "basemap: none\n").folder();
    assertFalse(Files.exists(out.resolve("basemap.geojson")));
    assertFalse(Files.readString(out.resolve("hazmap.qgs")).contains("Natural Earth"));
  }

  @Test
  void theReportNamesCitiesAndAsksForTilesOnlyWhenTicked() throws IOException {
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      Path page =
          new Models(folder)
              .run(MODEL + "gsi_tiles: true\nlanguage: ja\n")
              .folder()
              .resolve("report.html");
      String html = Files.readString(page);
      assertTrue(html.contains("img-src data: https://cyberjapandata.gsi.go.jp;"));
      // A blank picture, named after its tile, stands in for GSI's server.
      Files.writeString(
          page,
          html.replace(
                  GsiTiles.URL,
                  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'"
                      + " id='{z}/{x}/{y}'/%3E")
              .replace(" " + GsiTiles.HOST, ""));
      browser.open(page);
      assertTrue(browser.text("#pane").contains("広島"));
      assertTrue(browser.text("#pane").contains("Natural Earth"));
      assertFalse(browser.text("#pane").contains("国土地理院"));
      String tiles =
          "return [...document.querySelectorAll('.leaflet-gsi-pane img')].map(i => i.src).join()";
      assertEquals("", browser.run(tiles).asText());
      browser.run("document.getElementById('tiles').click()");
      assertTrue(browser.text("#pane").contains("国土地理院"));
      // The tile of zoom 7 that holds 132°E, 35°N.
      assertTrue(browser.run(tiles).asText().contains("7/110/50"), browser.run(tiles).asText());
      assertEquals(List.of(), browser.console());
    }
  }
}
