package org.hazmap.hazard.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.source.RupturePatterns;

/**
 * The hazard integral as a sum over ruptures: each exceeds a level with the chance that its
 * lognormal motion gives, and a source's occurrence turns its chance per event into a rate.
 */
public final class RuptureSum implements Curves, RupturesInReach.Visitor {
  /** Stands for a sigma of 0, which cannot be divided by. */
  private static final double LEAST_SIGMA = 1e-13;

  private final Measure measure;

  private final double[] weights;
  private final double[] lnMedians;
  private final double[] perSigma;
  private final Function<HazardInputs.Member, DoubleUnaryOperator> tails;
  private int count;

  /** Stretches of the arrays that belong to one member, or to one rupture of its patterns. */
  private final List<Run> runs = new ArrayList<>();

  private record Run(HazardInputs.Member member, int part, int first, DoubleUnaryOperator tail) {}

  private RuptureSum(
      Measure measure, int size, Function<HazardInputs.Member, DoubleUnaryOperator> tails) {
    this.tails = tails;
    this.measure = measure;
    weights = new double[size];
    lnMedians = new double[size];
    perSigma = new double[size];
  }

  /** The curves of one measure, given each member's chance of exceeding its median by z sigmas. */
  public static Curves of(
      RupturesInReach inReach,
      int index,
      Measure measure,
      Function<HazardInputs.Member, DoubleUnaryOperator> tails) {
    RuptureSum sum = new RuptureSum(measure, inReach.magnitudes(), tails);
    inReach.forEach(index, sum);
    return sum;
  }

  /** 1 / sigma. Without scatter it is so large that any level is far from the median. */
  public static double perSigma(double sigma) {
    return 1 / (sigma > LEAST_SIGMA ? sigma : LEAST_SIGMA);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void visit(
      RupturesInReach.Rupture rupture,
      int mag,
      double km,
      double weight,
      double lnMedian,
      double sigma) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last == null || last.member() != rupture.member() || last.part() != rupture.part()) {
      runs.add(new Run(rupture.member(), rupture.part(), count, tails.apply(rupture.member())));
    }
    weights[count] = weight;
    lnMedians[count] = lnMedian;
    perSigma[count++] = perSigma(sigma);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void addRates(double position, double[] bySlot) {
    for (int r = 0; r < runs.size(); ) {
      HazardInputs.Member member = runs.get(r).member();
      double chance;
      if (member.ruptures() instanceof RupturePatterns patterns) {
        double[] byPart = new double[patterns.ruptures().size()];
        for (; r < runs.size() && runs.get(r).member() == member; r++) {
          byPart[runs.get(r).part()] = chance(r, position);
        }
        chance = patterns.chance(byPart);
      } else {
        chance = chance(r++, position);
      }
      bySlot[member.slot()] += member.weight() * member.occurrence().exceedanceRate(chance);
    }
  }

  private double chance(int run, double position) {
    Motion motion = runs.get(run).member().shaking().motion();
    DoubleUnaryOperator tail = runs.get(run).tail();
    double lnThreshold = LevelAxis.lnThreshold(motion, measure, position);
    int end = run + 1 < runs.size() ? runs.get(run + 1).first() : count;
    double chance = 0;
    for (int i = runs.get(run).first(); i < end; i++) {
      chance += weights[i] * tail.applyAsDouble((lnThreshold - lnMedians[i]) * perSigma[i]);
    }
    return chance;
  }
}
