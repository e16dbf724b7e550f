package org.hazmap.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SavedSources;
import org.hazmap.results.QuantityResult;

/**
 * What each source adds at a site in A and in B. At a threshold both are examined at one level, and
 * the sources' changes of rate sum to the whole change. At an annual rate each is examined at its
 * own level, so one source's gain is a loss to all the others.
 *
 * @param annualRate NaN at a threshold
 * @param rows the largest change first; those that are new, gone or changed lead those as large
 */
public record Explanation(
    String measure, double annualRate, Change level, String unit, List<Contribution> rows) {
  /** One source. Where a side lacks it, or it adds nothing, its rate and share are 0. */
  public record Contribution(SavedSources.Id id, Status status, Change annualRate, Change share) {}

  public boolean isAtThreshold() {
    return Double.isNaN(annualRate);
  }

  /** At each mean level that the site's sides share, and then at each threshold. */
  static List<Explanation> at(
      SitePair site,
      List<SavedSources.Parts> a,
      List<SavedSources.Parts> b,
      Map<SavedSources.Id, Status> statuses) {
    List<Explanation> found = new ArrayList<>();
    for (SitePair.LevelPair level : site.levels()) {
      Change change = level.change();
      Optional<SavedSources.Parts> one = examined(a, level.measure(), change.a(), level.unit());
      Optional<SavedSources.Parts> other = examined(b, level.measure(), change.b(), level.unit());
      // Nothing is examined at a level of 0, which no source reaches.
      if (level.isMean()
          && (one.isPresent() || change.a() == 0)
          && (other.isPresent() || change.b() == 0)
          && (one.isPresent() || other.isPresent())) {
        found.add(
            new Explanation(
                level.measure(),
                level.annualRate(),
                change,
                level.unit(),
                rows(one, other, statuses)));
      }
    }
    for (SitePair.CurvePair curve : site.curves()) {
      if (curve.a().statistic().equals(QuantityResult.MEAN)) {
        found.addAll(atThresholds(site, curve, a, b, statuses));
      }
    }
    return found;
  }

  private static List<Explanation> atThresholds(
      SitePair site,
      SitePair.CurvePair curve,
      List<SavedSources.Parts> a,
      List<SavedSources.Parts> b,
      Map<SavedSources.Id, Status> statuses) {
    String measure = curve.a().measure();
    String unit = curve.a().unit();
    SortedMap<Double, Change> rates = curve.ratesByLevel();
    SortedMap<Double, Explanation> found = new TreeMap<>();
    for (SavedSources.Parts parts : Stream.concat(a.stream(), b.stream()).toList()) {
      double level = parts.level() * SavedCurve.factor(parts.unit(), unit);
      Optional<SavedSources.Parts> one = examined(a, measure, level, unit);
      Optional<SavedSources.Parts> other = examined(b, measure, level, unit);
      Change whole = rates.getOrDefault(level, new Change(Double.NaN, Double.NaN));
      boolean ofRate =
          site.a().levels().stream()
              .anyMatch(at -> at.measure().equals(measure) && Alike.numbers(at.value(), level));
      if (parts.measure().equals(measure)
          && !ofRate
          && (one.isPresent() || whole.a() == 0)
          && (other.isPresent() || whole.b() == 0)
          && found.keySet().stream().noneMatch(known -> Alike.numbers(known, level))) {
        found.put(
            level,
            new Explanation(
                measure, Double.NaN, new Change(level, level), unit, rows(one, other, statuses)));
      }
    }
    return List.copyOf(found.values());
  }

  private static Optional<SavedSources.Parts> examined(
      List<SavedSources.Parts> all, String measure, double level, String unit) {
    return all.stream()
        .filter(parts -> parts.measure().equals(measure))
        .filter(
            parts -> Alike.numbers(level, parts.level() * SavedCurve.factor(parts.unit(), unit)))
        .findFirst();
  }

  private static List<Contribution> rows(
      Optional<SavedSources.Parts> a,
      Optional<SavedSources.Parts> b,
      Map<SavedSources.Id, Status> statuses) {
    Map<SavedSources.Id, SavedSources.Part> partsA = byId(a);
    Map<SavedSources.Id, SavedSources.Part> partsB = byId(b);
    return Stream.concat(partsB.keySet().stream(), partsA.keySet().stream())
        .distinct()
        .map(
            id -> {
              SavedSources.Part none = new SavedSources.Part(id, 0, 0);
              SavedSources.Part one = partsA.getOrDefault(id, none);
              SavedSources.Part other = partsB.getOrDefault(id, none);
              return new Contribution(
                  id,
                  statuses.getOrDefault(id, Status.SAME),
                  new Change(one.annualRate(), other.annualRate()),
                  new Change(one.share(), other.share()));
            })
        .sorted(
            Comparator.comparingDouble((Contribution row) -> -size(row))
                .thenComparing(Contribution::status))
        .toList();
  }

  /** To four digits, so that a gain and the one loss that answers it are as large. */
  private static double size(Contribution row) {
    return new BigDecimal(Math.abs(row.annualRate().b() - row.annualRate().a()), new MathContext(4))
        .doubleValue();
  }

  private static Map<SavedSources.Id, SavedSources.Part> byId(Optional<SavedSources.Parts> parts) {
    Map<SavedSources.Id, SavedSources.Part> byId = new LinkedHashMap<>();
    for (SavedSources.Part part : parts.map(SavedSources.Parts::parts).orElse(List.of())) {
      byId.merge(
          part.id(),
          part,
          (one, other) ->
              new SavedSources.Part(
                  one.id(), one.annualRate() + other.annualRate(), one.share() + other.share()));
    }
    return byId;
  }
}
