package org.hazmap.compare.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.compare.Change;
import org.hazmap.compare.SitePair;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.io.FileNames;
import org.hazmap.motion.Measure;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;
import org.hazmap.output.figure.CurveFigures;
import org.hazmap.output.style.Words;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Target;

/** A site's curves and spectra, with B's drawn over A's. */
final class ComparisonFigures {
  private static final int MOST_SITES = 30;
  private static final int MOST_NAME_CHARACTERS = 28;
  private static final String A_COLOUR = Stroke.colour(0);
  private static final String B_COLOUR = Stroke.colour(3);
  private static final List<String> RATIO_COLOURS =
      List.of("#111", Stroke.colour(2), Stroke.colour(4), Stroke.colour(6), Stroke.colour(7));

  private final ComparisonLook look;
  private final Words words;
  private final SitePair site;
  private final List<SitePair.LevelPair> means;

  ComparisonFigures(ComparisonLook look, SitePair site) {
    this.look = look;
    this.site = site;
    words = look.words();
    means = site.levels().stream().filter(SitePair.LevelPair::isMean).toList();
  }

  static void write(ComparisonLook look, Path folder) throws IOException {
    FileNames sites = new FileNames();
    FileNames names = new FileNames();
    for (SitePair site : look.comparison().sites().stream().limit(MOST_SITES).toList()) {
      String name = site.name();
      int length = Math.min(MOST_NAME_CHARACTERS, name.codePointCount(0, name.length()));
      String stem = sites.unique(name.substring(0, name.offsetByCodePoints(0, length)));
      ComparisonFigures figures = new ComparisonFigures(look, site);
      for (Figure figure :
          Stream.concat(figures.curves().stream(), figures.spectra().stream()).toList()) {
        figure.drawing().noting(look.title());
        figure.write(folder, names.unique(stem + "_" + figure.name()), name);
      }
    }
  }

  /** One for each measure that anything exceeds, that of the ranks first. */
  List<Figure> curves() {
    Map<String, List<SitePair.CurvePair>> byMeasure = new LinkedHashMap<>();
    look.comparison().ranks().ifPresent(ranks -> byMeasure.put(ranks.measure(), new ArrayList<>()));
    for (SitePair.CurvePair curve : site.curves()) {
      if (!curve.a().measure().startsWith(SavedCurve.DISPLACEMENT + "_")) {
        byMeasure.computeIfAbsent(curve.a().measure(), any -> new ArrayList<>()).add(curve);
      }
    }
    return byMeasure.values().stream()
        .filter(curves -> !curves.isEmpty())
        .flatMap(curves -> chart(curves).stream())
        .toList();
  }

  /** The mean, which comes first, with the lowest and the highest fractile. */
  private Optional<Figure> chart(List<SitePair.CurvePair> curves) {
    SitePair.CurvePair mean = curves.get(0);
    List<SitePair.CurvePair> fractiles =
        curves.stream()
            .skip(1)
            .sorted(
                Comparator.comparingDouble(
                    curve -> Double.parseDouble(curve.a().statistic().substring(1))))
            .toList();
    List<Series> series = new ArrayList<>();
    series.add(series("A", mean.a(), new Stroke(A_COLOUR, 3.2, "")));
    series.add(series("B", mean.b(), new Stroke(B_COLOUR, 2.2, "8 4")));
    for (int i :
        IntStream.of(0, fractiles.size() - 1)
            .distinct()
            .filter(i -> i >= 0 && i < fractiles.size())
            .toArray()) {
      String dash = Stroke.dash(i == 0 ? 2 : 3);
      series.add(series("A", fractiles.get(i).a(), new Stroke(A_COLOUR, 1, dash)));
      series.add(series("B", fractiles.get(i).b(), new Stroke(B_COLOUR, 1, dash)));
    }
    DoubleSummaryStatistics rates = Series.ordinates(series);
    if (rates.getCount() == 0) {
      return Optional.empty();
    }
    String label = mean.a().measure();
    Quantity quantity =
        new Quantity(
            label,
            Measure.parse(label.equals("BV") ? "PGV" : label).orElse(null),
            mean.a().unit(),
            1,
            DoubleStream.concat(Arrays.stream(mean.a().levels()), Arrays.stream(mean.b().levels()))
                .boxed()
                .toList(),
            List.of(),
            means.stream()
                .filter(level -> level.measure().equals(label))
                .map(level -> new Target(level.annualRate(), Double.NaN))
                .toList());
    String caption = words.get("curvesOf", look.measure(label));
    String cell = mean.a().cellM();
    return Optional.of(
        new Figure(
            "curves_" + label.replaceAll("[()]", ""),
            cell.isEmpty() ? caption : caption + words.get("comma") + words.get("cell", cell),
            CurveFigures.axes(words, quantity, rates.getMin(), rates.getMax()).draw(series)));
  }

  private Series series(String side, SavedCurve curve, Stroke stroke) {
    String statistic = curve.statistic();
    return Series.positive(
        side
            + words.get("comma")
            + (statistic.equals(QuantityResult.MEAN)
                ? words.get("mean")
                : words.get("fractile", statistic.substring(1))),
        stroke,
        IntStream.range(0, curve.levels().length)
            .mapToObj(i -> new Point(curve.levels()[i], curve.annualRates()[i]))
            .toList());
  }

  /** The mean spectra of each component that has two periods, and their ratios. */
  List<Figure> spectra() {
    List<Figure> figures = new ArrayList<>();
    for (boolean vertical : new boolean[] {false, true}) {
      Map<Double, NavigableMap<Double, SitePair.LevelPair>> byRate = new LinkedHashMap<>();
      for (SitePair.LevelPair level : means) {
        Measure.parse(level.measure())
            .filter(measure -> measure.isAcceleration() && measure.vertical() == vertical)
            .ifPresent(
                measure ->
                    byRate
                        .computeIfAbsent(level.annualRate(), any -> new TreeMap<>())
                        .put(measure.periodS(), level));
      }
      byRate.values().removeIf(byPeriod -> byPeriod.size() < 2);
      if (!byRate.isEmpty()) {
        addSpectra(vertical ? "vertical" : "horizontal", List.copyOf(byRate.values()), figures);
      }
    }
    return figures;
  }

  private void addSpectra(
      String component,
      List<NavigableMap<Double, SitePair.LevelPair>> spectra,
      List<Figure> figures) {
    List<Series> levels = new ArrayList<>();
    List<Series> ratios = new ArrayList<>();
    for (NavigableMap<Double, SitePair.LevelPair> spectrum : spectra) {
      String dash = Stroke.dash(ratios.size());
      String when =
          words.returnPeriod(new Target(spectrum.firstEntry().getValue().annualRate(), Double.NaN));
      String comma = words.get("comma");
      levels.add(line("A" + comma + when, new Stroke(A_COLOUR, 3.6, dash), spectrum, Change::a));
      levels.add(line("B" + comma + when, new Stroke(B_COLOUR, 1.6, dash), spectrum, Change::b));
      ratios.add(
          line(
              when,
              new Stroke(RATIO_COLOURS.get(ratios.size() % RATIO_COLOURS.size()), 2, dash),
              spectrum,
              Change::ratio));
    }
    NavigableMap<Double, SitePair.LevelPair> first = spectra.get(0);
    double shortestS = Objects.requireNonNull(first.higherKey(0.0));
    double margin = shortestS == first.lastKey() ? 2 : 1;
    Axis periods = Axis.log(words.get("period"), shortestS / margin, first.lastKey() * margin);
    Axis x = first.containsKey(0.0) ? periods.withZero("PGA") : periods;
    String caption = words.get("meanSpectra." + component);
    DoubleSummaryStatistics range = Series.ordinates(levels);
    if (range.getCount() > 0) {
      String title = words.get("acceleration", Words.unit(first.firstEntry().getValue().unit()));
      Axis y = Axis.log(title, range.getMin(), range.getMax());
      figures.add(new Figure("uhs_" + component, caption, new LineChart(x, y).draw(levels)));
    }
    range = Series.ordinates(ratios);
    if (range.getCount() > 0) {
      // Wide enough that the runs' own error is not drawn as a change.
      Axis y =
          Axis.even(
              words.get("ratioLegend"),
              Math.min(0.9, range.getMin()),
              Math.max(1.1, range.getMax()));
      figures.add(
          new Figure(
              "uhs_" + component + "_ratio",
              words.get("ratioOf", caption),
              new LineChart(x, y).rule(1, "").draw(ratios)));
    }
  }

  private static Series line(
      String name,
      Stroke stroke,
      Map<Double, SitePair.LevelPair> spectrum,
      ToDoubleFunction<Change> reading) {
    return Series.positive(
        name,
        stroke,
        spectrum.entrySet().stream()
            .map(at -> new Point(at.getKey(), reading.applyAsDouble(at.getValue().change())))
            .toList());
  }
}
