package org.hazmap.output.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.motion.Measure;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Words;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;

/** Hazard curves, of shaking and of displacement. */
public final class CurveFigures {
  private static final double RATE_SPAN = 1e6;
  private static final int GREY = 0x999999;

  private final Look look;
  private final Words words;

  private record Lines(String name, String caption, List<Series> series) {}

  public CurveFigures(Look look) {
    this.look = look;
    words = look.words();
  }

  /** The mean with its fractiles, and with its groups. None if nothing reaches the lowest level. */
  public List<Figure> shaking(QuantityResult result) {
    String label = result.quantity().label();
    List<Series> fractiles = fractiles(result);
    List<Series> groups = groups(result);
    boolean grouped = groups.size() > 2;
    List<Lines> charts = new ArrayList<>();
    if (fractiles.size() > 1 || !grouped) {
      String caption = words.get(fractiles.size() > 1 ? "meanAndFractiles" : "meanOf", label);
      charts.add(new Lines("curves_" + SiteFigures.stem(result.quantity()), caption, fractiles));
    }
    if (grouped) {
      charts.add(
          new Lines(
              "curves_" + SiteFigures.stem(result.quantity()) + "_groups",
              words.get("byGroup", label),
              groups));
    }
    return figures(result.quantity(), charts);
  }

  /** Of principal, distributed and total displacement, in that order. */
  public List<Figure> displacement(List<QuantityResult> results) {
    QuantityResult total = results.get(results.size() - 1);
    String cell = words.get("cell", look.results().displacementCell());
    List<Series> kinds = new ArrayList<>();
    for (int i = results.size() - 1; i >= 0; i--) {
      QuantityResult result = results.get(i);
      Stroke stroke =
          kinds.isEmpty() ? Stroke.BOLD : new Stroke(Stroke.colour(i), 2, Stroke.dash(i + 1));
      kinds.add(series(words.get(result.quantity().label()), stroke, result, result.mean()));
    }
    List<Lines> charts =
        new ArrayList<>(
            List.of(new Lines("curves_displacement", words.get("byFaulting", cell), kinds)));
    List<Series> fractiles = fractiles(total);
    if (fractiles.size() > 1) {
      charts.add(
          new Lines("curves_displacement_fractiles", words.get("totalFractiles", cell), fractiles));
    }
    return figures(total.quantity(), charts);
  }

  /** The charts share their axes. */
  private List<Figure> figures(Quantity quantity, List<Lines> charts) {
    DoubleSummaryStatistics rates =
        Series.ordinates(charts.stream().flatMap(chart -> chart.series().stream()).toList());
    return rates.getCount() == 0
        ? List.of()
        : charts.stream()
            .map(
                lines ->
                    new Figure(
                        lines.name(),
                        lines.caption(),
                        axes(words, quantity, rates.getMin(), rates.getMax()).draw(lines.series())))
            .toList();
  }

  /**
   * For a range of positive rates. The axis goes down past the rarest rate asked for, if they do.
   */
  public static LineChart axes(Words words, Quantity quantity, double leastRate, double mostRate) {
    double floor =
        quantity.targets().stream()
            .mapToDouble(target -> target.annualRate() / 10)
            .reduce(mostRate / RATE_SPAN, Math::min);
    String title =
        quantity.isDisplacement()
            ? words.get("displacementAxis")
            : Words.headed(quantity.label(), quantity.unit());
    double least = Collections.min(quantity.levels());
    double most = Collections.max(quantity.levels());
    LineChart chart =
        new LineChart(
            Measure.IJMA.equals(quantity.measure())
                ? Axis.even(title, least, most)
                : Axis.log(title, least, most),
            Axis.powers(words.get("rateAxis"), Math.max(floor, leastRate), mostRate));
    quantity
        .targets()
        .forEach(target -> chart.rule(target.annualRate(), words.returnPeriod(target)));
    return chart;
  }

  private static Series series(
      String name, Stroke stroke, QuantityResult result, QuantityResult.Curve curve) {
    List<Double> levels = result.quantity().levels();
    return Series.positive(
        name,
        stroke,
        IntStream.range(0, levels.size())
            .mapToObj(i -> new Point(levels.get(i), curve.annualRates()[i]))
            .toList());
  }

  private List<Series> fractiles(QuantityResult result) {
    return result.curves().stream()
        .filter(curve -> curve.group().equals(QuantityResult.ALL))
        .map(curve -> series(words.curve(curve), stroke(curve.statistic()), result, curve))
        .toList();
  }

  /** Fractiles go from blue at the lowest, through grey at the median, to orange. */
  private static Stroke stroke(String statistic) {
    if (statistic.equals(QuantityResult.MEAN)) {
      return Stroke.BOLD;
    }
    double offset = 2 * Double.parseDouble(statistic.substring(1)) - 1;
    int rgb =
        ColourScale.mixed(GREY, offset < 0 ? 0x0058b0 : 0xc84b00, Math.pow(Math.abs(offset), 0.7));
    return new Stroke(ColourScale.hex(rgb), 1.6, Stroke.dash(offset < 0 ? 1 : offset == 0 ? 2 : 3));
  }

  private List<Series> groups(QuantityResult result) {
    List<Series> all =
        new ArrayList<>(
            List.of(series(words.get("allSources"), Stroke.BOLD, result, result.mean())));
    for (QuantityResult.Curve curve : result.curves()) {
      if (!curve.group().equals(QuantityResult.ALL)) {
        int index = all.size() - 1;
        all.add(
            series(
                curve.group(),
                new Stroke(ColourScale.hex(ColourScale.category(index)), 2, Stroke.dash(index)),
                result,
                curve));
      }
    }
    return all;
  }
}
