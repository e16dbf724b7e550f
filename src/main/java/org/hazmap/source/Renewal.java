package org.hazmap.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A Brownian passage time process in a window of years, exact for any number of events. */
public final class Renewal implements Occurrence {
  private static final int STEPS = 400;
  private static final double NEGLIGIBLE = 1e-13;

  private final double windowYears;
  private final double lnChanceOfNone;
  private final double[] chanceOfMoreThan;
  private final double[] chanceOfAtMost;

  public Renewal(double meanYears, double alpha, double elapsedYears, double windowYears) {
    this.windowYears = windowYears;
    PassageTime interval = new PassageTime(meanYears, alpha);
    double lnSurvived = interval.lnSurvival(elapsedYears);
    DoubleUnaryOperator lnWaiting = years -> interval.lnSurvival(elapsedYears + years) - lnSurvived;
    lnChanceOfNone = lnWaiting.applyAsDouble(windowYears);
    List<Double> chances = new ArrayList<>(List.of(-Math.expm1(lnChanceOfNone)));
    List<Double> complements = new ArrayList<>(List.of(Math.exp(lnChanceOfNone)));
    if (interval.cumulative(windowYears) > NEGLIGIBLE) {
      // The first event is all but certain within this time, so the steps need go no further.
      double spanYears = Math.min(windowYears, meanYears * (3 + 100 * alpha * alpha));
      double[] firstInStep = new double[STEPS];
      for (int i = 0; i < STEPS; i++) {
        double before = lnWaiting.applyAsDouble(spanYears * i / STEPS);
        double after = lnWaiting.applyAsDouble(spanYears * (i + 1) / STEPS);
        firstInStep[i] = Math.exp(before) * -Math.expm1(after - before);
      }
      while (interval.repeated(chances.size()).cumulative(windowYears) > NEGLIGIBLE) {
        PassageTime rest = interval.repeated(chances.size());
        double chance = 0;
        double complement = complements.get(0);
        for (int i = 0; i < STEPS; i++) {
          double lnRest = rest.lnSurvival(windowYears - spanYears * (i + 0.5) / STEPS);
          chance += firstInStep[i] * -Math.expm1(lnRest);
          complement += firstInStep[i] * Math.exp(lnRest);
        }
        chances.add(chance);
        complements.add(complement);
      }
    }
    chanceOfMoreThan = chances.stream().mapToDouble(Double::doubleValue).toArray();
    chanceOfAtMost = complements.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The chances of 0, 1, 2 and more events in the window. */
  public double[] chancesOfCounts() {
    double[] chances = new double[chanceOfMoreThan.length + 1];
    chances[0] = Math.exp(lnChanceOfNone);
    for (int n = 1; n < chances.length; n++) {
      double more = n < chanceOfMoreThan.length ? chanceOfMoreThan[n] : 0;
      chances[n] = Math.max(0, chanceOfMoreThan[n - 1] - more);
    }
    return chances;
  }

  /** −ln(Σ Pₙ (1 − p)ⁿ) / years, where Pₙ is the chance of n events. */
  @Override
  public double exceedanceRate(double chancePerEvent) {
    double miss = Math.max(0, 1 - chancePerEvent);
    double sum = 0;
    for (int n = chanceOfMoreThan.length - 1; n >= 0; n--) {
      sum = sum * miss + chanceOfMoreThan[n];
    }
    double exceeded = sum * (chancePerEvent < 1 ? chancePerEvent : 1);
    if (exceeded < 1e-3) {
      return exceeded * (1 + exceeded * (0.5 + exceeded / 3)) / windowYears;
    }
    return -(exceeded < 0.999 ? Math.log1p(-exceeded) : lnNever(miss)) / windowYears;
  }

  /** Near certainty the complement has no digits left, so it is summed from its own terms. */
  private double lnNever(double miss) {
    double never = 1;
    for (int n = chanceOfAtMost.length - 1; n >= 0; n--) {
      never = never * miss + chanceOfAtMost[n] * (1 - miss);
    }
    return Math.max(Math.log(never), lnChanceOfNone);
  }
}
