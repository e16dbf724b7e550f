package org.hazmap.input.area;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.GeoJson.box;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hazmap.ByHand;
import org.hazmap.Cli;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zones that take their rate, b and largest magnitude from a catalogue. */
class CatalogZonesTest {
  private static final String CATALOGS =
      """
      catalogs:
        long: {files: [events.csv], mag_type: Mw, decluster: none,
               complete: [{from: 1901, to: 1950, mag: 6}, {from: 1951, to: 2000, mag: 5}]}
        short: {files: [events.csv], mag_type: Mw, decluster: none, complete: [{from: 1981, to: 2000, mag: 4}]}
      """;

  /** The long catalogue counts three of these in the box, and the short one two. */
  private static final String EVENTS =
      """
      time,lon,lat,depth,mag
      1890-06-01T00:00:00,140.15,36.15,10,7.4
      1920-06-01T00:00:00,140.15,36.15,10,5.9
      1930-06-01T00:00:00,140.15,36.15,25,6.0
      1960-06-01T00:00:00,140.15,36.15,0,5.0
      1970-06-01T00:00:00,140.15,36.15,10,4.9
      1985-06-01T00:00:00,140.15,36.15,26,7.8
      1990-06-01T00:00:00,140.15,36.15,10,4.0
      1995-06-01T00:00:00,143.15,36.15,10,8.0
      2000-12-31T12:00:00,140.15,36.15,10,5.5
      2001-01-01T12:00:00,140.15,36.15,10,5.5
      """;

  private static final double LONG_RATE = longRate(7);

  @TempDir private Path folder;

  /** The events from a magnitude up, for each one from M5, under a law that ends at mmax. */
  private static double above(double mag, double b, double mmax) {
    return (Math.pow(10, -b * mag) - Math.pow(10, -b * mmax))
        / (Math.pow(10, -b * 5) - Math.pow(10, -b * mmax));
  }

  private static double longRate(double mmax) {
    return 3 / (50 * above(6, 0.9, mmax) + 50);
  }

  private static double shortRate(double mmax) {
    return 2 / (20 * above(4, 0.9, mmax));
  }

  private static String zone(String name, String keys) {
    return "  - {name: %s, kind: zone, %s, depth_km: 10, events_km: [0, 25], polygon: %s, %s}\n"
        .formatted(name, STRIKE_SLIP, box(139.8, 35.7, 140.9, 36.5), keys);
  }

  private static String model(String... zones) {
    return HEAD + CATALOGS + "sources:\n" + String.join("", zones);
  }

  private Models models() {
    return new Models(folder).with("events.csv", EVENTS);
  }

  @Test
  void theCountIsDividedByTheYearsThatEachPeriodIsWorth() {
    Outputs out =
        models()
            .sources(
                model(
                    zone("Long", "catalog: long, mmax: largest, mag_floor: 7"),
                    zone("Floor", "catalog: short, mmax: largest, mag_floor: 7.5"),
                    zone("Both", "catalog: [long, short], mmax: 7, share: 0.3"),
                    zone("Higher", "catalog: long, mmax: 7, mmin: 6, b: 1")));
    assertClose(longRate(7.4), out.ofSource("Long", "annual_rate"), 1e-6, "long");
    assertClose(shortRate(7.5), out.ofSource("Floor", "annual_rate"), 1e-6, "short");
    assertClose(
        0.3 * (LONG_RATE + shortRate(7)) / 2, out.ofSource("Both", "annual_rate"), 1e-6, "both");
    assertClose(3 / (50 + 50 * 11.0), out.ofSource("Higher", "annual_rate"), 1e-6, "another mmin");
    assertEquals(7.4, out.ofSource("Long", "mag"));
    assertEquals(7.5, out.ofSource("Floor", "mag"));
  }

  @Test
  void onlyEntriesThatCanBeActiveTogetherCountAnEventTwice() {
    String keys = "catalog: long, mmax: 7, ";
    models()
        .sources(model(zone("A", keys + "share: 0.6"), zone("B", keys + "share: 0.5")))
        .warned("3 catalogue events");
    for (String model :
        List.of(
            model(zone("A", keys + "share: 0.85"), zone("B", keys + "share: 0.15")),
            model(zone("A", keys + "when: {s: a}"), zone("B", keys + "when: {s: b}"))
                + "logic_tree: {s: {a: 0.5, b: 0.5}}")) {
      assertFalse(models().sources(model).cli().err().contains("catalogue events"));
    }
  }

  @Test
  void smoothingSpreadsAnEventOverTheEntryAndEachCellTakesItsOwnZonesMagnitude() {
    String zones =
        GeoJson.layer(
            GeoJson.feature(
                "Polygon", List.of(box(139.8, 35.7, 140.3, 36.5)), "name", "West", "mmax", 7),
            GeoJson.feature(
                "Polygon", List.of(box(140.3, 35.7, 140.9, 36.5)), "name", "East", "mmax", 5.1));
    String entry =
        "  - {name: Z, kind: zone, file: z.geojson, depth_km: 10, events_km: [0, 25], catalog:"
            + " long, smoothed: 0.6, "
            + STRIKE_SLIP
            + "}";
    Outputs out = models().with("z.geojson", zones).run(model(entry), true);
    List<LonLat> cells =
        IntStream.range(0, 11 * 8)
            .mapToObj(i -> new LonLat(139.85 + i % 11 / 10.0, 35.75 + Math.floorDiv(i, 11) / 10.0))
            .toList();
    ToDoubleFunction<LonLat> kernel =
        cell -> {
          double km = ByHand.distanceKm(cell, new LonLat(140.15, 36.15));
          return km > 75 ? 0 : Math.exp(-km * km / 625);
        };
    ToDoubleFunction<LonLat> westArea =
        cell -> cell.lon() < 140.3 ? Math.cos(Math.toRadians(cell.lat())) : 0;
    double kernels = cells.stream().mapToDouble(kernel).sum();
    double areas = cells.stream().mapToDouble(westArea).sum();
    Raster grid = out.raster("rates/Z.tif");
    double[] expected = new double[ByHand.LEVELS_G.size()];
    double east = 0;
    for (LonLat cell : cells) {
      double rate =
          LONG_RATE
              * (0.6 * kernel.applyAsDouble(cell) / kernels
                  + 0.4 * westArea.applyAsDouble(cell) / areas);
      assertEquals(rate, grid.at(cell), 1e-5 * rate + 1e-12, cell.toString());
      east += cell.lon() > 140.3 ? rate : 0;
      Arrays.setAll(
          expected,
          i ->
              expected[i]
                  + rate * chanceInCell(cell, cell.lon() > 140.3 ? 1 : 20, ByHand.LEVELS_G.get(i)));
    }
    assertClose(east, out.ofSource("East", "annual_rate"), 1e-5, "east");
    assertRates(expected, out.curve("A"), 0.005, "hazard");
  }

  private static double chanceInCell(LonLat centre, int bins, double levelG) {
    double sum = 0;
    for (int i = 0; i < 64; i++) {
      LonLat at =
          new LonLat(
              centre.lon() + (i % 8 - 3.5) / 80, centre.lat() + (Math.floorDiv(i, 8) - 3.5) / 80);
      double km = Math.hypot(10, ByHand.distanceKm(ByHand.ORIGIN, at));
      for (int k = 0; k < bins; k++) {
        double share =
            Math.pow(10, -0.09 * k) * (1 - Math.pow(10, -0.09)) / (1 - Math.pow(10, -0.09 * bins));
        sum += share / 64 * ByHand.chance(5.05 + k / 10.0, km, levelG);
      }
    }
    return sum;
  }

  @Test
  void aFittedBIsTheMaximumLikelihoodOfBinnedMagnitudes() {
    Random random = new Random(1965);
    StringBuilder events = new StringBuilder("time,lon,lat,depth,mag\n");
    double meanBins = 0;
    for (int i = 0; i < 400; i++) {
      int bin = (int) (-Math.log10(1 - random.nextDouble()) / 1.1 * 10);
      meanBins += bin / 400.0;
      events
          .append(LocalDate.of(1981, 1, 2).plusDays(15L * i))
          .append("T00:00:00,140.2,36.2,10,")
          .append((40 + bin) / 10.0)
          .append('\n');
    }
    Outputs out =
        new Models(folder)
            .with("events.csv", events.toString())
            .sources(model(zone("Z", "catalog: short, b: fit, mmax: 9.5")));
    double b = 10 * Math.log10(1 + 1 / meanBins);
    assertClose(b, out.ofSource("Z", "b"), 0.002, "b");
    assertClose(b / 20, out.ofSource("Z", "b_error"), 0.02, "its error");
    assertClose(
        400 / (20 * above(4, out.ofSource("Z", "b"), 9.5)),
        out.ofSource("Z", "annual_rate"),
        1e-5,
        "rate");
  }

  @Test
  void aPooledBIsFittedToTheEventsOfAllZonesThatAskForIt() {
    // Tenths of a magnitude above M4, in zones a degree apart.
    int[][] bins = {{0, 0, 0, 1, 1, 2, 3, 3, 5, 9}, {0, 1, 2, 4, 6, 8, 11, 15}, {0, 20, 21, 25}};
    List<String> names = List.of("West", "Middle", "East");
    StringBuilder events = new StringBuilder("time,lon,lat,depth,mag\n");
    List<String> zones = new ArrayList<>();
    for (int z = 0; z < 3; z++) {
      for (int i = 0; i < 10 * bins[z].length; i++) {
        events.append(
            "%sT00:00:00,%s,36.2,10,%s\n"
                .formatted(
                    LocalDate.of(1981, 1, 2).plusDays(70L * i + z),
                    139.5 + z,
                    (40 + bins[z][i % bins[z].length]) / 10.0));
      }
      zones.add(
          GeoJson.feature(
              "Polygon",
              List.of(box(139 + z, 36, 140 + z, 37)),
              "name",
              names.get(z),
              "b",
              z < 2 ? "pooled" : "0.8"));
    }
    String entry =
        "  - {kind: zone, file: z.geojson, depth_km: 10, catalog: short, mmax: 9.5, %s}"
            .formatted(STRIKE_SLIP);
    Outputs out =
        new Models(folder)
            .with("events.csv", events.toString())
            .with("z.geojson", GeoJson.layer(zones))
            .sources(model(entry));
    // The b at which bins of 0.1 from M3.95 to mmax have the mean that is listed.
    double pooled =
        new BrentSolver(1e-9)
            .solve(
                100,
                b -> {
                  double sum = 0;
                  for (int bin = 0; bin < 56; bin++) {
                    sum +=
                        (bin - (24 + 47) / 18.0)
                            * (above(3.95 + bin / 10.0, b, 9.5)
                                - above(Math.min(9.5, 4.05 + bin / 10.0), b, 9.5));
                  }
                  return sum;
                },
                0.5,
                1.5);
    for (int z = 0; z < 3; z++) {
      double b = z < 2 ? pooled : 0.8;
      assertClose(b, out.ofSource(names.get(z), "b"), 1e-5, "b");
      assertClose(
          10 * bins[z].length / (20 * above(4, b, 9.5)),
          out.ofSource(names.get(z), "annual_rate"),
          1e-5,
          "rate");
    }
  }

  @Test
  void eventsArePickedByTheirDepthBelowAPlateAndAdjoiningRangesShareNone() {
    // The plate lies 20 km down at 140°E and 40 km at 140.5°E, where it ends.
    String plate = "lon,lat,depth_km\n140,36,20\n140.5,36,40\n140,36.5,20\n140.5,36.5,40\n";
    StringBuilder events = new StringBuilder("time,lon,lat,depth,mag\n");
    double[][] lonsAndPlateKm = {{140, 20}, {140.25, 30}, {140.85, 40}};
    int year = 1960;
    for (double[] at : lonsAndPlateKm) {
      for (double belowKm : new double[] {-11, -10, 0, 4.9, 5, 12, 20, 29, 30}) {
        events.append(year++ + "-06-01T00:00:00," + at[0] + ",36.25," + (at[1] + belowKm) + ",5\n");
      }
    }
    String keys = "catalog: long, mmax: 7, surface: plate.csv, plate_km: ";
    String model =
        model(zone("On", keys + "[-10, 5]"), zone("In", keys + "[5, 30]"))
            .replace("events_km: [0, 25], ", "");
    Models models =
        new Models(folder).with("events.csv", events.toString()).with("plate.csv", plate);
    Outputs out = models.sources(model);
    assertClose(9 * LONG_RATE / 3, out.ofSource("On", "annual_rate"), 1e-6, "on the plate");
    assertClose(12 * LONG_RATE / 3, out.ofSource("In", "annual_rate"), 1e-6, "in the plate");
    assertFalse(out.cli().err().contains("catalogue events"));
    Outputs shallow = models.sources(model(zone("On", keys + "[-10, 5]")));
    assertClose(4 * LONG_RATE / 3, shallow.ofSource("On", "annual_rate"), 1e-6, "with events_km");
  }

  @Test
  void aCataloguesRateIsNotPutOnMagnitudesThatItDidNotCount() {
    for (String keys :
        List.of("mag: 7", "mfd: uniform, mmax: 7", "mags: [6, 7], defaults: {rates: [1, 1]}")) {
      Cli cli = models().attempt("sources", model(zone("Z", "catalog: long, " + keys)));
      assertTrue(cli.refused("model.yaml:", "'Z'").err().contains("catalog"));
    }
  }
}
