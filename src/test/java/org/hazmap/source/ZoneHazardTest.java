package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.ORIGIN;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.chance;
import static org.hazmap.ByHand.curve;
import static org.hazmap.GeoJson.box;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones against sums over a fine mesh of points, with Sadigh's equation written out. */
class ZoneHazardTest {
  private static final double RING_KM = 0.02;

  @TempDir private Path folder;

  /** Events in thin rings of hypocentral distance from the origin, in proportion to true area. */
  private static final class Rings {
    private final double[] weights = new double[(int) (400 / RING_KM)];

    Rings add(
        double west, double south, double east, double north, ToDoubleFunction<LonLat> depthKm) {
      ByHand.mesh(
          west,
          south,
          east,
          north,
          500,
          (at, area) -> {
            double km = Math.hypot(ByHand.distanceKm(ORIGIN, at), depthKm.applyAsDouble(at));
            weights[(int) (km / RING_KM)] += area;
          });
      return this;
    }

    /** For one event a year of M5.25 or M6.75, the first nine times as likely. */
    double[] rates(double maxKm) {
      double total = Arrays.stream(weights).sum();
      return curve(
          g ->
              IntStream.range(0, (int) Math.round(maxKm / RING_KM))
                  .filter(i -> weights[i] > 0)
                  .mapToDouble(
                      i ->
                          weights[i]
                              / total
                              * (0.9 * chance(5.25, (i + 0.5) * RING_KM, g)
                                  + 0.1 * chance(6.75, (i + 0.5) * RING_KM, g)))
                  .sum());
    }
  }

  private static String zone(String keys) {
    return "sources: {name: Z, kind: zone, %s, mags: [5.25, 6.75], rates: [0.9, 0.1], %s}\n"
        .formatted(STRIKE_SLIP, keys);
  }

  private Outputs assertBoth(double[] expected, String model) {
    assertRates(expected, new Models(folder).run(model, true).curve("A"), 0.005, "exact");
    Outputs out = new Models(folder).run(model);
    assertRates(expected, out.curve("A"), 0.01, "tables");
    return out;
  }

  @ParameterizedTest
  @CsvSource({
    "inside, 139.57, 35.63, 140.81, 36.46, 10, 200",
    "on the edge, 140, 35.63, 140.81, 36.46, 5, 200",
    "at a corner, 140, 36, 140.81, 36.46, 2, 200",
    "outside, 140.23, 35.13, 141.9, 37.46, 10, 200",
    "at the ground, 139.77, 35.83, 140.31, 36.26, 0, 200",
    "cut by the maximum distance, 139.07, 35.03, 141.11, 37.06, 20, 45",
    "a square of 2 km, 140.031, 36.012, 140.053, 36.03, 3, 200",
    "a sliver of 1 by 80 km, 140.095, 35.7, 140.106, 36.42, 5, 200"
  })
  void aSiteAndABox(
      String name,
      double west,
      double south,
      double east,
      double north,
      double depthKm,
      double maxKm) {
    assertBoth(
        new Rings().add(west, south, east, north, at -> depthKm).rates(maxKm),
        ByHand.head("max_distance_km: " + maxKm)
            + "title: "
            + name
            + "\n"
            + zone("depth_km: " + depthKm + ", polygon: " + box(west, south, east, north)));
  }

  @Test
  void aZoneThatOnlyJustComesWithinTheMaximumDistance() {
    // The limit is smeared over the cells that it cuts, and here those hold most of the hazard.
    double[] expected = new Rings().add(140.43, 35.53, 141.51, 36.66, at -> 10).rates(50);
    String model =
        ByHand.head("max_distance_km: 50")
            + zone("depth_km: 10, polygon: " + box(140.43, 35.53, 141.51, 36.66));
    for (boolean exact : List.of(false, true)) {
      assertRates(expected, new Models(folder).run(model, exact).curve("A"), 0.01, "curve");
    }
  }

  @Test
  void aHoleHoldsNoEventsAndPartsShareThemByArea() {
    List<List<String>> parts =
        List.of(
            List.of(box(139.6, 35.7, 140.4, 36.3), box(139.83, 35.87, 140.22, 36.14)),
            List.of(box(140.5, 36.5, 141.5, 37.5)));
    new Models(folder).with("z.geojson", GeoJson.layer(GeoJson.feature("MultiPolygon", parts)));
    Rings rings = new Rings().add(140.5, 36.5, 141.5, 37.5, at -> 5);
    rings.add(139.6, 35.7, 140.4, 35.87, at -> 5).add(139.6, 36.14, 140.4, 36.3, at -> 5);
    rings.add(139.6, 35.87, 139.83, 36.14, at -> 5).add(140.22, 35.87, 140.4, 36.14, at -> 5);
    assertBoth(rings.rates(200), HEAD + zone("depth_km: 5, file: z.geojson"));
  }

  @Test
  void noEventIsLostInASlantedSliver() {
    String model =
        HEAD.replace("[0.01,", "[1e-7,")
            + zone("depth_km: 5, polygon: [[139.61, 35.7], [139.62, 35.7], [140.33, 36.31]]");
    assertClose(1, new Models(folder).run(model, true).curve("A")[0], 1e-7, "total rate");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eventsLieBelowAPlateOrElseAtTheStatedDepthOrItsNearest(boolean stated) {
    StringBuilder plate = new StringBuilder("lon,lat,depth_km\n");
    for (int column = 0; column < 12; column++) {
      for (int row = 0; row <= 20; row++) {
        plate
            .append(139.05 + column / 10.0)
            .append(',')
            .append(35 + row / 10.0)
            .append(',')
            .append(40 - 3 * column)
            .append('\n');
      }
    }
    new Models(folder).with("plate.csv", plate.toString());
    Rings rings =
        new Rings()
            .add(139.6, 35.7, 140.2, 36.3, at -> 42 - 30 * (Math.min(at.lon(), 140.15) - 139.05));
    rings.add(140.2, 35.7, 140.6, 36.3, at -> stated ? 25 : 9);
    String keys = "surface: plate.csv, below_km: 2, polygon: " + box(139.6, 35.7, 140.6, 36.3);
    assertBoth(rings.rates(200), HEAD + zone(keys + (stated ? ", depth_km: 25" : "")))
        .warned("40.0% of the rate");
  }

  @Test
  void aRegionCorrectsOnlyThePartOfAZoneWithinIt() {
    // A factor of 2 on the median is the same as half the level; the levels from 0.05 g double.
    String head =
        HEAD.replace(
            "sadigh1997", "sadigh1997, regions: [{area: [140.037, 35, 141, 37], factor: 2}]");
    double[] west = new Rings().add(139.537, 35.7, 140.037, 36.3, at -> 6).rates(200);
    double[] east = new Rings().add(140.037, 35.7, 140.537, 36.3, at -> 6).rates(200);
    for (boolean exact : List.of(false, true)) {
      double[] found =
          new Models(folder)
              .run(head + zone("depth_km: 6, polygon: " + box(139.537, 35.7, 140.537, 36.3)), exact)
              .curve("A");
      for (int i = 2; i < found.length; i++) {
        assertClose((west[i] + east[i - 1]) / 2, found[i], exact ? 0.005 : 0.01, "level " + i);
      }
    }
  }
}
