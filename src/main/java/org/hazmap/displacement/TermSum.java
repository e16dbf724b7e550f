package org.hazmap.displacement;

/** An exposure as a sum of terms. */
final class TermSum implements Exposure {
  private final int fault;
  private final Faulting faulting;
  private final Term[] terms;

  TermSum(int fault, Faulting faulting, Term[] terms) {
    this.fault = fault;
    this.faulting = faulting;
    this.terms = terms;
  }

  @Override
  public int fault() {
    return fault;
  }

  @Override
  public Faulting faulting() {
    return faulting;
  }

  @Override
  public double chance(double lnLevelM) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.chance(lnLevelM);
    }
    return sum;
  }

  @Override
  public double chanceOutOfRange(double lnLevelM) {
    double sum = 0;
    for (Term term : terms) {
      if (!term.inRange()) {
        sum += term.chance(lnLevelM);
      }
    }
    return sum;
  }
}
