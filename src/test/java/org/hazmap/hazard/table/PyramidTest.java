package org.hazmap.hazard.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.geo.Grid;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.MapSquare;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.ExactKernel;
import org.hazmap.input.ModelReader;
import org.hazmap.motion.Ground;
import org.hazmap.study.Study;
import org.hazmap.tree.Slots;
import org.hazmap.tree.Statistic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Cells deep in a large map, whose far ruptures come down through many lattices, against the exact
 * path.
 */
class PyramidTest {
  private static final int SIDE = 16;
  private static final int ACROSS = 20;
  private static final double LEAST_PROMISED_RATE = 1e-6;

  @TempDir Path folder;

  static IntStream seeds() {
    // In the last two, the maximum distance leaves only the rim of a deep zone.
    return IntStream.concat(
        IntStream.range(0, Integer.getInteger("hazmap.seeds", 8)), IntStream.of(24, 142));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsThePromiseWithManySources(int seed) throws IOException {
    RandomModels models = new RandomModels(1000 + seed);
    new Models(folder)
        .with("grid.csv", models.grid())
        .with("plate.csv", RandomModels.plate())
        .with("model.yaml", models.model(false, 24));
    compare(inputs(folder), new SplittableRandom(seed), 138.5, 39.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 1000})
  void keepsThePromiseOnTheNationalMethod(int maxKm) throws IOException {
    Path sample = Path.of("src/test/resources/jshis");
    Cli.run(
            "convert",
            sample,
            "-o",
            folder,
            "--ground",
            sample,
            "--sites",
            sample.resolve("sites.csv"))
        .succeeded();
    Path model = folder.resolve("model.yaml");
    Files.writeString(
        model,
        Files.readString(model).replace("max_distance_km: 1000", "max_distance_km: " + maxKm));
    compare(inputs(folder), new SplittableRandom(maxKm), 139.5, 39.5);
  }

  private static HazardInputs inputs(Path folder) {
    Study study = ModelReader.read(folder.resolve("model.yaml"));
    Slots<Shaking> slots =
        Slots.byGroup(
            study.sources().stream()
                .map(
                    source ->
                        source
                            .tree()
                            .<Shaking>map(variant -> Optional.ofNullable(variant.shaking())))
                .toList());
    return new HazardInputs(slots, study.hazard().measures(), study.hazard().maxDistanceKm());
  }

  private static void compare(
      HazardInputs inputs, SplittableRandom random, double west, double north) {
    double stepDeg = random.nextDouble(0.002, 0.012);
    Grid grid =
        new Grid(
            west + 1.5 - 160 * stepDeg,
            north - 1.5 + 160 * stepDeg,
            stepDeg,
            stepDeg,
            ACROSS * SIDE,
            ACROSS * SIDE - 7);
    Kernel tables = new TableKernel(inputs);
    for (int i = 0; i < 3; i++) {
      MapSquare square =
          new MapSquare(
              grid, SIDE * random.nextInt(ACROSS), SIDE * random.nextInt(ACROSS - 1), SIDE);
      Sites sites =
          new Sites(
              new SiteBatch(
                  IntStream.range(0, SIDE * SIDE)
                      .mapToObj(
                          cell ->
                              grid.centre(
                                  square.column() + cell % SIDE, square.row() + cell / SIDE))
                      .toList()),
              new Ground[][] {
                random
                    .doubles(SIDE * SIDE, 150, 1200)
                    .mapToObj(vs30 -> new Ground(vs30, 300))
                    .toArray(Ground[]::new)
              });
      try (Kernel.Batch fast = tables.at(sites, square);
          Kernel.Batch afresh = new TableKernel(inputs).at(sites, square);
          Kernel.Batch exact = new ExactKernel(inputs).at(sites)) {
        for (int site : random.ints(3, 0, SIDE * SIDE).toArray()) {
          int measure = random.nextInt(inputs.measures().size());
          double[] values =
              compare(inputs, measure, fast.hazard(site, measure), exact.hazard(site, measure));
          // What a kernel has computed before changes no digit.
          assertArrayEquals(values, values(inputs, measure, afresh.hazard(site, measure)));
        }
      }
    }
  }

  private static double[] compare(
      HazardInputs inputs, int measure, SiteHazard fast, SiteHazard exact) {
    double[] found = values(inputs, measure, fast);
    double[] expected = values(inputs, measure, exact);
    for (int i = 0; i < found.length; i++) {
      double tolerance =
          i < 3 ? 0.005 * Math.abs(expected[i]) : 0.01 * Math.max(LEAST_PROMISED_RATE, expected[i]);
      assertEquals(expected[i], found[i], tolerance, "value " + i);
    }
    return found;
  }

  /** The levels at three rates, and then the rates at some levels. */
  private static double[] values(HazardInputs inputs, int measure, SiteHazard hazard) {
    double[] ones = new double[inputs.slots()];
    Arrays.fill(ones, 1);
    Statistic total = Statistic.weighted(ones);
    LevelAxis axis = inputs.axis(measure);
    return DoubleStream.concat(
            DoubleStream.of(1e-2, 1e-4, 1e-6).map(rate -> hazard.level(total, rate, 0)),
            DoubleStream.of(2, 3, 4, 4.5, 5, 5.5, 6, 6.5)
                .map(position -> hazard.rates(List.of(total), axis.level(position))[0]))
        .toArray();
  }
}
