package org.hazmap.output.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;
import org.hazmap.output.chart.Tripartite;
import org.hazmap.output.style.Words;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Target;

/** A site's uniform hazard spectra under the design spectra, on plain and on tripartite axes. */
public final class SpectrumFigures {
  private static final List<String> DESIGN_COLOURS = List.of("#111", "#777", "#7a4a1e");

  private final Words words;
  private final List<Spectrum> spectra = new ArrayList<>();

  /** The accelerations of one component, by rising period. */
  private record Spectrum(String component, List<QuantityResult> results) {
    Quantity first() {
      return results.get(0).quantity();
    }
  }

  /** A component has a spectrum if it has two periods, of which that of PGA may be one. */
  public SpectrumFigures(Words words, List<QuantityResult> results) {
    this.words = words;
    for (boolean vertical : new boolean[] {false, true}) {
      List<QuantityResult> some =
          results.stream()
              .filter(result -> result.quantity().periodS() >= 0)
              .filter(
                  result ->
                      Objects.requireNonNull(result.quantity().measure()).vertical() == vertical)
              .sorted(Comparator.comparingDouble(result -> result.quantity().periodS()))
              .toList();
      if (some.size() > 1) {
        spectra.add(new Spectrum(vertical ? "vertical" : "horizontal", some));
      }
    }
  }

  /** Those of the curve with an index, such as the mean's. */
  public List<Figure> of(int curveIndex) {
    List<Figure> figures = new ArrayList<>();
    for (Spectrum spectrum : spectra) {
      List<Series> series = hazard(spectrum, curveIndex);
      series.addAll(design(spectrum, QuantityResult.DesignRate::level));
      QuantityResult.Curve curve = spectrum.results().get(0).curves().get(curveIndex);
      String name =
          "uhs_"
              + spectrum.component()
              + "_"
              + (curve.group().equals(QuantityResult.ALL) ? curve.statistic() : curve.group());
      String caption = words.get("spectrumOf", words.get(spectrum.component()), words.curve(curve));
      DoubleSummaryStatistics levels = Series.ordinates(series);
      if (levels.getCount() > 0) {
        Axis y =
            Axis.log(
                words.get("acceleration", Words.unit(spectrum.first().unit())),
                levels.getMin(),
                levels.getMax());
        figures.add(new Figure(name, caption, new LineChart(withPeak(spectrum), y).draw(series)));
      }
      List<Series> velocities =
          series.stream().map(one -> velocities(one, spectrum.first().perUnit())).toList();
      if (velocities.stream().anyMatch(one -> one.points().size() > 1)) {
        figures.add(
            new Figure(
                name + "_tripartite",
                words.get("tripartite", caption),
                Tripartite.draw(periods(spectrum), words.get("velocity"), velocities)));
      }
    }
    return figures;
  }

  /** The mean rates of exceeding the design spectra. */
  public List<Figure> designRates() {
    List<Figure> figures = new ArrayList<>();
    for (Spectrum spectrum : spectra) {
      List<Series> series = design(spectrum, QuantityResult.DesignRate::annualRate);
      DoubleSummaryStatistics rates = Series.ordinates(series);
      if (rates.getCount() > 0) {
        Axis y = Axis.powers(words.get("rateAxis"), rates.getMin(), rates.getMax());
        figures.add(
            new Figure(
                "design_" + spectrum.component(),
                words.get("designRates", words.get(spectrum.component())),
                new LineChart(withPeak(spectrum), y).draw(series)));
      }
    }
    return figures;
  }

  private Axis periods(Spectrum spectrum) {
    DoubleSummaryStatistics periodsS =
        spectrum.results().stream()
            .mapToDouble(result -> result.quantity().periodS())
            .filter(periodS -> periodS > 0)
            .summaryStatistics();
    double margin = periodsS.getCount() == 1 ? 2 : 1;
    return Axis.log(words.get("period"), periodsS.getMin() / margin, periodsS.getMax() * margin);
  }

  private Axis withPeak(Spectrum spectrum) {
    return spectrum.first().periodS() == 0 ? periods(spectrum).withZero("PGA") : periods(spectrum);
  }

  private static Series velocities(Series accelerations, double perUnit) {
    return Series.positive(
        accelerations.name(),
        accelerations.stroke(),
        accelerations.points().stream()
            .map(at -> new Point(at.x(), at.y() * perUnit * at.x() / (2 * Math.PI)))
            .toList());
  }

  private List<Series> hazard(Spectrum spectrum, int curveIndex) {
    List<Series> series = new ArrayList<>();
    for (Target target : spectrum.first().targets()) {
      int index = series.size();
      List<Point> points =
          spectrum.results().stream()
              .map(
                  result ->
                      new Point(
                          result.quantity().periodS(),
                          result.curves().get(curveIndex).targetLevels()[index]))
              .toList();
      series.add(
          Series.positive(words.target(target), new Stroke(Stroke.colour(index), 2, ""), points));
    }
    return series;
  }

  private static List<Series> design(
      Spectrum spectrum, ToDoubleFunction<QuantityResult.DesignRate> ordinate) {
    Map<String, List<Point>> byName = new LinkedHashMap<>();
    for (QuantityResult result : spectrum.results()) {
      for (QuantityResult.DesignRate rate : result.designRates()) {
        if (rate.group().equals(QuantityResult.ALL)
            && rate.statistic().equals(QuantityResult.MEAN)) {
          byName
              .computeIfAbsent(rate.spectrum(), name -> new ArrayList<>())
              .add(new Point(result.quantity().periodS(), ordinate.applyAsDouble(rate)));
        }
      }
    }
    List<Series> series = new ArrayList<>();
    byName.forEach(
        (name, points) -> {
          String colour = DESIGN_COLOURS.get(series.size() / 4 % DESIGN_COLOURS.size());
          series.add(
              Series.positive(
                  name, new Stroke(colour, 1.6, Stroke.dash(series.size() + 1)), points));
        });
    return series;
  }
}
