package org.hazmap.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SiteValues;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Measure;
import org.hazmap.results.QuantityResult;

/** A site that both sides have. It goes by its name and place in A. */
public record SitePair(SiteValues a, SiteValues b) {
  /** A level that both give. */
  public record LevelPair(
      String measure, String statistic, double annualRate, String unit, Change change) {
    public boolean isMean() {
      return statistic.equals(QuantityResult.MEAN);
    }

    public boolean isIntensity() {
      return measure.equals(Measure.IJMA.label());
    }
  }

  /** A curve that both give, each at its own levels but in the unit of A. */
  public record CurvePair(SavedCurve a, SavedCurve b) {
    /** The annual rates at the levels that both have. Nothing is read between levels. */
    public SortedMap<Double, Change> ratesByLevel() {
      SortedMap<Double, Change> rates = new TreeMap<>();
      for (int i = 0; i < a.levels().length; i++) {
        for (int j = 0; j < b.levels().length; j++) {
          if (Alike.numbers(a.levels()[i], b.levels()[j])) {
            rates.put(a.levels()[i], new Change(a.annualRates()[i], b.annualRates()[j]));
          }
        }
      }
      return rates;
    }
  }

  public String name() {
    return a.key().name();
  }

  public LonLat place() {
    return a.key().place();
  }

  public List<LevelPair> levels() {
    Map<List<String>, List<SiteValues.Level>> others =
        b.levels().stream()
            .collect(Collectors.groupingBy(level -> List.of(level.measure(), level.statistic())));
    List<LevelPair> pairs = new ArrayList<>();
    for (SiteValues.Level one : a.levels()) {
      others.getOrDefault(List.of(one.measure(), one.statistic()), List.of()).stream()
          .filter(other -> Alike.rates(one.annualRate(), other.annualRate()))
          .min(Comparator.comparingDouble(other -> Math.abs(other.annualRate() - one.annualRate())))
          .map(
              other ->
                  new Change(
                      one.value(), other.value() * SavedCurve.factor(other.unit(), one.unit())))
          .ifPresent(
              change ->
                  pairs.add(
                      new LevelPair(
                          one.measure(), one.statistic(), one.annualRate(), one.unit(), change)));
    }
    return pairs;
  }

  /** The mean level of a measure at a rate, if both give it. */
  public Optional<LevelPair> mean(String measure, double annualRate) {
    return levels().stream()
        .filter(level -> level.isMean() && level.measure().equals(measure))
        .filter(level -> Alike.rates(level.annualRate(), annualRate))
        .min(Comparator.comparingDouble(level -> Math.abs(level.annualRate() - annualRate)));
  }

  /** The annual rates of the first threshold of displacement, if it and the cell are the same. */
  public Optional<Change> displacement() {
    SiteValues.Score one = a.displacement();
    SiteValues.Score other = b.displacement();
    return one != null
            && other != null
            && Alike.numbers(one.at(), other.at())
            && hasCurve(SavedCurve.DISPLACEMENT)
        ? Optional.of(new Change(one.value(), other.value()))
        : Optional.empty();
  }

  /** Displacement has none where the cells differ. */
  boolean hasCurve(String measure) {
    return curves().stream().anyMatch(curve -> curve.a().measure().equals(measure));
  }

  public List<CurvePair> curves() {
    Map<List<String>, SavedCurve> others = new HashMap<>();
    b.curves().forEach(curve -> others.put(name(curve), curve));
    return a.curves().stream()
        .flatMap(
            one ->
                Stream.ofNullable(others.get(name(one)))
                    .map(other -> new CurvePair(one, other.in(one.unit()))))
        .toList();
  }

  private static List<String> name(SavedCurve curve) {
    return List.of(curve.measure(), curve.statistic(), curve.cellM());
  }
}
