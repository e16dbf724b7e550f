package org.hazmap.source;

import java.util.List;

/** How often a source's events come. */
public sealed interface Occurrence
    permits Occurrence.Poisson,
        Occurrence.AtMostOnce,
        Occurrence.Counted,
        Occurrence.Scaled,
        Renewal {
  /** The annual rate of exceedance, when each event exceeds with the given chance. */
  double exceedanceRate(double chancePerEvent);

  /** The Poisson rate that gives the same chance of an event in the window. */
  default double annualRate() {
    return exceedanceRate(1);
  }

  /** The same source with only a part of its annual rate. */
  default Occurrence times(double factor) {
    return this instanceof Poisson poisson
        ? new Poisson(poisson.rate * factor)
        : new Scaled(this, factor);
  }

  /** Events at a steady rate a year, without memory. */
  record Poisson(double rate) implements Occurrence {
    /** The rate that gives a probability of at least one event in some years. */
    public static Poisson ofProbability(double probability, double years) {
      return new Poisson(-Math.log1p(-probability) / years);
    }

    @Override
    public double exceedanceRate(double chancePerEvent) {
      return rate * chancePerEvent;
    }
  }

  /** A given chance of one event in the window, and none of a second. */
  record AtMostOnce(double chance, double windowYears) implements Occurrence {
    @Override
    public double exceedanceRate(double chancePerEvent) {
      double p = chance * (chancePerEvent < 1 ? chancePerEvent : 1);
      // The series of the logarithm is quicker, and good to 2e-11 there.
      return (p < 0.01
              ? p * (1 + p * (1.0 / 2 + p * (1.0 / 3 + p * (1.0 / 4 + p * (1.0 / 5)))))
              : -Math.log1p(-p))
          / windowYears;
    }
  }

  /** The chances of 0, 1, 2... events in the window. */
  record Counted(List<Double> chances, double windowYears) implements Occurrence {
    /** An event that is certain would have an infinite rate. */
    public static final double MOST_CHANCE = 1 - 1e-9;

    @Override
    public double exceedanceRate(double chancePerEvent) {
      double sum = 0;
      double any = 0;
      for (int count = 1; count < chances.size(); count++) {
        any += (1 - any) * chancePerEvent;
        sum += chances.get(count) * any;
      }
      return -Math.log1p(-Math.min(MOST_CHANCE, sum)) / windowYears;
    }
  }

  /** A part of a renewal source; the rest of its events break together with other faults. */
  record Scaled(Occurrence whole, double factor) implements Occurrence {
    @Override
    public double exceedanceRate(double chancePerEvent) {
      return factor * whole.exceedanceRate(chancePerEvent);
    }
  }
}
