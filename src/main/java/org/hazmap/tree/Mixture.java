package org.hazmap.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * An annual rate that is uncertain: a slot's, a sum of independent ones, or one of several
 * alternatives. Mixtures share their parts, and are told apart by identity.
 */
final class Mixture {
  static final Mixture ZERO = sum(List.of());

  private final int slot;
  private final List<Mixture> parts;

  /** Those of the alternatives; empty for a sum. */
  private final double[] weights;

  private Mixture(int slot, List<Mixture> parts, double[] weights) {
    this.slot = slot;
    this.parts = parts;
    this.weights = weights;
  }

  static Mixture ofSlot(int slot) {
    return new Mixture(slot, List.of(), new double[0]);
  }

  static Mixture sum(List<Mixture> parts) {
    return parts.size() == 1 ? parts.get(0) : new Mixture(-1, parts, new double[0]);
  }

  /** The weights are above 0, and are scaled to sum to 1. */
  static Mixture oneOf(List<Mixture> parts, double[] weights) {
    double total = Arrays.stream(weights).sum();
    return parts.size() == 1
        ? parts.get(0)
        : new Mixture(-1, parts, Arrays.stream(weights).map(w -> w / total).toArray());
  }

  /**
   * The steady rate with the same chance of an event in some years: −ln E[exp(−years × rate)] /
   * years.
   */
  Statistic equivalentRate(double years) {
    List<Step> steps = new ArrayList<>();
    list(steps, new IdentityHashMap<>());
    return new Statistic() {
      @Override
      public double of(double[] bySlot) {
        return evaluate(steps, bySlot, (step, rates) -> step.mixed(rates, years));
      }

      @Override
      public double mostChange(double[] riseBySlot) {
        return evaluate(steps, riseBySlot, Step::greatest);
      }
    };
  }

  /** Lists each part once, before whatever uses it, and gives the index of this one. */
  private int list(List<Step> steps, IdentityHashMap<Mixture, Integer> indices) {
    Integer known = indices.get(this);
    if (known != null) {
      return known;
    }
    int[] inputs = parts.stream().mapToInt(part -> part.list(steps, indices)).toArray();
    indices.put(this, steps.size());
    steps.add(new Step(slot, inputs, weights));
    return steps.size() - 1;
  }

  private static double evaluate(
      List<Step> steps, double[] bySlot, ToDoubleBiFunction<Step, double[]> alternatives) {
    double[] rates = new double[steps.size()];
    for (int i = 0; i < rates.length; i++) {
      Step step = steps.get(i);
      rates[i] =
          step.slot() >= 0
              ? bySlot[step.slot()]
              : step.weights().length == 0
                  ? step.sum(rates)
                  : alternatives.applyAsDouble(step, rates);
    }
    return rates[rates.length - 1];
  }

  private record Step(int slot, int[] inputs, double[] weights) {
    double sum(double[] rates) {
      double sum = 0;
      for (int input : inputs) {
        sum += rates[input];
      }
      return sum;
    }

    double greatest(double[] rates) {
      double most = 0;
      for (int input : inputs) {
        most = Math.max(most, rates[input]);
      }
      return most;
    }

    /** Taken from the least rate, which keeps the digits of chances near 0 and near 1 alike. */
    double mixed(double[] rates, double years) {
      double least = Double.POSITIVE_INFINITY;
      for (int input : inputs) {
        least = Math.min(least, rates[input]);
      }
      double change = 0;
      for (int i = 0; i < inputs.length; i++) {
        change += weights[i] * Math.expm1(years * (least - rates[inputs[i]]));
      }
      return change == 0 ? least : least - Math.log1p(change) / years;
    }
  }
}
