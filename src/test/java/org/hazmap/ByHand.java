package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.hazmap.geo.LonLat;

/** Textbook formulas that share no code with the product, for expected values. */
public final class ByHand {
  public static final double KM_PER_DEG = 6371 * Math.PI / 180;
  public static final LonLat ORIGIN = new LonLat(140, 36);
  public static final List<Double> LEVELS_G = List.of(0.01, 0.05, 0.1, 0.2, 0.4, 0.8);

  /** The top of a model whose curves {@link #curve} gives, with site A at the origin. */
  public static final String HEAD =
      """
      format: 1
      sites: [{name: A, lon: 140, lat: 36}]
      hazard: {measures: [PGA], unit: g, levels: [0.01, 0.05, 0.1, 0.2, 0.4, 0.8], disaggregate: []}
      ground_motion: {crustal: {model: sadigh1997}}
      """;

  /** Keys that every source under {@link #HEAD} has. */
  public static final String STRIKE_SLIP = "type: crustal, mag_type: Mw, rake: 0";

  private ByHand() {}

  /** {@link #HEAD} with more keys of {@code hazard}. */
  public static String head(String hazardKeys) {
    return HEAD.replace("disaggregate: []", hazardKeys);
  }

  /** Sadigh et al. (1997): PGA in g on rock, strike-slip. */
  public static double medianG(double mw, double km) {
    return Math.exp(
        mw <= 6.5
            ? -0.624 + mw - 2.1 * Math.log(km + Math.exp(1.29649 + 0.25 * mw))
            : -1.274 + 1.1 * mw - 2.1 * Math.log(km + Math.exp(-0.48451 + 0.524 * mw)));
  }

  public static double epsilon(double mw, double km, double levelG) {
    return Math.log(levelG / medianG(mw, km)) / (mw < 7.21 ? 1.39 - 0.14 * mw : 0.38);
  }

  public static double upperTail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  public static double chance(double mw, double km, double levelG) {
    return upperTail(epsilon(mw, km, levelG));
  }

  /** A function of the level, at each of {@link #LEVELS_G}. */
  public static double[] curve(DoubleUnaryOperator rateAtLevel) {
    return LEVELS_G.stream().mapToDouble(rateAtLevel::applyAsDouble).toArray();
  }

  /** Where a falling function passes a value, by bisection between two positive bounds. */
  public static double solve(DoubleUnaryOperator falling, double value, double from, double to) {
    double middle = Math.sqrt(from * to);
    if (to / from < 1 + 1e-9) {
      return middle;
    }
    return falling.applyAsDouble(middle) >= value
        ? solve(falling, value, middle, to)
        : solve(falling, value, from, middle);
  }

  public static double distanceKm(LonLat a, LonLat b) {
    double north = Math.sin(Math.toRadians(a.lat() - b.lat()) / 2);
    double east = Math.sin(Math.toRadians(a.lon() - b.lon()) / 2);
    double cosines = Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat()));
    return 2 * 6371 * Math.asin(Math.sqrt(north * north + cosines * east * east));
  }

  /** The place at the distance and azimuth from the origin that these kilometres make. */
  public static LonLat at(double eastKm, double northKm) {
    double arc = Math.hypot(eastKm, northKm) / 6371;
    double azimuth = Math.atan2(eastKm, northKm);
    double from = Math.toRadians(ORIGIN.lat());
    double sine =
        Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(azimuth);
    double turn =
        Math.atan2(
            Math.sin(azimuth) * Math.sin(arc) * Math.cos(from),
            Math.cos(arc) - Math.sin(from) * sine);
    return new LonLat(ORIGIN.lon() + Math.toDegrees(turn), Math.toDegrees(Math.asin(sine)));
  }

  /**
   * The middles of a box's side × side cells, each with a weight in proportion to its true area.
   */
  public static void mesh(
      double west,
      double south,
      double east,
      double north,
      int side,
      ObjDoubleConsumer<LonLat> cell) {
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        LonLat at =
            new LonLat(
                west + (i + 0.5) / side * (east - west),
                south + (j + 0.5) / side * (north - south));
        cell.accept(at, (east - west) * (north - south) * Math.cos(Math.toRadians(at.lat())));
      }
    }
  }

  /** {@code [[lon, lat], ...]} through pairs of kilometres east and north of the origin. */
  public static String line(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> at(pairs[2 * i], pairs[2 * i + 1]))
        .map(place -> List.of(place.lon(), place.lat()))
        .toList()
        .toString();
  }

  /** The keys of a vertical fault that reaches the ground this far east of the origin. */
  public static String faultAt(double km) {
    return "trace: " + line(km, -10, km, 10) + ", dip: 90, top_km: 0, bottom_km: 15";
  }

  public static void assertClose(double expected, double actual, double relative, String what) {
    assertEquals(expected, actual, relative * Math.abs(expected), what);
  }

  /** Rates are held to the tolerance down to 1e-6 a year, and below that to its share of 1e-6. */
  public static void assertRates(double[] expected, double[] actual, double relative, String what) {
    assertEquals(expected.length, actual.length, what);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i], actual[i], relative * Math.max(1e-6, expected[i]), what + ", level " + i);
    }
  }
}
