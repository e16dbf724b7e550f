package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The hazard equations of one fault: P1p P2p P3p on it, and P1p P2d P3d off it. */
final class FaultTerms {
  private final int index;
  private final SurfaceFault fault;
  private final DisplacementModel model;
  private final Evaluation evaluation;

  /** By magnitude: its share of the events, times P1p unless the rate was measured at the site. */
  private final double[] weights;

  private final @Nullable Tail distributedTail;

  FaultTerms(int index, SurfaceFault fault, Evaluation evaluation) {
    this.index = index;
    this.fault = fault;
    this.evaluation = evaluation;
    model = fault.settings().model();
    weights = fault.shares().clone();
    if (fault.measured() == null) {
      Arrays.setAll(weights, m -> weights[m] * model.surfaceChance(fault.mw()[m]));
    }
    distributedTail =
        model instanceof DistributedModel distributed && fault.measured() != Faulting.PRINCIPAL
            ? evaluation.tail(distributed.distributedScatter())
            : null;
  }

  /** The distance from the trace beyond which this fault does nothing to a point. */
  double reachKm() {
    double onFaultKm = fault.settings().onFaultM() / 1000;
    return distributedTail == null
        ? onFaultKm
        : Math.max(onFaultKm, fault.settings().maxDistanceKm());
  }

  /**
   * What the fault does at a site, if anything.
   *
   * @param crossed whether the trace crosses the site's map cell
   */
  @Nullable Exposure at(Trace.Foot foot, boolean crossed) {
    // A site typed onto the trace stays on it, whatever the rounding.
    boolean onFault = crossed || 1000 * foot.distanceKm() <= fault.settings().onFaultM() + 1e-6;
    if (onFault && fault.measured() != Faulting.DISTRIBUTED) {
      return principal(foot);
    }
    return distributedTail != null && foot.distanceKm() <= reachKm()
        ? distributed((DistributedModel) model, distributedTail, foot)
        : null;
  }

  private Exposure principal(Trace.Foot foot) {
    List<Term> terms = new ArrayList<>();
    for (int m = 0; m < weights.length; m++) {
      double mw = fault.mw()[m];
      List<RupturesThroughSite> coverages =
          RupturesThroughSite.of(
              foot.traceKm(),
              foot.alongKm(),
              fault.settings().stepKm(),
              fault.sourceKm(m),
              model.surfaceShares(mw));
      double given =
          fault.measured() == null
              ? 1
              : coverages.stream().mapToDouble(RupturesThroughSite::chance).sum();
      Map<Slip, Double> slips = new LinkedHashMap<>();
      for (RupturesThroughSite coverage : coverages) {
        RupturesThroughSite ruptures = evaluation.ruptures(coverage, model);
        for (int i = 0; i < ruptures.u().length; i++) {
          if (ruptures.weights()[i] > 0) {
            Slip slip = model.principal(mw, ruptures.ruptureKm(), ruptures.u()[i]);
            slips.merge(slip, weights[m] * ruptures.weights()[i] / given, Double::sum);
          }
        }
      }
      terms.addAll(evaluation.terms(slips, model.magnitudes().has(mw)));
    }
    return new TermSum(index, Faulting.PRINCIPAL, terms.toArray(Term[]::new));
  }

  private Exposure distributed(DistributedModel model, Tail tail, Trace.Foot foot) {
    double km = foot.distanceKm();
    Trace.Wall wall = model.tellsWallsApart() ? foot.wall() : Trace.Wall.FOOT;
    int walls = wall == Trace.Wall.EITHER ? 2 : 1;
    Term[] terms = new Term[walls * weights.length];
    for (int side = 0; side < walls; side++) {
      boolean hanging = wall == Trace.Wall.HANGING || side == 1;
      for (int m = 0; m < weights.length; m++) {
        double mw = fault.mw()[m];
        double inCell = fault.measured() == null ? model.cellChance(mw, km, hanging) : 1;
        boolean inRange = km <= model.fittedToKm() && model.distributedMagnitudes().has(mw);
        terms[side * weights.length + m] =
            new Term(
                weights[m] * inCell / walls,
                model.distributedLnScaleM(mw, km, hanging),
                tail,
                inRange);
      }
    }
    return new TermSum(index, Faulting.DISTRIBUTED, terms);
  }
}
