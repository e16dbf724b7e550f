package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
  private final SiteRanking standings;

  /** Some of a site's quantities, with its standing if it is ranked by one of them. */
  private record Lot(List<QuantityResult> quantities, SiteRanking.@Nullable Found found) {}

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
    standings = new SiteRanking(study, shaking, displacement);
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

  List<SiteCurves> engines() {
    return Stream.of(shaking, displacement).filter(Objects::nonNull).toList();
  }

  List<SiteResult> run(Workers workers, Progress progress, SiteStore store) throws IOException {
    List<Site> sites = study.sites();
    int quantities =
        engines().stream().mapToInt(curves -> curves.engine().quantities().size()).sum();
    // With few sites, the threads share out each site's quantities.
    int lots = sites.size() >= 4 * workers.threads() ? 1 : Math.min(quantities, workers.threads());
    AtomicInteger done = new AtomicInteger();
    Map<Integer, Lot[]> begun = new HashMap<>();
    SiteResult[] results = new SiteResult[sites.size()];
    workers.forEach(
        sites.size() * lots,
        i -> {
          int site = i / lots;
          Lot lot = lot(site, q -> q * lots / quantities == i % lots);
          Lot[] all;
          boolean whole;
          synchronized (begun) {
            all = begun.computeIfAbsent(site, key -> new Lot[lots]);
            all[i % lots] = lot;
            whole = Stream.of(all).allMatch(Objects::nonNull) && begun.remove(site) != null;
          }
          if (whole) {
            results[site] = stored(site, all, store);
          }
          progress.advance("sites", done.incrementAndGet(), sites.size() * lots);
        });
    return withFirstPlaces(List.of(results), workers);
  }

  private List<SiteResult> withFirstPlaces(List<SiteResult> sites, Workers workers)
      throws IOException {
    Optional<FirstPlaces> places = FirstPlaces.of(study, engines().get(0));
    if (places.isEmpty()) {
      return sites;
    }
    workers.forEach(sites.size(), i -> places.get().examine(i, sites.get(i).standing()));
    return places.get().added(sites);
  }

  private SiteResult stored(int index, Lot[] lots, SiteStore store) throws IOException {
    SiteRanking.Found found =
        Stream.of(lots).flatMap(lot -> Stream.ofNullable(lot.found())).findFirst().orElseThrow();
    List<QuantityResult> all = Stream.of(lots).flatMap(lot -> lot.quantities().stream()).toList();
    return new SiteResult(
        study.sites().get(index),
        found.standing(),
        null,
        store.put(index, new SiteResult.Details(all, found.swings(), found.shares())));
  }

  private Lot lot(int index, IntPredicate wanted) {
    Site site = study.sites().get(index);
    Sites at = sites(study, site, List.of(site.place()));
    List<QuantityResult> results = new ArrayList<>();
    HazardPlan plan = study.hazard();
    int ranking = plan == null ? 0 : plan.measures().indexOf(plan.rankBy());
    SiteRanking.Found found = null;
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
            if (offset + q == ranking) {
              // Read afresh, so that the rank cannot depend on which levels the curves have.
              found = standings.of(site, plan == null ? null : batch.hazard(0, q));
            }
          }
        }
      }
    }
    return new Lot(results, found);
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
    return new QuantityResult(
        quantity, result.curves(), breakdowns, result.designRates(), result.realizations());
  }
}
