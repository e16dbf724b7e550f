package org.hazmap.output.records;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Drawing;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.Recording;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Numbers;

/** The charts of ratios by period, by magnitude and by distance. All share one axis of ratio. */
final class RatioCharts {
  private static final Stroke RECORD = new Stroke("#b3b3b3", 0.8, "");
  private static final Stroke MEAN = new Stroke("#c2410c", 2.6, "");
  private static final Stroke SCATTER = new Stroke("#c2410c", 1.4, "6 4");
  private static final Stroke UNITY = new Stroke("#222", 1, "");

  private final SiteCorrection correction;
  private final Motion motion;
  private final Axis ratios;

  RatioCharts(SiteCorrection correction) {
    this.correction = correction;
    motion = correction.setting().motion();
    DoubleSummaryStatistics all =
        correction.records().stream()
            .flatMap(each -> each.byMeasure().values().stream())
            .mapToDouble(Residuals.Pair::ratio)
            .summaryStatistics();
    ratios = Axis.log("Recorded / model", Math.min(0.2, all.getMin()), Math.max(5, all.getMax()));
  }

  /** Every ratio in grey, with the mean and one sigma each way. */
  Drawing byPeriod(RecordGroup group, List<Measure> spectrum) {
    Axis periods =
        Axis.log(
            "Period (s)", spectrum.get(0).periodS(), spectrum.get(spectrum.size() - 1).periodS());
    LineChart chart = new LineChart(periods, ratios);
    for (Residuals each : group.members()) {
      chart.under(
          Series.positive(
              hint(each),
              RECORD,
              spectrum.stream().map(at -> new Point(at.periodS(), each.ratio(at))).toList()));
    }
    Map<Double, RecordGroup.Estimate> estimates = new TreeMap<>();
    spectrum.forEach(measure -> estimates.put(measure.periodS(), group.estimate(measure)));
    return finished(chart, periods, estimates);
  }

  private static Drawing finished(
      LineChart chart, Axis x, Map<Double, RecordGroup.Estimate> estimates) {
    chart.under(
        new Series("the model", UNITY, List.of(new Point(x.low(), 1), new Point(x.high(), 1))));
    chart.under(line("− one sigma", -1, estimates));
    return chart.draw(
        List.of(line("geometric mean", 0, estimates), line("± one sigma", 1, estimates)));
  }

  private static Series line(String name, int sigmas, Map<Double, RecordGroup.Estimate> estimates) {
    List<Point> points = new ArrayList<>();
    estimates.forEach(
        (x, each) ->
            points.add(
                new Point(x, each.factor() * Math.exp(sigmas == 0 ? 0 : sigmas * each.sigmaLn()))));
    return Series.positive(name, sigmas == 0 ? MEAN : SCATTER, points);
  }

  Drawing byMagnitude(List<Measure> measures) {
    ToDoubleFunction<Residuals> mag = each -> each.recording().mag(motion);
    DoubleSummaryStatistics all =
        correction.records().stream().mapToDouble(mag).summaryStatistics();
    return scatter(
        Axis.even(motion.scale().label(), all.getMin() - 0.1, all.getMax() + 0.1), mag, measures);
  }

  Drawing byDistance(List<Measure> measures) {
    ToDoubleFunction<Residuals> km =
        each -> Math.max(Equation.NEAREST_KM, each.recording().km(motion));
    DoubleSummaryStatistics all = correction.records().stream().mapToDouble(km).summaryStatistics();
    String title =
        motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL ? "Xeq (km)" : "Distance (km)";
    return scatter(Axis.log(title, all.getMin() / 1.03, all.getMax() * 1.03), km, measures);
  }

  private Drawing scatter(Axis x, ToDoubleFunction<Residuals> along, List<Measure> measures) {
    LineChart chart = new LineChart(x, ratios);
    for (Residuals each : correction.records()) {
      double ratio = each.meanRatio(measures);
      if (ratio > 0) {
        chart.mark(
            new Point(along.applyAsDouble(each), ratio), 4.5, RatioColours.of(ratio), hint(each));
      }
    }
    RecordGroup.Estimate all = correction.groups().get(0).estimate(measures);
    return finished(chart, x, new TreeMap<>(Map.of(x.low(), all, x.high(), all)));
  }

  static String hint(Residuals record) {
    Recording recording = record.recording();
    return recording.name()
        + ": "
        + recording.mag().scale().label()
        + " "
        + Numbers.format(recording.mag().value())
        + ", "
        + Numbers.format(recording.depthKm())
        + " km deep";
  }
}
