package org.hazmap.tree;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One annual rate made from the rates in all {@link Slots}. It never falls when one rises. */
public interface Statistic {
  double of(double[] bySlot);

  /** At least the rise of this statistic when the slots rise by these amounts. Cheap. */
  default double mostChange(double[] riseBySlot) {
    return of(riseBySlot);
  }

  /** A cheaper statistic that can take the place of this one near some rates, if there is one. */
  default @Nullable StandIn standIn() {
    return null;
  }

  /** A weighted sum. */
  static Statistic weighted(double[] weightBySlot) {
    int[] slots =
        IntStream.range(0, weightBySlot.length).filter(i -> weightBySlot[i] > 0).toArray();
    return bySlot -> {
      double sum = 0;
      for (int slot : slots) {
        sum += weightBySlot[slot] * bySlot[slot];
      }
      return sum;
    };
  }
}
