package org.hazmap.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hazmap.geo.LonLat;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/**
 * Everything computed at a named site.
 *
 * @param first null where there is no logic tree, or only one site or very many
 * @param details may read them from a file at each call
 */
public record SiteResult(
    Site site, Standing standing, @Nullable FirstPlace first, Supplier<Details> details) {
  /**
   * The bulk of a site's results.
   *
   * @param shares of the sources in what the site is ranked by, the largest first
   */
  public record Details(
      List<QuantityResult> quantities, List<Swing> swings, List<QuantityResult.Share> shares) {
    public List<QuantityResult> shaking() {
      return quantities.stream().filter(result -> !result.quantity().isDisplacement()).toList();
    }

    public List<QuantityResult> displacement() {
      return quantities.stream().filter(result -> result.quantity().isDisplacement()).toList();
    }
  }

  /** The measures of shaking, then principal, distributed and total displacement. */
  public List<QuantityResult> quantities() {
    return details.get().quantities();
  }

  /** The largest first. */
  public List<Swing> swings() {
    return details.get().swings();
  }

  /**
   * The figures by which sites are compared. What the model does not give is NaN or null.
   *
   * @param value the mean level of the ranking measure at the ranking rate
   * @param lowFractile the same for the lowest fractile asked for
   * @param displacementRate the annual rate of exceeding the first displacement threshold; the
   *     greatest, over a polygon
   * @param faultsBelow those whose planes lie under the site
   * @param least for a site that is a polygon, where the value is least
   */
  public record Standing(
      double value,
      double lowFractile,
      double highFractile,
      QuantityResult.@Nullable Share dominant,
      @Nullable Source nearestFault,
      double nearestFaultKm,
      List<Source> faultsBelow,
      double displacementRate,
      @Nullable Spot least,
      @Nullable Spot greatest) {

    /** The nearest fault, if its trace is near enough to be flagged. */
    public Optional<Source> nearFault() {
      return Optional.ofNullable(nearestFault)
          .filter(fault -> nearestFaultKm <= Ranking.NEAR_TRACE_KM);
    }

    /**
     * What the rank goes by: a polygon's greatest value, or displacement if there is no shaking.
     */
    public double score() {
      return greatest != null ? greatest.value() : Double.isNaN(value) ? displacementRate : value;
    }
  }

  /**
   * Whether a level lies above any that is searched, and so is infinite here and empty in the
   * files.
   */
  public boolean hasLevelBeyondSearch() {
    return Double.isInfinite(standing.value())
        || quantities().stream()
            .flatMap(result -> result.curves().stream())
            .flatMapToDouble(curve -> Arrays.stream(curve.targetLevels()))
            .anyMatch(Double::isInfinite);
  }

  /** A value at a place. */
  public record Spot(LonLat place, double value) {}

  /**
   * The ranking value when one branch of a set is taken as certain, for each of its branches. It is
   * NaN for a branch with no weight.
   *
   * @param source null for a shared set
   */
  public record Swing(BranchSet set, @Nullable Source source, double[] valueByBranch) {
    public double swing() {
      DoubleSummaryStatistics values =
          Arrays.stream(valueByBranch).filter(value -> !Double.isNaN(value)).summaryStatistics();
      return values.getMax() - values.getMin();
    }
  }

  /**
   * How often a site has the least hazard.
   *
   * @param share of the weight of the end branches
   * @param endBranches how many were listed or sampled
   */
  public record FirstPlace(double share, int endBranches, boolean sampled) {}

  public SiteResult comingFirst(FirstPlace often) {
    return new SiteResult(site, standing, often, details);
  }

  /** Each site's rank, from 1 for the least hazard. Equal scores share a rank. */
  public static int[] ranks(List<SiteResult> sites) {
    return ranks(sites.stream().mapToDouble(site -> site.standing().score()).toArray());
  }

  public static int[] ranks(double[] scores) {
    Map<Double, Integer> rankOfScore = new HashMap<>();
    double[] sorted = Arrays.stream(scores).sorted().toArray();
    for (int i = 0; i < sorted.length; i++) {
      rankOfScore.putIfAbsent(sorted[i], i + 1);
    }
    return Arrays.stream(scores).mapToInt(score -> rankOfScore.getOrDefault(score, 0)).toArray();
  }
}
