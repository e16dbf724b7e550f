package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.motion.Ground;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;

/** Computes everything at the named sites. */
final class SiteRunner {
  /** With more sites than this, only the measures that the model names are disaggregated. */
  private static final int MOST_DISAGGREGATED_SITES = 30;

  private final Study study;
  private final RangeShares ranges;
  private final MeanComparison means;
  private final @Nullable SiteCurves shaking;
  private final @Nullable SiteCurves displacement;

  SiteRunner(Study study, boolean exact, RangeShares ranges, MeanComparison means) {
    this.means = means;
    this.study = study;
    this.ranges = ranges;
    HazardPlan hazard = study.hazard();
    DisplacementPlan breaking = study.displacement();
    shaking =
        hazard == null
            ? null
            : new SiteCurves(
                study, Engine.shaking(study, hazard, Engine.Detail.SOURCE, exact), study.groups());
    displacement =
        breaking == null
            ? null
            : new SiteCurves(
                study,
                Engine.displacement(study, breaking, Engine.Detail.SOURCE, exact, null),
                List.of());
  }

  /** Places within a site, on its ground. */
  static Sites sites(Study study, Site site, List<LonLat> places) {
    return new Sites(
        new SiteBatch(places),
        study.grounds().stream()
            .map(
                ground ->
                    places.stream().map(place -> ground.at(place, site)).toArray(Ground[]::new))
            .toArray(Ground[][]::new));
  }

  /** Whether a place within a site has the ground that its middle has. */
  static boolean hasGround(Study study, Site site, LonLat place) {
    return study.grounds().stream()
        .allMatch(ground -> ground.at(place, site).hasAllOf(ground.at(site.place(), site)));
  }

  List<Results.TreeSummary> trees() {
    return engines().stream().flatMap(curves -> curves.tree().stream()).toList();
  }

  private List<SiteCurves> engines() {
    return Stream.of(shaking, displacement).filter(Objects::nonNull).toList();
  }

  List<SiteResult> run(Workers workers, Progress progress) throws IOException {
    List<Site> sites = study.sites();
    int quantities =
        engines().stream().mapToInt(curves -> curves.engine().quantities().size()).sum();
    // With few sites, the threads share out each site's quantities.
    int lots = sites.size() >= 4 * workers.threads() ? 1 : Math.min(quantities, workers.threads());
    AtomicInteger done = new AtomicInteger();
    List<List<QuantityResult>> results =
        workers.map(
            sites.size() * lots,
            i -> {
              List<QuantityResult> lot = lot(i / lots, q -> q * lots / quantities == i % lots);
              progress.advance("sites", done.incrementAndGet(), sites.size() * lots);
              return lot;
            });
    SiteRanking standings = new SiteRanking(study, shaking, displacement);
    return workers.map(
        sites.size(),
        i -> {
          SiteRanking.Found found = standings.of(sites.get(i));
          List<QuantityResult> all =
              results.subList(i * lots, (i + 1) * lots).stream().flatMap(List::stream).toList();
          return new SiteResult(sites.get(i), all, found.standing(), found.swings());
        });
  }

  private List<QuantityResult> lot(int index, IntPredicate wanted) {
    Site site = study.sites().get(index);
    Sites at = sites(study, site, List.of(site.place()));
    List<QuantityResult> results = new ArrayList<>();
    int first = 0;
    for (SiteCurves curves : engines()) {
      List<Quantity> quantities = curves.engine().quantities();
      int offset = first;
      int[] mine =
          IntStream.range(0, quantities.size()).filter(q -> wanted.test(offset + q)).toArray();
      first += quantities.size();
      if (mine.length > 0) {
        try (Kernel.Batch batch = curves.engine().kernel().at(at)) {
          for (int q : mine) {
            SiteHazard hazard = batch.hazard(0, q);
            results.add(
                examined(index, at, curves.engine(), q, curves.result(quantities.get(q), hazard)));
            means.atSite(site.name(), curves.engine(), q, hazard);
          }
        }
      }
    }
    return results;
  }

  /** Adds the disaggregation where it is wanted, and notes what lay outside the models' ranges. */
  private QuantityResult examined(
      int index, Sites at, Engine engine, int measure, QuantityResult result) {
    String name = study.sites().get(index).name();
    Quantity quantity = result.quantity();
    double[] levels =
        result.breakdowns().stream().mapToDouble(b -> b.level() * quantity.perUnit()).toArray();
    if (engine.kernel() instanceof DisplacementHazard hazard) {
      if (measure == DisplacementHazard.TOTAL) {
        ranges.examineDisplacement(hazard, name, at.batch().place(0));
      }
      return result;
    }
    HazardPlan plan = Objects.requireNonNull(study.hazard());
    boolean ranking = plan.rankBy().equals(quantity.measure());
    boolean wanted =
        plan.disaggregated()
            .map(measures -> measures.contains(quantity.measure()))
            .orElse(ranking && study.sites().size() <= MOST_DISAGGREGATED_SITES);
    if (levels.length == 0 || !(wanted || (ranking && index < MOST_DISAGGREGATED_SITES))) {
      return result;
    }
    List<Disaggregation> splits = ranges.examineShaking(name, at, quantity, levels);
    List<QuantityResult.Breakdown> breakdowns = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      QuantityResult.Breakdown plain = result.breakdowns().get(i);
      breakdowns.add(
          new QuantityResult.Breakdown(
              plain.level(), plain.annualRate(), plain.shares(), wanted ? splits.get(i) : null));
    }
    return new QuantityResult(quantity, result.curves(), breakdowns, result.designRates());
  }
}
