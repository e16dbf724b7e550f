package org.hazmap.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hazmap.Cli;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The schematic layers. */
class LayersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tomari-faults",
        "tokai-faults",
        "ohma-faults",
        "hagiwara-zones",
        "kakimi-zones",
        "herp-zones",
        "tokai-plate-zones",
        "ohma-slab-zones"
      })
  void passTheChecks(String name) {
    Cli cli = Cli.run("check", Examples.LAYERS.resolve(name + ".shp"), "-o", folder).succeeded();
    assertTrue(cli.out().contains("0 errors, 0 warnings"), cli.err());
  }

  @ParameterizedTest
  @CsvSource({
    "hagiwara-zones, 140.515, 43.038",
    "kakimi-zones, 140.515, 43.038",
    "hagiwara-zones, 140.909, 41.507",
    "kakimi-zones, 140.909, 41.507",
    "kakimi-zones, 140.612, 36.466",
    "herp-zones, 140.612, 36.466",
    "tokai-plate-zones, 140.612, 36.466"
  })
  void zonesReach200KmFromTheirSites(String name, double lon, double lat) {
    Geometry covered =
        Shapes.FACTORY
            .buildGeometry(
                Layers.read(
                        Examples.LAYERS.resolve(name + ".shp"),
                        LayerOptions.NONE,
                        new Diagnostics())
                    .features()
                    .stream()
                    .map(Feature::geometry)
                    .toList())
            .union();
    Geometry site = Shapes.point(new LonLat(lon, lat));
    assertTrue(covered.contains(site));
    double km = Sphere.distanceKm(site, covered.getBoundary());
    assertTrue(km >= 200, "the edge is " + km + " km away");
  }
}
