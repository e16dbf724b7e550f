package org.hazmap.source;

import static org.hazmap.ByHand.LEVELS_G;
import static org.hazmap.ByHand.ORIGIN;
import static org.hazmap.ByHand.STRIKE_SLIP;
import static org.hazmap.ByHand.assertRates;
import static org.hazmap.GeoJson.box;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.Models;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Zones with a spread of depths, against a plain sum over depth and area. */
class ZoneDepthsTest {
  private static final double STEP_KM = 0.05;
  private static final double BIN_KM = 0.01;
  private static final double KANNO_JUMP_KM = 30;

  @TempDir private Path folder;

  private record Spread(String keys, double topKm, double bottomKm, DoubleUnaryOperator density) {
    static Spread even(double topKm, double bottomKm) {
      return new Spread("top_km: " + topKm + ", bottom_km: " + bottomKm, topKm, bottomKm, km -> 1);
    }

    static Spread normal(double meanKm, double sdKm) {
      return new Spread(
          "depth_km: " + meanKm + ", depth_sd: " + sdKm,
          0,
          meanKm + 6 * sdKm,
          km -> Math.exp(-0.5 * Math.pow((km - meanKm) / sdKm, 2)));
    }

    @Override
    public String toString() {
      return keys;
    }
  }

  private record Zone(double west, double south, double east, double north, double maxKm) {
    /** Shares of true area in thin rings about the origin. */
    double[] rings() {
      double[] areas = new double[(int) (200 / STEP_KM)];
      ByHand.mesh(
          west,
          south,
          east,
          north,
          1000,
          (at, area) -> areas[(int) (ByHand.distanceKm(ORIGIN, at) / STEP_KM)] += area);
      double total = Arrays.stream(areas).sum();
      return Arrays.stream(areas).map(area -> area / total).toArray();
    }
  }

  static Stream<Arguments> cases() {
    return Stream.of(
            Spread.even(0, 20),
            Spread.even(12, 75),
            Spread.normal(10, 5),
            Spread.normal(32, 4),
            Spread.normal(45, 15))
        .flatMap(
            spread ->
                Stream.of(
                        new Zone(139.57, 35.63, 140.81, 36.46, 300),
                        new Zone(139.97, 35.98, 140.06, 36.05, 300),
                        new Zone(140.13, 35.53, 141.2, 36.7, 300),
                        new Zone(139.07, 35.03, 141.11, 37.06, 70))
                    .map(zone -> Arguments.of(spread, zone)));
  }

  /** Kanno et al. (2006): PGA at a Vs30 of 300 m/s. */
  private static double kannoChance(double mw, double km, boolean deep, double levelG) {
    double log =
        deep
            ? 0.409 * mw - 0.00389 * km - Math.log10(km) + 1.56
            : 0.556 * mw - 0.00307 * km - Math.log10(km + 0.00547 * Math.pow(10, mw / 2)) + 0.256;
    double site = -0.5514 * Math.log10(300) + 1.349;
    return ByHand.upperTail((Math.log10(980.665 * levelG) - log - site) / (deep ? 0.397 : 0.366));
  }

  /** Shares of the events by hypocentral distance, for those above the jump and those below. */
  private static double[][] byDistance(Spread spread, Zone zone) {
    double[] rings = zone.rings();
    int layers = (int) Math.round((spread.bottomKm() - spread.topKm()) / STEP_KM);
    double[] depthsKm = new double[layers];
    Arrays.setAll(depthsKm, i -> spread.topKm() + (i + 0.5) * STEP_KM);
    double total = Arrays.stream(depthsKm).map(spread.density()).sum();
    double[][] shares = new double[2][(int) Math.round(zone.maxKm() / BIN_KM)];
    for (double depthKm : depthsKm) {
      double share = spread.density().applyAsDouble(depthKm) / total;
      double[] bins = shares[depthKm > KANNO_JUMP_KM ? 1 : 0];
      for (int ring = 0; ring < rings.length; ring++) {
        double groundKm = (ring + 0.5) * STEP_KM;
        int bin = (int) (Math.sqrt(groundKm * groundKm + depthKm * depthKm) / BIN_KM);
        if (bin < bins.length) {
          bins[bin] += share * rings[ring];
        }
      }
    }
    return shares;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void withAndWithoutADepthTerm(Spread spread, Zone zone) {
    double[][] shares = byDistance(spread, zone);
    double[] sadigh = new double[LEVELS_G.size()];
    double[] kanno = new double[LEVELS_G.size()];
    for (int deep = 0; deep < 2; deep++) {
      for (int bin = 0; bin < shares[deep].length; bin++) {
        double share = shares[deep][bin];
        double km = (bin + 0.5) * BIN_KM;
        for (int i = 0; share > 0 && i < sadigh.length; i++) {
          sadigh[i] += share * ByHand.chance(5.75, km, LEVELS_G.get(i));
          kanno[i] += share * kannoChance(5.75, km, deep == 1, LEVELS_G.get(i));
        }
      }
    }
    String model =
        ByHand.head("disaggregate: [], max_distance_km: " + zone.maxKm())
            + "sources: {kind: zone, mag: 5.75, rate: 1, %s, %s, polygon: %s}\n"
                .formatted(
                    STRIKE_SLIP,
                    spread.keys(),
                    box(zone.west(), zone.south(), zone.east(), zone.north()));
    assertBoth(sadigh, model, "sadigh1997");
    assertBoth(
        kanno, model.replace("sadigh1997", "kanno2006") + "ground: {vs30: 300}", "kanno2006");
  }

  private void assertBoth(double[] expected, String model, String name) {
    assertRates(expected, new Models(folder).run(model, true).curve("A"), 0.005, name + ", exact");
    assertRates(expected, new Models(folder).run(model).curve("A"), 0.01, name + ", tables");
  }
}
