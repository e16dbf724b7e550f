package org.hazmap.output.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.output.chart.BarChart;
import org.hazmap.output.chart.Drawing;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.chart.HeatChart;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Source;
import org.hazmap.study.Target;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;

/** What makes a site's hazard: shares of sources, disaggregation, and the swings of branch sets. */
public final class BreakdownFigures {
  private static final int MOST_SWINGS = 12;
  private static final int MOST_SHARES = 8;
  private static final double LEAST_SHARE = 0.0005;

  private final Look look;
  private final Words words;

  public BreakdownFigures(Look look) {
    this.look = look;
    words = look.words();
  }

  /** A level with the target that it was found at, or else with its rate and return period. */
  public String label(QuantityResult result, QuantityResult.Breakdown breakdown) {
    Target target =
        target(result, breakdown)
            .orElse(new Target(Digits.rounded(breakdown.annualRate()), Double.NaN));
    return words.get(
        "levelAt",
        Words.withUnit(breakdown.level(), result.quantity().unit()),
        words.target(target));
  }

  /** Empty for a level that was given, not found. */
  public static Optional<Target> target(QuantityResult result, QuantityResult.Breakdown breakdown) {
    return IntStream.range(0, result.quantity().targets().size())
        .filter(i -> result.mean().targetLevels()[i] == breakdown.level())
        .mapToObj(result.quantity().targets()::get)
        .findFirst();
  }

  public List<Figure> of(QuantityResult result, QuantityResult.Breakdown breakdown) {
    Quantity quantity = result.quantity();
    String name =
        SiteFigures.stem(quantity)
            + "_"
            + MapLayer.at(
                target(result, breakdown).orElse(null), breakdown.level(), look.study().window());
    String level = words.quantity(quantity) + " " + label(result, breakdown);
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "shares_" + name, words.get("bySource"), sources(breakdown.shares()).noting(level)));
    Disaggregation split = breakdown.disaggregation();
    if (split != null && !split.shares().isEmpty()) {
      String scale = look.results().magnitudeScale().label();
      String means =
          words.get(
              "means",
              scale,
              Digits.three(split.meanMag()),
              Digits.three(split.meanDistanceKm()),
              Digits.three(split.meanEpsilon()));
      figures.add(
          new Figure(
              "disaggregation_" + name,
              words.get("byMagnitude"),
              magnitudes(split, scale).noting(level).noting(means)));
      List<BarChart.Share> epsilons = epsilons(split);
      if (!epsilons.isEmpty()) {
        figures.add(
            new Figure(
                "epsilon_" + name,
                words.get("byEpsilon"),
                BarChart.shares(epsilons).noting(level)));
      }
    }
    return figures;
  }

  private Drawing sources(List<QuantityResult.Share> shares) {
    List<BarChart.Share> rows =
        shares.stream()
            .limit(MOST_SHARES)
            .filter(share -> share.share() >= LEAST_SHARE)
            .map(share -> new BarChart.Share(look.name(share.source()), share.share()))
            .collect(Collectors.toCollection(ArrayList::new));
    double rest = 1 - rows.stream().mapToDouble(BarChart.Share::share).sum();
    if (rest >= LEAST_SHARE) {
      rows.add(new BarChart.Share(words.get("otherSources"), rest));
    }
    return BarChart.shares(rows);
  }

  /** The table spans the bins that have a share to show, with any empty ones between them. */
  private Drawing magnitudes(Disaggregation split, String scale) {
    Map<Disaggregation.Bin, Double> sums = new HashMap<>();
    split
        .shares()
        .forEach(
            (bin, share) ->
                sums.merge(
                    new Disaggregation.Bin(0, bin.mag(), bin.distance(), 0), share, Double::sum));
    sums.values().removeIf(share -> share < LEAST_SHARE);
    IntSummaryStatistics mags =
        sums.keySet().stream().mapToInt(Disaggregation.Bin::mag).summaryStatistics();
    int columns =
        1 + sums.keySet().stream().mapToInt(Disaggregation.Bin::distance).max().orElseThrow();
    double[][] shares = new double[mags.getMax() - mags.getMin() + 1][columns];
    sums.forEach((bin, share) -> shares[bin.mag() - mags.getMin()][bin.distance()] = share);
    List<String> distances = new ArrayList<>(List.of("0"));
    for (int i = 0; i < columns; i++) {
      distances.add(Numbers.format(new Disaggregation.Bin(0, 0, i, 0).distanceToKm()));
    }
    List<String> edges =
        IntStream.rangeClosed(mags.getMin(), mags.getMax() + 1)
            .mapToObj(i -> Double.toString(i * Disaggregation.MAG_STEP))
            .toList();
    return HeatChart.draw(
        new HeatChart.Bins(words.get("distanceAxis"), distances),
        new HeatChart.Bins(scale, edges),
        shares);
  }

  private static List<BarChart.Share> epsilons(Disaggregation split) {
    Map<Integer, Double> sums = new TreeMap<>();
    split.shares().forEach((bin, share) -> sums.merge(bin.epsilon(), share, Double::sum));
    List<BarChart.Share> rows = new ArrayList<>();
    sums.forEach(
        (epsilon, share) -> {
          Disaggregation.Bin bin = new Disaggregation.Bin(0, 0, 0, epsilon);
          String from = Numbers.format(bin.epsilonFrom());
          String to = Numbers.format(bin.epsilonTo());
          if (bin.hasEpsilon()) {
            String name =
                from.isEmpty() ? "ε < " + to : to.isEmpty() ? "ε ≥ " + from : from + " ≤ ε < " + to;
            rows.add(new BarChart.Share(name.replace('-', '−'), share));
          }
        });
    return rows;
  }

  /** One figure of the largest swings, or none if the site has none that can be drawn. */
  public List<Figure> swings(List<SiteResult.Swing> swings, double meanValue) {
    HazardPlan plan = look.study().hazard();
    List<BarChart.Span> rows =
        swings.stream()
            .filter(swing -> Double.isFinite(swing.swing()))
            .limit(MOST_SWINGS)
            .map(this::span)
            .toList();
    if (plan == null || rows.isEmpty() || !Double.isFinite(meanValue)) {
      return List.of();
    }
    String unit = plan.rankScale().unit();
    Drawing drawing = BarChart.spans(Words.headed(plan.rankBy().label(), unit), meanValue, rows);
    drawing.noting(
        words.get("swingNote", words.target(plan.rankAt()), Words.withUnit(meanValue, unit)));
    if (rows.size() < swings.size()) {
      drawing.noting(
          words.get(
              "firstOf",
              Integer.toString(rows.size()),
              Integer.toString(swings.size()),
              "swings.csv"));
    }
    return List.of(new Figure("swings", words.get("swings"), drawing));
  }

  private BarChart.Span span(SiteResult.Swing swing) {
    double[] values = swing.valueByBranch();
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(i -> !Double.isNaN(values[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList();
    int low = order.get(0);
    int high = order.get(order.size() - 1);
    Source source = swing.source();
    List<String> branches = swing.set().branches();
    return new BarChart.Span(
        swing.set().name() + (source == null ? "" : ": " + look.name(source)),
        values[low],
        branches.get(low),
        values[high],
        branches.get(high));
  }
}
