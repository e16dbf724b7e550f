package org.hazmap.source;

import static org.hazmap.ByHand.HEAD;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.curve;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The size and attitude of an M7 rupture, against distances to a rectangle written out. */
class RuptureGeometryTest {
  /** Kilometres east and north of the origin: off every end and side of a plane, and above it. */
  private static final double[][] SITES = {
    {0, 0}, {45, 5}, {-40, 12}, {6, 50}, {-9, -42}, {30, -30}
  };

  @TempDir private Path folder;

  /** A plane twice as long as wide, centred below the origin and dipping towards an azimuth. */
  private record Rectangle(double areaKm2, double depthKm, double towardsDeg, double dipDeg) {
    double distanceKm(double eastKm, double northKm) {
      double towards = Math.toRadians(towardsDeg);
      double dip = Math.toRadians(dipDeg);
      double across = eastKm * Math.sin(towards) + northKm * Math.cos(towards);
      double along = eastKm * Math.cos(towards) - northKm * Math.sin(towards);
      double down = across * Math.cos(dip) - depthKm * Math.sin(dip);
      double off = across * Math.sin(dip) + depthKm * Math.cos(dip);
      double widthKm = Math.sqrt(areaKm2 / 2);
      return Math.hypot(
          off,
          Math.hypot(
              Math.max(0, Math.abs(along) - widthKm), Math.max(0, Math.abs(down) - widthKm / 2)));
    }
  }

  /** Sadigh's median is 1.2 times as high for a reverse fault. */
  private static double chance(double km, double rakeDeg, double levelG) {
    return ByHand.chance(7, km, rakeDeg > 45 && rakeDeg < 135 ? levelG / 1.2 : levelG);
  }

  private void assertPlane(Rectangle plane, double rakeDeg, String keys) {
    List<String> sites =
        IntStream.range(0, SITES.length)
            .mapToObj(
                i -> {
                  LonLat at = ByHand.at(SITES[i][0], SITES[i][1]);
                  return "{name: S" + i + ", lon: " + at.lon() + ", lat: " + at.lat() + "}";
                })
            .toList();
    String model =
        HEAD.replace("[{name: A, lon: 140, lat: 36}]", sites.toString())
            + "sources: {kind: grid, file: grid.csv, mag: 7, planes_at: 7, %s, %s}"
                .formatted(traits(rakeDeg), keys);
    for (boolean exact : List.of(true, false)) {
      Outputs out =
          new Models(folder).with("grid.csv", "lon,lat,rate\n140,36,0.1\n").run(model, exact);
      for (int i = 0; i < SITES.length; i++) {
        double km = plane.distanceKm(SITES[i][0], SITES[i][1]);
        assertRates(
            curve(g -> 0.1 * chance(km, rakeDeg, g)),
            out.curve("S" + i),
            exact ? 0.001 : 0.01,
            "site " + i);
      }
    }
  }

  private static String traits(double rakeDeg) {
    return STRIKE_SLIP.replace("rake: 0", "rake: " + rakeDeg);
  }

  /** A plane plate, 20 km below the origin, with nodes in a box of twentieths of a degree. */
  private void writePlate(double towardsDeg, double dipDeg, int west, int north) {
    StringBuilder plate = new StringBuilder("lon,lat,depth_km\n");
    double towards = Math.toRadians(towardsDeg);
    for (int column = west; column <= 4; column++) {
      for (int row = -4; row <= north; row++) {
        LonLat node = new LonLat(140 + column / 20.0, 36 + row / 20.0);
        double lat = Math.toRadians(node.lat());
        double turn = Math.toRadians(node.lon() - 140);
        double from = Math.toRadians(36);
        double east = Math.cos(lat) * Math.sin(turn);
        double up =
            Math.cos(from) * Math.sin(lat) - Math.sin(from) * Math.cos(lat) * Math.cos(turn);
        double acrossKm = 6371 * (east * Math.sin(towards) + up * Math.cos(towards));
        double depthKm = 20 + acrossKm * Math.tan(Math.toRadians(dipDeg));
        plate.append(node.lon() + "," + node.lat() + "," + depthKm + "\n");
      }
    }
    new Models(folder).with("plate.csv", plate.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "270, 25, -4, 4",
    "0, 10, -4, 4",
    "125, 30, -4, 4",
    // At the plate's western edge, its northern edge and its corner.
    "90, 25, 0, 4",
    "200, 25, -4, 0",
    "310, 25, 0, 0"
  })
  void aPlaneFollowsItsPlateUpToItsEdge(double towardsDeg, double dipDeg, int west, int north) {
    writePlate(towardsDeg, dipDeg, west, north);
    assertPlane(
        new Rectangle(1000, 23, towardsDeg, dipDeg),
        0,
        "area: peer, surface: plate.csv, below_km: 3");
  }

  @ParameterizedTest
  @CsvSource({"'strike: 10, dip: 60', -4, 20", "'strike: 10, dip: 60, depth_km: 15', 2, 15"})
  void aStatedStrikeAndDipServeOnAPlateAndOffIt(String keys, int west, double depthKm) {
    writePlate(270, 25, west, 4);
    assertPlane(
        new Rectangle(1000, depthKm, 100, 60), 0, "area: peer, surface: plate.csv, " + keys);
  }

  /**
   * Wells and Coppersmith's table 2A gives log A = 2.88 for strike-slip and 2.87 for the others at
   * M7, so the styles are told apart on a floating M6. Irikura's is 4.24e-11 × 10^13.3.
   */
  @ParameterizedTest
  @CsvSource({"wells1994, 0, 758.578", "wells1994, 90, 741.310", "irikura2001, 0, 845.991"})
  void aPlaneHasTheAreaOfItsRelation(String area, double rakeDeg, double areaKm2) {
    assertPlane(
        new Rectangle(areaKm2, 14, 120, 50),
        rakeDeg,
        "depth_km: 14, strike: 30, dip: 50, area: " + area);
  }

  /** The logarithms are −3.42 + 0.90 M, −3.99 + 0.98 M and −2.87 + 0.82 M at M6. */
  @ParameterizedTest
  @CsvSource({
    "wells1994, 0, 1.98, 1",
    "wells1994, 180, 1.98, 1",
    "wells1994, 90, 1.89, 1.2",
    "wells1994, -90, 2.05, 1",
    "wells1994, 270, 2.05, 1",
    "irikura2001, 0, 2.177366, 1"
  })
  void aFloatingRuptureHasTheAreaOfItsRelation(
      String area, double rakeDeg, double logKm2, double styleFactor) {
    // The fault is 5 km wide and points at the site, so only a rupture's length matters.
    double playKm = 40 - Math.pow(10, logKm2) / 5;
    double[] expected =
        curve(
            g ->
                IntStream.range(0, 1000)
                    .mapToDouble(i -> Math.hypot(2, 3 + (i + 0.5) / 1000 * playKm))
                    .map(km -> 0.1 / 1000 * ByHand.chance(6, km, g / styleFactor))
                    .sum());
    String model =
        HEAD
            + "sources: {kind: fault, %s, trace: %s, area: %s, "
                .formatted(traits(rakeDeg), ByHand.line(0, 3, 0, 43), area)
            + "dip: 90, top_km: 2, bottom_km: 7, rupture: floating, mag: 6, rate: 0.1}";
    assertRates(expected, new Models(folder).run(model, true).curve("A"), 0.005, "exact");
    assertRates(expected, new Models(folder).run(model).curve("A"), 0.01, "tables");
  }
}
