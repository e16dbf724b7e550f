package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Truncation;
import org.hazmap.source.RupturePatterns;

/**
 * The hazard integral as a sum over ruptures: each exceeds a level with the chance that its
 * lognormal motion gives, and a source's occurrence turns its chance per event into a rate.
 */
final class RuptureSum implements Curves, Sightings.Visitor {
  private final Measure measure;
  private final Function<Truncation, DoubleUnaryOperator> tails;
  private final double[] weights;
  private final double[] lnMedians;
  private final double[] perSigma;
  private int count;

  /** Stretches of the arrays that belong to one member, or to one rupture of its patterns. */
  private final List<Run> runs = new ArrayList<>();

  private static final class Run {
    private final Job.Member member;
    private final int part;
    private final Motion motion;
    private final DoubleUnaryOperator tail;
    private int end;

    Run(Job.Member member, int part, DoubleUnaryOperator tail) {
      this.member = member;
      this.part = part;
      this.motion = member.shaking().motion();
      this.tail = tail;
    }
  }

  /** The tails give the chance of exceeding z standard deviations under a truncation. */
  RuptureSum(Measure measure, int size, Function<Truncation, DoubleUnaryOperator> tails) {
    this.measure = measure;
    this.tails = tails;
    weights = new double[size];
    lnMedians = new double[size];
    perSigma = new double[size];
  }

  /** 1 / sigma. Without scatter it is so large that any level is far from the median. */
  static double perSigma(double sigma) {
    return 1 / (sigma > 1e-13 ? sigma : 1e-13);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void visit(
      Sightings.Origin origin, int mag, double km, double weight, double lnMedian, double sigma) {
    Run run = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (run == null || run.member != origin.member() || run.part != origin.part()) {
      Motion motion = origin.member().shaking().motion();
      DoubleUnaryOperator tail =
          run != null && run.motion == motion ? run.tail : tails.apply(motion.truncation());
      run = new Run(origin.member(), origin.part(), tail);
      runs.add(run);
    }
    weights[count] = weight;
    lnMedians[count] = lnMedian;
    perSigma[count++] = perSigma(sigma);
    run.end = count;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void addRates(double position, double[] bySlot) {
    Motion motion = null;
    double lnThreshold = 0;
    double[] byPart = {};
    int term = 0;
    for (int r = 0; r < runs.size(); r++) {
      Run run = runs.get(r);
      if (run.motion != motion) {
        motion = run.motion;
        lnThreshold = Axis.lnThreshold(motion, measure, position);
      }
      double chance = 0;
      for (; term < run.end; term++) {
        double z = (lnThreshold - lnMedians[term]) * perSigma[term];
        chance += weights[term] * run.tail.applyAsDouble(z);
      }
      Job.Member member = run.member;
      if (member.ruptures() instanceof RupturePatterns patterns) {
        if (r == 0 || runs.get(r - 1).member != member) {
          byPart = new double[patterns.ruptures().size()];
        }
        byPart[run.part] = chance;
        boolean last = r == runs.size() - 1 || runs.get(r + 1).member != member;
        chance = last ? patterns.chance(byPart) : 0;
      }
      if (chance > 0) {
        bySlot[member.slot()] += member.weight() * member.occurrence().exceedanceRate(chance);
      }
    }
  }
}
