package org.hazmap.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The end branches of a tree, or a sample of them, over which fractiles are taken. */
public final class EndBranches {
  private static final int MOST_PER_BUNDLE = 256;

  /** Stand-ins keep two bytes for each slot and end branch. */
  private static final int MOST_STAND_IN_SLOTS = 8_192;

  private static final int MOST_STAND_IN_SAMPLES = 4_096;

  private final int[] variantCounts;
  private final int[] firstSlots;
  private final List<Bundle> bundles = new ArrayList<>();
  private final double[] weights;
  private final double count;
  private final boolean sampled;
  private final int[] unitOfSlot;
  private final StandIn.@Nullable Options options;

  /**
   * Units with few variants, taken together so that an end branch needs one look-up for them all.
   * The key is the units' variants in mixed radix.
   */
  private record Bundle(int firstUnit, int endUnit, int combinations, char[] keys) {}

  /** {@code taken[unit][end branch]} is a variant, or the count of variants where it is absent. */
  EndBranches(
      int[] variantCounts, char[][] taken, double[] weights, double count, boolean sampled) {
    this.variantCounts = variantCounts;
    this.weights = weights;
    this.count = count;
    this.sampled = sampled;
    firstSlots = new int[taken.length + 1];
    for (int unit = 0; unit < taken.length; unit++) {
      firstSlots[unit + 1] = firstSlots[unit] + variantCounts[unit];
    }
    unitOfSlot = new int[firstSlots[taken.length]];
    for (int unit = 0; unit < taken.length; unit++) {
      Arrays.fill(unitOfSlot, firstSlots[unit], firstSlots[unit + 1], unit);
    }
    options =
        sampled
                && unitOfSlot.length <= MOST_STAND_IN_SLOTS
                && weights.length <= MOST_STAND_IN_SAMPLES
            ? StandIn.Options.of(firstSlots, taken, weights.length)
            : null;
    int most = Math.min(MOST_PER_BUNDLE, weights.length / 4);
    for (int unit = 0; unit < taken.length; ) {
      int first = unit;
      int combinations = 1;
      char[] keys = new char[weights.length];
      do {
        for (int i = 0; i < keys.length; i++) {
          keys[i] = (char) (keys[i] + combinations * taken[unit][i]);
        }
        combinations *= variantCounts[unit++] + 1;
      } while (unit < taken.length && (long) combinations * (variantCounts[unit] + 1) <= most);
      bundles.add(new Bundle(first, unit, combinations, keys));
    }
  }

  /** How many end branches the tree has; NaN if its shared sets alone are too many to count. */
  public double count() {
    return count;
  }

  public boolean sampled() {
    return sampled;
  }

  /** How many end branches the fractiles are taken over. */
  public int size() {
    return weights.length;
  }

  /** The standard error of fractile q as a cumulative weight. Stratifying only lessens it. */
  public double rankError(double q) {
    return sampled ? Math.sqrt(q * (1 - q) / size()) : 0;
  }

  /** Fractiles that share their working arrays, for the use of one thread. */
  public List<Statistic> fractiles(List<Double> levels) {
    Sums sums = new Sums();
    return levels.stream().<Statistic>map(q -> new Fractile(q, sums)).toList();
  }

  /**
   * The same with the probability in some years read by straight lines on the running sum of
   * weights.
   */
  public List<Statistic> interpolated(List<Double> levels, double years) {
    Sums sums = new Sums();
    return sampled
        ? fractiles(levels)
        : levels.stream()
            .<Statistic>map(
                q ->
                    new Fractile(q, sums) {
                      @Override
                      public double of(double[] bySlot) {
                        return sums.interpolated(q, super.of(bySlot), years);
                      }
                    })
            .toList();
  }

  private class Fractile implements Statistic {
    private final double q;
    private final Sums sums;
    private final @Nullable StandIn standIn;

    Fractile(double q, Sums sums) {
      this.q = q;
      this.sums = sums;
      standIn = options == null ? null : new StandIn(options, WeightedSelection.rank(q, size()));
    }

    @Override
    public @Nullable StandIn standIn() {
      return standIn;
    }

    @Override
    public double of(double[] bySlot) {
      sums.load(bySlot);
      return WeightedSelection.smallestReaching(q, sums.values, sums.shares);
    }

    @Override
    public double mostChange(double[] riseBySlot) {
      double sum = 0;
      int slot = 0;
      while (slot < unitOfSlot.length) {
        double most = riseBySlot[slot++];
        if (most > 0) {
          for (int after = firstSlots[unitOfSlot[slot - 1] + 1]; slot < after; slot++) {
            most = Math.max(most, riseBySlot[slot]);
          }
          sum += most;
        }
      }
      return sum;
    }
  }

  /** The total rate of each end branch, kept while the slots' rates stay the same. */
  private final class Sums {
    private final double[] values = new double[weights.length];
    private final double[] shares = new double[weights.length];
    private final double[] table =
        new double[bundles.stream().mapToInt(Bundle::combinations).max().orElse(1)];
    private double[] loaded = {Double.NaN};

    void load(double[] bySlot) {
      if (Arrays.equals(bySlot, loaded)) {
        return;
      }
      loaded = bySlot.clone();
      Arrays.fill(values, 0);
      System.arraycopy(weights, 0, shares, 0, shares.length);
      for (Bundle bundle : bundles) {
        if (tabulate(bundle, bySlot)) {
          char[] keys = bundle.keys();
          for (int i = 0; i < values.length; i++) {
            values[i] += table[keys[i]];
          }
        }
      }
    }

    /** From the rate at which the weights reach q. Of equal rates the lightest comes first. */
    double interpolated(double q, double reached, double years) {
      double before = 0;
      double weightBefore = 0;
      double step = 1;
      for (int i = 0; i < values.length; i++) {
        if (values[i] < reached) {
          before = Math.max(before, values[i]);
          weightBefore += shares[i];
        } else if (values[i] == reached) {
          step = Math.min(step, shares[i]);
        }
      }
      double part = (q - weightBefore) / step;
      return weightBefore == 0 || part >= 1
          ? reached
          : before - Math.log1p(part * Math.expm1((before - reached) * years)) / years;
    }

    /** Fills the table with each combination's rate, unless they are all 0. */
    private boolean tabulate(Bundle bundle, double[] bySlot) {
      boolean any = false;
      for (int slot = firstSlots[bundle.firstUnit()]; slot < firstSlots[bundle.endUnit()]; slot++) {
        any |= bySlot[slot] > 0;
      }
      table[0] = 0;
      int filled = 1;
      for (int unit = bundle.firstUnit(); any && unit < bundle.endUnit(); unit++) {
        for (int variant = variantCounts[unit]; variant >= 0; variant--) {
          double rate = variant == variantCounts[unit] ? 0 : bySlot[firstSlots[unit] + variant];
          for (int i = 0; i < filled; i++) {
            table[variant * filled + i] = table[i] + rate;
          }
        }
        filled *= variantCounts[unit] + 1;
      }
      return any;
    }
  }

  /** The annual rate on each end branch. */
  public double[] rates(double[] bySlot) {
    Sums sums = new Sums();
    sums.load(bySlot);
    return sums.values;
  }

  public double weight(int endBranch) {
    return weights[endBranch];
  }
}
