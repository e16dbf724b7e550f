package org.hazmap.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The one end branch of a sample that is a fractile at some slot rates. At rates like those it
 * stands in for the fractile, with a bound on the difference. For the use of one thread.
 */
public final class StandIn implements Statistic {
  private final Options options;
  private final int rank;
  private final RoundedTotals totals;

  /** By option: its rate above the least of its unit when the end branch was picked, in steps. */
  private final int[] steps;

  private final double[] aboveLeast;
  private final int[] raised;
  private final int[] raisedSteps;
  private int raisedCount;
  private double stepsPerProduct;
  private int end;

  /**
   * What the end branches of a sample take of each unit: a variant, or nothing.
   *
   * @param firsts the first option of each unit, and then their count
   * @param slots the slot of each option, or −1 for nothing
   * @param masks the end branches that take each option
   * @param byEnd the option that each end branch takes of each unit
   */
  record Options(int[] firsts, int[] slots, long[][] masks, char[][] byEnd) {
    static Options of(int[] firstSlots, char[][] taken, int size) {
      int[] firsts = new int[taken.length + 1];
      IntStream.Builder slots = IntStream.builder();
      List<long[]> masks = new ArrayList<>();
      char[][] byEnd = new char[size][taken.length];
      for (int unit = 0; unit < taken.length; unit++) {
        int absent = firstSlots[unit + 1] - firstSlots[unit];
        int[] optionOf = new int[absent + 1];
        Arrays.fill(optionOf, -1);
        for (int end = 0; end < size; end++) {
          int variant = taken[unit][end];
          if (optionOf[variant] < 0) {
            optionOf[variant] = masks.size();
            masks.add(RoundedTotals.mask(taken[unit], variant));
            slots.add(variant == absent ? -1 : firstSlots[unit] + variant);
          }
          byEnd[end][unit] = (char) optionOf[variant];
        }
        firsts[unit + 1] = masks.size();
      }
      return new Options(firsts, slots.build().toArray(), masks.toArray(long[][]::new), byEnd);
    }
  }

  /** The least end branch has rank 1. */
  StandIn(Options options, int rank) {
    this.options = options;
    this.rank = rank;
    totals = new RoundedTotals(options.byEnd().length);
    steps = new int[options.slots().length];
    aboveLeast = new double[steps.length];
    raised = new int[steps.length];
    raisedSteps = new int[steps.length];
  }

  /** Becomes the fractile of these rates, but for rounding. A good guess at it saves time. */
  public void pick(double[] bySlot, double guess) {
    int[] firsts = options.firsts();
    double least = 0;
    double range = 0;
    int count = 0;
    for (int unit = 0; unit < firsts.length - 1; unit++) {
      int first = firsts[unit];
      int after = firsts[unit + 1];
      double a = rate(bySlot, first);
      double b = rate(bySlot, after - 1);
      double low = Math.min(a, b);
      double high = Math.max(a, b);
      for (int option = first + 1; option < after - 1; option++) {
        low = Math.min(low, rate(bySlot, option));
        high = Math.max(high, rate(bySlot, option));
      }
      least += low;
      range += high - low;
      for (int option = first; high > low && option < after; option++) {
        raised[count] = option;
        aboveLeast[count++] = rate(bySlot, option) - low;
      }
    }
    // Rounding adds up to half a step for each unit.
    double perStep = (RoundedTotals.MOST - firsts.length) / Math.max(range, 1e-300);
    round(count, perStep);
    double product = product(bySlot);
    stepsPerProduct = product > 0 ? perStep * product : Double.POSITIVE_INFINITY;
    totals.sum(options.masks(), raised, raisedSteps, raisedCount);
    end = totals.ranked(rank, (int) ((guess - least) * perStep));
  }

  private void round(int count, double perStep) {
    Arrays.fill(steps, 0);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int whole = (int) (aboveLeast[i] * perStep + 0.5);
      steps[raised[i]] = whole;
      raised[kept] = raised[i];
      raisedSteps[kept] = whole;
      kept += -whole >>> 31;
    }
    raisedCount = kept;
  }

  /** The size of the rates that set the end branches apart. */
  private double product(double[] bySlot) {
    double sum = 0;
    for (int i = 0; i < raisedCount; i++) {
      sum += raisedSteps[i] * rate(bySlot, raised[i]);
    }
    return sum;
  }

  private double rate(double[] bySlot, int option) {
    int slot = options.slots()[option];
    return slot < 0 ? 0 : bySlot[slot];
  }

  @Override
  public double of(double[] bySlot) {
    double sum = 0;
    for (char option : options.byEnd()[end]) {
      sum += rate(bySlot, option);
    }
    return sum;
  }

  /**
   * At least the difference from the fractile at these rates. Each end branch is a multiple of its
   * rounded total, which keeps the order, plus a remainder from each unit. So none gains more on
   * this one, or loses more, than the units' remainders allow.
   */
  public double mostError(double[] bySlot) {
    double step = product(bySlot) / stepsPerProduct;
    int[] firsts = options.firsts();
    char[] own = options.byEnd()[end];
    double gain = 0;
    double loss = 0;
    for (int unit = 0; unit < own.length; unit++) {
      int first = firsts[unit];
      int last = firsts[unit + 1] - 1;
      double a = remainder(bySlot, first, step);
      double b = remainder(bySlot, last, step);
      double low = Math.min(a, b);
      double high = Math.max(a, b);
      for (int option = first + 1; option < last; option++) {
        low = Math.min(low, remainder(bySlot, option, step));
        high = Math.max(high, remainder(bySlot, option, step));
      }
      double taken = remainder(bySlot, own[unit], step);
      gain += high - taken;
      loss += taken - low;
    }
    return Math.max(gain, loss);
  }

  private double remainder(double[] bySlot, int option, double step) {
    return rate(bySlot, option) - step * steps[option];
  }
}
