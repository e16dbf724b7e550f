package org.hazmap.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zones that tile exactly in their own system have no findings, wherever their corners meet. */
class PlaneJunctionsTest {
  @TempDir Path folder;

  /** A long edge against short ones, turned about a point and given in the system's unit. */
  private List<ZoneShape> tiles(
      String crs,
      double east,
      double north,
      double length,
      double turn,
      double shift,
      boolean apart)
      throws IOException {
    double[][] boxes = {
      {-1, 0, 1, 0.5}, {-1, -0.5, -0.3, shift}, {-0.3, -0.5, 0, 0}, {0, -0.4, 1, 0}
    };
    List<String> rows = new ArrayList<>();
    for (double[] box : boxes) {
      StringJoiner ring = new StringJoiner(", ", "z,\"POLYGON ((", "))\"\n");
      for (int[] corner : new int[][] {{0, 1}, {2, 1}, {2, 3}, {0, 3}, {0, 1}}) {
        double x = length / 2 * box[corner[0]];
        double y = length / 2 * box[corner[1]];
        ring.add(
            (east + x * Math.cos(turn) - y * Math.sin(turn))
                + " "
                + (north + x * Math.sin(turn) + y * Math.cos(turn)));
      }
      rows.add(ring.toString());
    }
    List<ZoneShape> zones = new ArrayList<>();
    for (String layer : apart ? rows : List.of(String.join("", rows))) {
      Path file = Files.writeString(folder.resolve("z.csv"), "name,wkt\n" + layer);
      for (Feature zone :
          Layers.read(file, new LayerOptions(crs, null, null), new Diagnostics()).features()) {
        zones.add(new ZoneShape("z" + zones.size(), zone.where(), zone.geometry()));
      }
    }
    return zones;
  }

  @ParameterizedTest
  @CsvSource({
    "6670,0,0,340000", "6681,90000,-70000,15000", "6677,-5000,40000,1900", "30169,1000,1000,60000",
    "32654,300000,4300000,700000", "3857,15500000,4300000,200000", "4301,140,38,6", "4326,140,38,6"
  })
  void aTJunctionIsNoOverlapOrGapInOneLayerOrBetweenSeveral(
      String crs, double east, double north, double length) throws IOException {
    for (double turn : new double[] {0, Math.PI, Math.PI / 2, 0.6}) {
      for (boolean apart : new boolean[] {false, true}) {
        assertEquals(
            List.of(),
            ZoneChecks.check(tiles(crs, east, north, length, turn, 0, apart)).stream()
                .map(Finding::line)
                .toList());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-5,OVERLAP", "-1e-5,GAP"})
  void aRealSliverOfOneMetreIsFoundOnce(double shift, FindingKind kind) throws IOException {
    List<Finding> findings = ZoneChecks.check(tiles("6670", 0, 0, 200_000, 0.6, shift, false));
    assertEquals(List.of(kind), findings.stream().map(Finding::kind).toList());
  }
}
