package org.hazmap.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.BranchLevels;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.results.Ranking;
import org.hazmap.results.SiteResult;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.hazmap.tree.EndBranches;

/** Finds the share of the end branches on which each site has the least hazard. Thread-safe. */
final class FirstPlaces {
  /** Each site's score on every end branch is held until all are known. */
  private static final int MOST_SITES = 300;

  private static final int MOST_ENUMERATED = 10_000;
  private static final int SAMPLES = 2_500;

  private final Study study;
  private final SiteCurves curves;
  private final EndBranches ends;
  private final float[][] scores;

  private FirstPlaces(Study study, SiteCurves curves, EndBranches ends) {
    this.study = study;
    this.curves = curves;
    this.ends = ends;
    scores = new float[study.sites().size()][];
  }

  /** For the curves that rank the sites. Empty for one site or very many, or one end branch. */
  static Optional<FirstPlaces> of(Study study, SiteCurves curves) {
    if (study.sites().size() < 2
        || study.sites().size() > MOST_SITES
        || !MeanComparison.hasBranches(study)) {
      return Optional.empty();
    }
    EndBranches ends = curves.engine().slots().endBranches(MOST_ENUMERATED, SAMPLES);
    return ends.size() > 1 ? Optional.of(new FirstPlaces(study, curves, ends)) : Optional.empty();
  }

  /** A polygon is taken where its mean is greatest. */
  void examine(int index, SiteResult.Standing standing) {
    Site site = study.sites().get(index);
    SiteResult.Spot greatest = standing.greatest();
    LonLat place = greatest == null ? site.place() : greatest.place();
    double[] found;
    try (Kernel.Batch batch =
        curves.engine().kernel().at(SiteRunner.sites(study, site, List.of(place)))) {
      HazardPlan plan = study.hazard();
      if (plan == null) {
        found =
            rates(
                batch.hazard(0, DisplacementHazard.TOTAL),
                curves.engine().quantities().get(0).thresholds().get(0));
      } else {
        SiteHazard hazard = batch.hazard(0, plan.measures().indexOf(plan.rankBy()));
        found =
            new BranchLevels(
                    level -> rates(hazard, level),
                    LevelAxis.of(plan.rankBy()),
                    plan.rankAt().annualRate())
                .find(standing.score() * plan.rankScale().perUnit());
      }
    }
    scores[index] = new float[found.length];
    for (int i = 0; i < found.length; i++) {
      scores[index][i] = (float) found[i];
    }
  }

  private double[] rates(SiteHazard hazard, double level) {
    // Reading the mean makes the tables good enough at this level.
    hazard.rates(List.of(curves.mean()), level);
    return ends.rates(hazard.slotRates(level));
  }

  /** Once all are examined. Sites that tie for an end branch divide its weight equally. */
  List<SiteResult> added(List<SiteResult> sites) {
    double ratio = Ranking.tieRatio(study);
    double[] shares = new double[sites.size()];
    for (int end = 0; end < ends.size(); end++) {
      int branch = end;
      double least = Stream.of(scores).mapToDouble(site -> site[branch]).min().orElseThrow();
      int[] first =
          IntStream.range(0, shares.length)
              .filter(i -> scores[i][branch] <= Math.max(least, least * ratio))
              .toArray();
      for (int site : first) {
        shares[site] += ends.weight(branch) / first.length;
      }
    }
    return IntStream.range(0, shares.length)
        .mapToObj(
            i ->
                sites
                    .get(i)
                    .comingFirst(new SiteResult.FirstPlace(shares[i], ends.size(), ends.sampled())))
        .toList();
  }
}
