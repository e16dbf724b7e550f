package org.hazmap.displacement;

import static org.hazmap.displacement.Faults.TAKAO;
import static org.hazmap.displacement.Faults.WHOLE;
import static org.hazmap.displacement.Faults.km;
import static org.hazmap.displacement.Faults.settings;
import static org.hazmap.displacement.Faults.straight;
import static org.hazmap.displacement.Faults.takao;
import static org.hazmap.displacement.Faults.youngs;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.displacement.models.MossRoss2011;
import org.hazmap.displacement.models.Normalise;
import org.hazmap.displacement.models.Petersen2011;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.displacement.models.Takao2013.Amplitude;
import org.hazmap.displacement.models.Takao2013.Occurrence;
import org.hazmap.geo.LonLat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;

/** The table path against the exact one, on seeded bent traces. */
class TablesTest {
  private static final double LN_LEAST_M = Math.log(1e-6);
  private static final double LN_MOST_M = Math.log(1000);

  static List<DisplacementModel> models() {
    List<DisplacementModel> models = new ArrayList<>();
    for (Normalise normalise : Normalise.values()) {
      models.addAll(
          List.of(
              takao(normalise),
              youngs(normalise, normalise == Normalise.MD),
              new MossRoss2011(normalise, 500)));
    }
    models.add(new Takao2013(Normalise.AD, 50, Occurrence.OF_2014, Amplitude.OF_2016_1));
    models.add(new Takao2013(Normalise.AD, 100, Occurrence.OF_2014, Amplitude.OF_2016_2));
    for (Petersen2011.Shape shape : Petersen2011.Shape.values()) {
      models.add(new Petersen2011(shape, 50));
    }
    return models;
  }

  private static SurfaceFault randomFault(Random random, DisplacementModel model, double spreadKm) {
    double east = spreadKm * random.nextGaussian();
    double north = spreadKm * random.nextGaussian();
    double strike = 7 * random.nextDouble();
    List<List<LonLat>> trace = new ArrayList<>();
    for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
      List<LonLat> part = new ArrayList<>();
      for (int points = 2 + random.nextInt(30); points > 0; points--) {
        strike += 0.3 * random.nextGaussian();
        east += 0.8 * Math.sin(strike);
        north += 0.8 * Math.cos(strike);
        part.add(new LonLat(138 + east / 90, 36 + north / 111));
      }
      trace.add(part);
    }
    double mw = 5.3 + 2.7 * random.nextDouble();
    double sourceKm = random.nextBoolean() ? WHOLE : 30 * random.nextDouble();
    return new SurfaceFault(
        trace,
        new double[] {mw, mw + 0.3},
        new double[] {0.8, 0.2},
        new double[] {sourceKm, WHOLE},
        Collections.nCopies(trace.size(), DipSide.RIGHT),
        null,
        settings(model, random.nextBoolean() ? 0.1 : 1));
  }

  @ParameterizedTest
  @MethodSource("models")
  void chancesAgreeWithinOnePercentAndLevelsWithinAHalf(DisplacementModel model) {
    Random random = new Random(6);
    List<SurfaceFault> faults =
        Stream.generate(() -> randomFault(random, model, 15)).limit(12).toList();
    DisplacementKernel exact = new DisplacementKernel(faults, true);
    DisplacementKernel tables = new DisplacementKernel(faults, false);
    for (SurfaceFault fault : faults) {
      List<LonLat> part = fault.trace().get(0);
      LonLat site = part.get(random.nextInt(part.size()));
      List<Exposure> expected = exact.at(site, null);
      List<Exposure> actual = tables.at(site, null);
      assertEquals(kinds(expected), kinds(actual));
      for (int i = 0; i < expected.size(); i++) {
        if (expected.get(i).faulting() == Faulting.PRINCIPAL || i == 0) {
          compare(expected.get(i), actual.get(i), random);
        }
      }
    }
  }

  private void compare(Exposure exact, Exposure table, Random random) {
    double plateau = exact.chance(LN_LEAST_M);
    for (double level = LN_LEAST_M + random.nextDouble(); level < LN_MOST_M; level += 0.7) {
      double chance = exact.chance(level);
      if (chance < 1e-11) {
        assertTrue(table.chance(level) < 1.01e-11);
        break;
      }
      assertEquals(chance, table.chance(level), 0.01 * chance);
      assertEquals(exact.chanceOutOfRange(level), table.chanceOutOfRange(level), 0.01 * chance);
      // Where the curve is flat, no level is defined.
      if (chance < 0.9999 * plateau) {
        assertTrue(
            table.chance(level - 0.00498) > chance && chance > table.chance(level + 0.00498));
      }
    }
    for (double level = LN_LEAST_M; level < LN_MOST_M; level += 0.03) {
      assertTrue(table.chance(level + 0.03) <= table.chance(level));
    }
  }

  private static List<String> kinds(List<Exposure> exposures) {
    return exposures.stream()
        .map(exposure -> exposure.fault() + " " + exposure.faulting())
        .toList();
  }

  @Test
  void theIndexesFindTheSameFaultsAtTheSameDistances() {
    Random random = new Random(7);
    DisplacementModel model = new Petersen2011(Petersen2011.Shape.BILINEAR, 50);
    List<SurfaceFault> faults =
        Stream.generate(() -> randomFault(random, model, 80)).limit(30).toList();
    DisplacementKernel exact = new DisplacementKernel(faults, true);
    DisplacementKernel tables = new DisplacementKernel(faults, false);
    for (int i = 0; i < 300; i++) {
      LonLat site = new LonLat(138 + random.nextGaussian(), 36 + random.nextGaussian());
      Envelope cell =
          new Envelope(site.lon() - 0.05, site.lon() + 0.05, site.lat() - 0.05, site.lat() + 0.05);
      List<Exposure> expected = exact.at(site, cell);
      List<Exposure> actual = tables.at(site, cell);
      assertEquals(kinds(expected), kinds(actual));
      for (int j = 0; j < expected.size(); j++) {
        assertEquals(
            1, actual.get(j).chance(LN_LEAST_M) / expected.get(j).chance(LN_LEAST_M), 1e-6);
      }
    }
  }

  @Test
  void threadsThatRaceToBuildTablesGetTheSameNumbers() {
    List<SurfaceFault> faults = List.of(straight(40, 6.7, 25, settings(TAKAO, 0.1)));
    Function<IntStream, double[]> run =
        sites -> {
          DisplacementKernel kernel = new DisplacementKernel(faults, false);
          return sites
              .mapToDouble(i -> kernel.at(km(0.2 * i, i % 2), null).get(0).chance(0))
              .toArray();
        };
    assertArrayEquals(
        run.apply(IntStream.range(0, 200)), run.apply(IntStream.range(0, 200).parallel()));
  }
}
