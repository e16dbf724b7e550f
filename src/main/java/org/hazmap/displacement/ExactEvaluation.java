package org.hazmap.displacement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every rupture at its own position, and every integral anew. */
final class ExactEvaluation implements Evaluation {
  /** Slips that differ only in the masses on their ratio's nodes, which therefore add. */
  private record Kind(double lnScaleM, Ratio.Family family, double sigma) {}

  @Override
  public Tail tail(Scatter scatter) {
    return new Integral(scatter);
  }

  @Override
  public RupturesThroughSite ruptures(RupturesThroughSite coverage, DisplacementModel model) {
    return coverage;
  }

  @Override
  public List<Term> terms(Map<Slip, Double> slips, boolean inRange) {
    Map<Kind, double[]> sums = new LinkedHashMap<>();
    slips.forEach(
        (slip, weight) -> {
          Ratio ratio = slip.scatter().ratio();
          Kind kind = new Kind(slip.lnScaleM(), ratio.family(), slip.scatter().sigma());
          double[] masses = ratio.masses();
          double[] sum = sums.computeIfAbsent(kind, key -> new double[masses.length]);
          Arrays.setAll(sum, node -> sum[node] + weight * masses[node]);
        });
    List<Term> terms = new ArrayList<>();
    sums.forEach(
        (kind, masses) ->
            terms.add(
                new Term(
                    1,
                    kind.lnScaleM(),
                    new Integral(kind.family(), masses, kind.sigma()),
                    inRange)));
    return terms;
  }
}
