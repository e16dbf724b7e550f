package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tables of scatter, built when first needed. A model has one for each step along the rupture and a
 * few more, whatever the number of faults, magnitudes and sites, so their memory is bounded.
 */
final class TableEvaluation implements Evaluation {
  private final Map<Scatter, Tail> tables = new ConcurrentHashMap<>();

  @Override
  public Tail tail(Scatter scatter) {
    Tail table = tables.get(scatter);
    return table != null ? table : tables.computeIfAbsent(scatter, TailTable::of);
  }

  @Override
  public RupturesThroughSite ruptures(RupturesThroughSite coverage, DisplacementModel model) {
    return model.profileSteps() == 0 ? coverage : coverage.onSteps(model.profileSteps());
  }

  @Override
  public List<Term> terms(Map<Slip, Double> slips, boolean inRange) {
    List<Term> terms = new ArrayList<>(slips.size());
    slips.forEach(
        (slip, weight) ->
            terms.add(new Term(weight, slip.lnScaleM(), tail(slip.scatter()), inRange)));
    return terms;
  }
}
