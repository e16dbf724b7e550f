package org.hazmap.hazard.table;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded models that mix every kind of source, ground-motion setting and ground. */
final class RandomModels {
  private final SplittableRandom random;

  RandomModels(long seed) {
    random = new SplittableRandom(seed);
  }

  private double between(double from, double to) {
    return Math.round(random.nextDouble(from, to) * 1e4) / 1e4;
  }

  private double rate(double leastLog, double mostLog) {
    return Math.pow(10, between(leastLog, mostLog));
  }

  private String oneOf(String... options) {
    return options[random.nextInt(options.length)];
  }

  private String place(double spreadDeg) {
    return "[%s, %s]"
        .formatted(
            between(140 - spreadDeg, 140 + spreadDeg), between(38 - spreadDeg, 38 + spreadDeg));
  }

  /** A plate that dips to the west, as {@code plate.csv}. */
  static String plate() {
    StringBuilder csv = new StringBuilder("lon,lat,depth_km\n");
    for (int lon = 136; lon <= 143; lon++) {
      for (int lat = 35; lat <= 41; lat++) {
        csv.append(lon + "," + lat + "," + (10 + 22 * (143 - lon) + lat % 3) + "\n");
      }
    }
    return csv.toString();
  }

  /** A few busy points, as {@code grid.csv}: the hardest case for tables. */
  String grid() {
    return IntStream.range(0, 1 + random.nextInt(6))
        .mapToObj(i -> between(139, 141) + "," + between(37, 39) + "," + rate(-3, 0))
        .collect(Collectors.joining("\n", "lon,lat,rate\n", "\n"));
  }

  /** A map of six cells, or of enough for far ruptures to be interpolated. */
  String model(boolean dense) {
    return model(dense, 3);
  }

  String model(boolean dense, int mostSources) {
    String model = oneOf("zhao2006", "si1999", "si1999", "morikawa2013", "kanno2006", "noda2002");
    return model(dense, mostSources, model, model);
  }

  /** With models that read several distances and have a nonlinear site term. */
  String coupledModel(boolean dense) {
    return model(
        dense,
        3,
        oneOf("chiou2014", "abrahamson2014", "boore2014", "campbell2014", "boore2008", "chiou2008"),
        oneOf("bchydro2016", "parker2020", "abrahamson2020", "kuehn2020"));
  }

  private String model(boolean dense, int mostSources, String model, String slabModel) {
    String measures =
        model.matches("si.*|mori.*")
            ? oneOf("PGA, IJMA", "PGV, IJMA")
            : "PGA, SA(" + oneOf("0.2", "0.7", "3") + ")";
    String scatter =
        "sigma: %s, truncate: %s, tails: %s"
            .formatted(
                oneOf("model", "model", "herp", "0.3", "0.53"),
                oneOf("none", "2", "3", "3"),
                "both");
    String anomalous = model.matches("si.*|mori.*") ? oneOf("", ", anomalous: NE") : "";
    String regions =
        oneOf(
            "",
            "",
            ", regions: [{area: [139.8, 37.7, 140.33, 38.4], mag: [6, 9], factor: 1.7, sigma:"
                + " 0.4}]");
    String sites =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    "{name: S%d, lon: %s, lat: %s, vs30: %s}"
                        .formatted(i, between(139, 141), between(37, 39), between(150, 1500)))
            .collect(Collectors.joining(", "));
    double west = between(139, 141);
    double step = between(0.003, dense ? 0.03 : 0.05);
    return """
    format: 1
    sites: [%s]
    map: {bounds: [%s, 38, %s, %s], step_deg: %s}
    ground: {vs30: %s}
    hazard: {measures: [%s], max_distance_km: %s, annual_rates: [1e-2, 1e-4, 1e-6], thresholds: {%s}, fractiles: [%s]}
    logic_tree: {size: {small: 0.4, large: 0.6}}
    ground_motion:
      crustal: {model: %s, %s%s}
      slab: {model: %s, %s%s}
    sources:
    %s
    """
        .formatted(
            sites,
            west,
            west + (dense ? 8 : 3) * step,
            38 + (dense ? 7 : 2) * step,
            step,
            between(200, 900),
            measures,
            oneOf("80", "150", "200"),
            measures.contains("IJMA") ? "IJMA: [4, 5.5]" : "PGA: [20, 300]",
            oneOf("", "", "0.5"),
            model,
            scatter,
            regions,
            slabModel,
            scatter,
            anomalous,
            IntStream.range(0, 1 + random.nextInt(mostSources))
                .mapToObj(this::source)
                .collect(Collectors.joining("\n")));
  }

  private String source(int number) {
    String mmax =
        "mmax: {by: size, small: %s, large: %s}, mag_step: 0.2"
            .formatted(between(5.3, 7), between(7, 8));
    String polygon = "polygon: [%s, %s, %s]".formatted(place(1.5), place(1.5), place(1.5));
    String depth =
        oneOf("depth_km: " + between(0, 40), "depth_km: 10", "top_km: 22, bottom_km: 36");
    String fault =
        "kind: fault, type: crustal, trace: [%s, %s, %s], dip: %s, top_km: %s, width_km: 15, "
            .formatted(place(0.4), place(0.4), place(0.4), between(20, 90), between(0, 4));
    String occurrence = oneOf("rate: " + rate(-4, -1), "interval: 80, elapsed: " + between(0, 200));
    String keys =
        switch (random.nextInt(6)) {
          case 0 -> "kind: grid, type: crustal, file: grid.csv, " + mmax + ", " + depth;
          case 1 ->
              "kind: zone, type: crustal, rate: "
                  + rate(-2, 1)
                  + ", "
                  + String.join(", ", polygon, mmax, depth);
          case 2 ->
              "kind: zone, type: slab, surface: plate.csv, rate: "
                  + rate(-2, 1)
                  + ", "
                  + polygon
                  + ", "
                  + mmax
                  + oneOf("", ", planes_at: 7.4");
          case 3 -> fault + "rupture: floating, mag: " + between(6.5, 7.2) + ", " + occurrence;
          default -> fault + "mag: {by: size, small: 6.8, large: 7.5}, " + occurrence;
        };
    return "  - {name: N" + number + ", mag_type: " + oneOf("Mj", "Mw") + ", " + keys + "}";
  }
}
