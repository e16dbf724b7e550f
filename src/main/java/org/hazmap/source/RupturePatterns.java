package org.hazmap.source;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The ways in which one occurrence may unfold, as on the Nankai Trough. The patterns exclude each
 * other; within one, every rupture happens, and a level is exceeded if any of them exceeds it.
 */
public final class RupturePatterns implements Ruptures {
  private final List<Ruptures> ruptures;
  private final double[] weights;
  private final double[] patternWeights;
  private final int[][] rupturesByPattern;
  private final Magnitudes magnitudes;
  private final boolean alternatives;

  /** Separate earthquakes that make up one occurrence. The patterns' weights sum to 1. */
  public record Pattern(double weight, List<? extends Ruptures> ruptures) {}

  public RupturePatterns(List<Pattern> patterns) {
    Map<Ruptures, Integer> indices = new LinkedHashMap<>();
    rupturesByPattern =
        patterns.stream()
            .map(
                pattern ->
                    pattern.ruptures().stream()
                        .mapToInt(
                            rupture -> indices.computeIfAbsent(rupture, key -> indices.size()))
                        .toArray())
            .toArray(int[][]::new);
    ruptures = List.copyOf(indices.keySet());
    alternatives =
        Arrays.stream(rupturesByPattern).allMatch(pattern -> pattern.length == 1)
            && ruptures.stream().noneMatch(Recurring.class::isInstance);
    patternWeights = patterns.stream().mapToDouble(Pattern::weight).toArray();
    weights = new double[ruptures.size()];
    for (int p = 0; p < patternWeights.length; p++) {
      for (int rupture : rupturesByPattern[p]) {
        weights[rupture] +=
            patternWeights[p]
                * (ruptures.get(rupture) instanceof Recurring own ? own.meanCount() : 1);
      }
    }
    magnitudes = Magnitudes.mixture(ruptures.stream().map(Ruptures::magnitudes).toList(), weights);
  }

  @Override
  public Magnitudes magnitudes() {
    return magnitudes;
  }

  /** The distinct ruptures of the patterns. */
  public List<Ruptures> ruptures() {
    return ruptures;
  }

  /** How often each of {@link #ruptures} happens in one occurrence, on average. */
  public double[] weights() {
    return weights;
  }

  /** Whether every pattern is one rupture, so that their chances simply add. */
  public boolean areAlternatives() {
    return alternatives;
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    ruptures.forEach(rupture -> rupture.findDistances(distances));
  }

  /** The chance that one occurrence exceeds, from that of each of {@link #ruptures}. */
  public double chance(double[] byRupture) {
    double sum = 0;
    for (int p = 0; p < patternWeights.length; p++) {
      double any = 0;
      for (int rupture : rupturesByPattern[p]) {
        double chance = byRupture[rupture];
        any +=
            (1 - any)
                * (ruptures.get(rupture) instanceof Recurring own ? own.chance(chance) : chance);
      }
      sum += patternWeights[p] * any;
    }
    return sum;
  }

  @Override
  public double reachKm() {
    return ruptures.stream().mapToDouble(Ruptures::reachKm).max().orElse(0);
  }
}
