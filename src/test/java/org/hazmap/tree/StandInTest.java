package org.hazmap.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Trail;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandInTest {
  private static final List<Double> LEVELS = List.of(0.001, 0.1, 0.5, 0.84, 0.999);

  /** Sources of one to four variants, of which some are absent on a branch. */
  static Slots<Integer> slots(int count) {
    List<Branched<Integer>> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int branches = 2 + i % 3;
      double[] weights = new double[branches];
      Arrays.fill(weights, 1.0 / branches);
      BranchSet set =
          new BranchSet(
              "s" + i,
              List.of("a", "b", "c", "d").subList(0, branches),
              new Weights.Fixed(weights),
              false);
      sources.add(
          new Branched<>(
              "",
              "",
              IntStream.range(i % 2, branches)
                  .mapToObj(b -> new Variant<>(Branches.NONE.with(set, b), b))
                  .toList()));
    }
    return Slots.bySource(sources);
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "3, 1001", "12, 998", "60, 1000"})
  void isTheFractileWherePickedAndKeepsItsBoundElsewhere(int sources, int samples) {
    Slots<Integer> slots = slots(sources);
    SplittableRandom random = new SplittableRandom(1);
    for (Statistic fractile : slots.endBranches(0, samples).fractiles(LEVELS)) {
      StandIn standIn = Objects.requireNonNull(fractile.standIn());
      for (int trial = 0; trial < 100; trial++) {
        double spread = trial % 10;
        double[] rates =
            random.doubles(slots.size()).map(u -> u < 0.2 ? 0 : Math.exp(-spread * u)).toArray();
        double sum = Arrays.stream(rates).sum();
        standIn.pick(rates, random.nextDouble(-1, 2) * sum);
        assertEquals(fractile.of(rates), standIn.of(rates), 1e-3 * sum);
        assertTrue(standIn.mostError(rates) <= 1e-3 * sum);
        for (double change : new double[] {0, 0.01, 1}) {
          double[] moved =
              Arrays.stream(rates).map(r -> 0.7 * r + change * random.nextDouble()).toArray();
          assertEquals(fractile.of(moved), standIn.of(moved), standIn.mostError(moved) + 1e-12);
        }
      }
    }
  }

  /** Curves of unlike slopes, which cross, at cells that differ a little or wholly. */
  @ParameterizedTest
  @CsvSource({"2, 0.01", "2, 1", "40, 0.01", "40, 1"})
  void levelsAlongATrailAreThoseOfThePlainSearch(int sources, double roughness) {
    Slots<Integer> slots = slots(sources);
    SplittableRandom random = new SplittableRandom(2);
    double[] slopes = random.doubles(slots.size(), 1, 6).toArray();
    double[] middles = random.doubles(slots.size(), 3, 5).toArray();
    List<Statistic> statistics = new ArrayList<>(List.of(slots.mean()));
    statistics.addAll(slots.endBranches(0, 1000).fractiles(LEVELS));
    Trail mean = new Trail(null);
    List<Trail> trails = new ArrayList<>(List.of(mean));
    LEVELS.forEach(q -> trails.add(new Trail(mean)));
    for (int cell = 0; cell < 100; cell++) {
      double[] here =
          Arrays.stream(middles).map(x -> x + roughness * random.nextDouble()).toArray();
      Curves curves =
          (position, bySlot) ->
              Arrays.setAll(bySlot, s -> 0.01 / (1 + Math.exp(slopes[s] * (position - here[s]))));
      SiteHazard hazard = new SiteHazard(curves, slots.size(), LevelAxis.LOGARITHMIC, true);
      for (int s = 0; s < statistics.size(); s++) {
        double plain = hazard.level(statistics.get(s), 0.002, 0);
        assertEquals(plain, hazard.level(statistics.get(s), 0.002, trails.get(s)), 0.0012 * plain);
      }
    }
  }
}
