package org.hazmap.compare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SiteValues;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.motion.Measure;
import org.hazmap.results.MapLayer;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Target;

/**
 * The order of the sites that both sides have, in each. Rank 1 has the least hazard.
 *
 * @param at the annual rate of the measure's level; for displacement, the metres whose rate it is
 * @param byGreatest whether some site is an area, and goes by its greatest value
 * @param rows in the order of the pairs
 */
public record Ranks(
    String measure, double at, String unit, boolean byGreatest, List<Standing> rows) {
  /** One site's ranks, and the values that they go by. */
  public record Standing(SitePair site, int rankA, int rankB, Change change) {}

  public boolean isDisplacement() {
    return measure.equals(SavedCurve.DISPLACEMENT);
  }

  public boolean isIntensity() {
    return measure.equals(Measure.IJMA.label());
  }

  /** Whether a map is of what the ranks go by. */
  public boolean goBy(MapLayer map) {
    Target target = map.target();
    return map.quantity().fullLabel().equals(measure)
        && (target == null) == isDisplacement()
        && Alike.rates(at, target == null ? map.threshold() : target.annualRate());
  }

  public boolean goBy(Explanation explanation) {
    return explanation.measure().equals(measure)
        && explanation.isAtThreshold() == isDisplacement()
        && Alike.rates(at, isDisplacement() ? explanation.level().a() : explanation.annualRate());
  }

  /** By what both were ranked by; or else by a mean level that both have. */
  static Optional<Ranks> of(List<SitePair> sites, Diagnostics diagnostics) {
    if (sites.isEmpty()) {
      return Optional.empty();
    }
    SitePair first = sites.get(0);
    SiteValues.Score a = first.a().score();
    SiteValues.Score b = first.b().score();
    if (a != null && b != null && agree(a, b, first)) {
      boolean areas =
          sites.stream()
              .map(site -> site.a().score())
              .anyMatch(score -> score != null && score.ofArea());
      return Optional.of(
          new Ranks(a.measure(), a.at(), a.unit(), areas, standings(sites, Ranks::scores)));
    }
    Optional<SitePair.LevelPair> common =
        Stream.concat(
                Stream.of(a, b)
                    .filter(Objects::nonNull)
                    .flatMap(score -> first.mean(score.measure(), score.at()).stream()),
                first.levels().stream().filter(SitePair.LevelPair::isMean))
            .findFirst();
    if (a != null && b != null && sites.size() > 1) {
      diagnostics.warn(
          common
              .map(level -> CompareMessage.RANKINGS_UNLIKE.of(level.measure(), level.annualRate()))
              .orElse(CompareMessage.RANKS_NOT_COMPARED.of()));
    }
    return common.map(
        level ->
            new Ranks(
                level.measure(),
                level.annualRate(),
                level.unit(),
                false,
                standings(
                    sites,
                    site ->
                        site.mean(level.measure(), level.annualRate())
                            .map(SitePair.LevelPair::change)
                            .orElse(new Change(Double.NaN, Double.NaN)))));
  }

  private static boolean agree(SiteValues.Score a, SiteValues.Score b, SitePair site) {

    return a.measure().equals(b.measure())
        && Alike.rates(a.at(), b.at())
        && site.hasCurve(a.measure());
  }

  private static Change scores(SitePair site) {
    SiteValues.Score a = Objects.requireNonNull(site.a().score());
    SiteValues.Score b = Objects.requireNonNull(site.b().score());
    return new Change(a.value(), b.value() * SavedCurve.factor(b.unit(), a.unit()));
  }

  private static List<Standing> standings(List<SitePair> sites, Function<SitePair, Change> score) {
    List<Change> changes = sites.stream().map(score).toList();
    int[] a = SiteResult.ranks(changes.stream().mapToDouble(Change::a).toArray());
    int[] b = SiteResult.ranks(changes.stream().mapToDouble(Change::b).toArray());
    return IntStream.range(0, a.length)
        .mapToObj(i -> new Standing(sites.get(i), a[i], b[i], changes.get(i)))
        .toList();
  }
}
