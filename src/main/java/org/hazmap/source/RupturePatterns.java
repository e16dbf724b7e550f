package org.hazmap.source;

import java.util.List;

/**
 * The ways in which one occurrence may unfold, as on the Nankai Trough. The patterns exclude each
 * other; within one, every rupture happens, and a level is exceeded if any of them exceeds it.
 */
public record RupturePatterns(List<Pattern> patterns) implements Ruptures {
  /** Separate earthquakes that make up one occurrence. The patterns' weights sum to 1. */
  public record Pattern(double weight, List<WholeRupture> ruptures) {}

  @Override
  public Magnitudes magnitudes() {
    return Magnitudes.mixture(ruptures().stream().map(Ruptures::magnitudes).toList(), weights());
  }

  /** For each of {@link #ruptures}, the weight of its pattern. */
  public double[] weights() {
    return patterns.stream()
        .flatMapToDouble(pattern -> pattern.ruptures().stream().mapToDouble(r -> pattern.weight()))
        .toArray();
  }

  /** Every rupture of every pattern, in order. */
  public List<WholeRupture> ruptures() {
    return patterns.stream().flatMap(pattern -> pattern.ruptures().stream()).toList();
  }

  @Override
  public void findDistances(RuptureDistances distances) {
    ruptures().forEach(rupture -> rupture.findDistances(distances));
  }

  /** The chance that one occurrence exceeds, from that of each of {@link #ruptures}. */
  public double chance(double[] byRupture) {
    int next = 0;
    double sum = 0;
    for (Pattern pattern : patterns) {
      double any = 0;
      for (int i = 0; i < pattern.ruptures().size(); i++) {
        any += (1 - any) * byRupture[next++];
      }
      sum += pattern.weight() * any;
    }
    return sum;
  }
}
