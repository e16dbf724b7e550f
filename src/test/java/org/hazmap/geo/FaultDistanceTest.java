package org.hazmap.geo;

import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertClose;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.ByHand.line;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.GeoJson;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shortest distance and Xeq of faults against sums over a fine mesh of their points. */
class FaultDistanceTest {
  private static final String NODA = ByHand.HEAD.replace("sadigh1997", "noda2002");
  private static final int MESH = 150;

  @TempDir private Path folder;

  /** Sums over points given in kilometres from the site. */
  private static final class Sum {
    private double nearestKm = Double.POSITIVE_INFINITY;
    private double energy;
    private double received;

    void add(double east, double north, double depth, double weight) {
      double squared = east * east + north * north + depth * depth;
      nearestKm = Math.min(nearestKm, Math.sqrt(squared));
      energy += weight;
      received += weight / squared;
    }

    void assertIn(Outputs out, String source) {
      assertEquals(nearestKm, out.ofSource(source, "distance_km"), 0.002 * nearestKm, source);
      assertClose(Math.sqrt(energy / received), out.ofSource(source, "xeq_km"), 0.001, source);
    }
  }

  /** A trace in pairs of kilometres; the side is 1 for a dip to its right and −1 to its left. */
  private record Plane(
      double[] trace, double dipDeg, int side, double topKm, double widthKm, boolean atTop) {
    double dipAzimuth() {
      return Math.atan2(trace[trace.length - 2] - trace[0], trace[trace.length - 1] - trace[1])
          + side * Math.PI / 2;
    }

    String keys() {
      // The direction is 40° off, as it only picks the side.
      return "trace: %s, dip: %s, dip_dir: %s, top_km: %s, width_km: %s, trace_at: %s"
          .formatted(
              line(trace),
              dipDeg,
              Math.toDegrees(dipAzimuth()) + 40,
              topKm,
              widthKm,
              atTop ? "top" : "surface");
    }

    /** The trapezoid rule, with the energy as a function of the fractions along and down. */
    void addTo(Sum sum, DoubleBinaryOperator energy) {
      double dip = Math.toRadians(dipDeg);
      double east = Math.sin(dipAzimuth());
      double north = Math.cos(dipAzimuth());
      for (int k = 0; k + 2 < trace.length; k += 2) {
        double dx = trace[k + 2] - trace[k];
        double dy = trace[k + 3] - trace[k + 1];
        double area =
            widthKm
                * Math.hypot(
                    Math.hypot(dx, dy) * Math.sin(dip), (dx * north - dy * east) * Math.cos(dip));
        for (int i = 0; i <= MESH; i++) {
          for (int j = 0; j <= MESH; j++) {
            double s = (double) i / MESH;
            double t = (double) j / MESH;
            double depth = topKm + t * widthKm * Math.sin(dip);
            double aside = (depth - (atTop ? topKm : 0)) / Math.tan(dip);
            double weight = area * (i % MESH == 0 ? 0.5 : 1) * (j % MESH == 0 ? 0.5 : 1);
            sum.add(
                trace[k] + s * dx + aside * east,
                trace[k + 1] + s * dy + aside * north,
                depth,
                weight * energy.applyAsDouble(s, t));
          }
        }
      }
    }
  }

  private static Plane randomPlane(Random random) {
    double[] trace = new double[2 * (2 + random.nextInt(3))];
    trace[0] = random.nextDouble(-30, 30);
    trace[1] = random.nextDouble(-30, 30);
    double strike = random.nextDouble(2 * Math.PI);
    for (int k = 2; k < trace.length; k += 2) {
      double heading = strike + random.nextDouble(-0.7, 0.7);
      double km = random.nextDouble(3, 20);
      trace[k] = trace[k - 2] + km * Math.sin(heading);
      trace[k + 1] = trace[k - 1] + km * Math.cos(heading);
    }
    return new Plane(
        trace,
        random.nextDouble(15, 89),
        random.nextBoolean() ? 1 : -1,
        random.nextDouble(2, 8),
        random.nextDouble(5, 25),
        random.nextBoolean());
  }

  private static String fault(String name, String keys) {
    return "{name: %s, kind: fault, %s, mag: 7, rate: 0.01, %s}".formatted(name, STRIKE_SLIP, keys);
  }

  @Test
  void seededBentPlanesAloneAndInParts() {
    Random random = new Random(1891);
    List<String> faults = new ArrayList<>();
    List<Sum> sums = new ArrayList<>();
    for (int i = 0; i < 45; i++) {
      List<Plane> planes = Stream.generate(() -> randomPlane(random)).limit(1 + i % 3).toList();
      Sum sum = new Sum();
      planes.forEach(plane -> plane.addTo(sum, (s, t) -> 1));
      sums.add(sum);
      faults.add(
          fault(
              "F" + i,
              planes.size() == 1
                  ? planes.get(0).keys()
                  : "parts: " + planes.stream().map(p -> "{" + p.keys() + "}").toList()));
    }
    Outputs out = new Models(folder).sources(NODA + "sources: " + faults);
    for (int i = 0; i < sums.size(); i++) {
      sums.get(i).assertIn(out, "F" + i);
    }
  }

  @Test
  void eachLineOfATraceDipsAtRightAnglesToItself() {
    double[] north = {5, 0, 8, 20};
    double[] south = {15, -25, 6, -3};
    double[] southBackwards = {6, -3, 15, -25};
    Sum sum = new Sum();
    new Plane(north, 30, -1, 3, 24, false).addTo(sum, (s, t) -> 1);
    new Plane(south, 30, -1, 3, 24, false).addTo(sum, (s, t) -> 1);
    String keys =
        "trace: [%s, %s], dip: 30, dip_dir: W, top_km: 3, bottom_km: 15"
            .formatted(line(north), line(southBackwards));
    sum.assertIn(new Models(folder).sources(NODA + "sources: " + fault("F", keys)), "F");
  }

  @Test
  void anAsperityWeighsByTheSquareOfItsSlipAndXeqStandsInForThePlane() {
    Plane plane = new Plane(new double[] {8, 35, 6, -5}, 50, 1, 3, 18, false);
    Sum sum = new Sum();
    // The edges lie between the points of the mesh.
    plane.addTo(sum, (s, t) -> s > 0.61 && s < 0.91 && t > 0.11 && t < 0.51 ? 9 : 1);
    Models models = new Models(folder);
    Outputs out =
        models.run(
            NODA
                + "sources: "
                + fault(
                    "F",
                    plane.keys()
                        + ", asperities: [{along: [0.61, 0.91], down: [0.11, 0.51], slip: 3}]"));
    sum.assertIn(out, "F");
    double[] drawn = out.curve("A");
    String given = "xeq_km: " + Math.sqrt(sum.energy / sum.received);
    assertRates(drawn, models.run(NODA + "sources: " + fault("F", given)).curve("A"), 0.005, "Xeq");
  }

  @Test
  void aPolygonIsDrapedOnItsPlate() {
    StringBuilder plate = new StringBuilder("lon,lat,depth_km\n");
    for (int i = 0; i < 21 * 21; i++) {
      plate
          .append(139 + i % 21 / 10.0)
          .append(',')
          .append(35 + Math.floorDiv(i, 21) / 10.0)
          .append(',')
          .append(60 - 2.5 * (i % 21))
          .append('\n');
    }
    Sum sum = new Sum();
    for (int i = 0; i <= 4 * MESH; i++) {
      for (int j = 0; j <= MESH; j++) {
        LonLat at = new LonLat(139.93 + 0.8 * i / (4 * MESH), 36.12 + 0.4 * j / MESH);
        double area = Math.hypot(25, ByHand.KM_PER_DEG * Math.cos(Math.toRadians(at.lat())));
        double edge = (i % (4 * MESH) == 0 ? 0.5 : 1) * (j % MESH == 0 ? 0.5 : 1);
        sum.add(
            ByHand.distanceKm(ByHand.ORIGIN, at), 0, 60 - 25 * (at.lon() - 139) + 4, area * edge);
      }
    }
    String keys =
        "surface: plate.csv, below_km: 4, polygon: " + GeoJson.box(139.93, 36.12, 140.73, 36.52);
    sum.assertIn(
        new Models(folder)
            .with("plate.csv", plate.toString())
            .sources(NODA + "sources: " + fault("F", keys)),
        "F");
  }

  @Test
  void theWayATraceIsDigitisedMattersOnlyWithoutADipDirection() {
    String head =
        ByHand.HEAD.replace(
            "lon: 140, lat: 36}", "lon: 140.1, lat: 36}, {name: B, lon: 139.9, lat: 36}");
    String plane = ", dip: 45, top_km: 0, bottom_km: 15";
    String north = "trace: " + line(0, -15, 0, 15) + plane;
    String south = "trace: " + line(0, 15, 0, -15) + plane;
    List<String> faults =
        List.of(
            fault("N", north + ", dip_dir: E"),
            fault("S", south + ", dip_dir: 90"),
            fault("Bare", south));
    Outputs out =
        new Models(folder).run(head + "sources: " + faults, true).warned("no dip_dir", "'Bare'");
    assertRates(out.curve("A", "N"), out.curve("A", "S"), 1e-6, "reversed");
    assertRates(out.curve("A", "N"), out.curve("B", "Bare"), 1e-6, "to the right");
    assertTrue(
        out.curve("A", "N")[4] > 1.2 * out.curve("B", "N")[4], "the hanging wall shakes more");
  }

  @Test
  void floatingRupturesAverageOverTheirPositions() {
    // M6 breaks 14.142 by 7.071 km of a vertical fault that starts abeam of the site.
    String keys =
        "trace: %s, dip: 90, top_km: 1, bottom_km: 16, rupture: floating, area: peer"
            .formatted(line(4, 0, 4, 60));
    double[] expected =
        ByHand.curve(
            g ->
                IntStream.range(0, 400 * 50)
                    .mapToDouble(
                        i ->
                            Math.hypot(
                                (i % 400 + 0.5) / 400 * (60 - 14.142),
                                1 + (Math.floorDiv(i, 400) + 0.5) / 50 * (15 - 7.071)))
                    .map(km -> 0.01 / (400 * 50) * ByHand.chance(6, Math.hypot(4, km), g))
                    .sum());
    String model = ByHand.HEAD + "sources: " + fault("F", keys).replace("mag: 7", "mag: 6");
    assertRates(expected, new Models(folder).run(model, true).curve("A"), 0.002, "floating");
  }
}
