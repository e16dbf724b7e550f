package org.hazmap.output.records;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.output.style.SvgChart;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.Recording;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Numbers;

/** The charts of ratios by period, by magnitude and by distance. All share one axis of ratio. */
final class RatioCharts {
  private static final int WIDTH = 520;
  private static final int HEIGHT = 390;
  private static final int LEFT = 70;
  private static final int RIGHT = 505;
  private static final int TOP = 32;
  private static final int BOTTOM = 338;
  private static final String RECORD = "stroke='#b3b3b3' stroke-width='0.8'";
  private static final String MEAN = "stroke='" + SvgChart.ACCENT + "' stroke-width='2.5'";
  private static final String SCATTER =
      "stroke='" + SvgChart.ACCENT + "' stroke-width='1.4' stroke-dasharray='6 4'";
  private static final String UNITY = "stroke='#222'";

  private final SiteCorrection correction;
  private final SvgChart.Axis ratios;

  RatioCharts(SiteCorrection correction) {
    this.correction = correction;
    DoubleSummaryStatistics all =
        correction.records().stream()
            .flatMap(each -> each.byMeasure().values().stream())
            .mapToDouble(Residuals.Pair::ratio)
            .summaryStatistics();
    ratios =
        SvgChart.Axis.log(
            "Recorded / model",
            Math.min(0.2, all.getMin()),
            Math.max(5, all.getMax()),
            BOTTOM,
            TOP);
  }

  /** Every ratio in grey, with the mean and one sigma each way. */
  String byPeriod(RecordGroup group, List<Measure> spectrum) {
    double[] periodsS = spectrum.stream().mapToDouble(Measure::periodS).toArray();
    StringBuilder svg = SvgChart.picture(WIDTH, HEIGHT);
    SvgChart chart =
        new SvgChart(
            svg,
            SvgChart.Axis.log(
                "Period (s)", periodsS[0], periodsS[periodsS.length - 1], LEFT, RIGHT),
            ratios);
    List<RecordGroup.Estimate> estimates = spectrum.stream().map(group::estimate).toList();
    chart.clipped(
        () -> {
          group
              .members()
              .forEach(
                  each ->
                      chart.line(
                          periodsS,
                          spectrum.stream().mapToDouble(each::ratio).toArray(),
                          RECORD,
                          hint(each)));
          chart.level(1, UNITY);
          for (int sign : new int[] {-1, 1}) {
            chart.line(
                periodsS,
                estimates.stream()
                    .mapToDouble(each -> each.factor() * Math.exp(sign * each.sigmaLn()))
                    .toArray(),
                SCATTER,
                "");
          }
          chart.line(
              periodsS,
              estimates.stream().mapToDouble(RecordGroup.Estimate::factor).toArray(),
              MEAN,
              "");
        });
    SvgChart.key(svg, LEFT, 20, RECORD, "each record");
    meanKeys(svg);
    return SvgChart.end(svg);
  }

  private static void meanKeys(StringBuilder svg) {
    SvgChart.key(svg, 205, 20, MEAN, "geometric mean");
    SvgChart.key(svg, 370, 20, SCATTER, "± one sigma");
  }

  String byMagnitude(List<Measure> measures) {
    Motion motion = correction.setting().motion();
    ToDoubleFunction<Residuals> mag = each -> each.recording().mag(motion);
    DoubleSummaryStatistics all =
        correction.records().stream().mapToDouble(mag).summaryStatistics();
    return scatter(
        SvgChart.Axis.even(
            motion.scale().label(),
            Math.floor(2 * all.getMin() - 0.1) / 2,
            Math.ceil(2 * all.getMax() + 0.1) / 2,
            0.5,
            LEFT,
            RIGHT),
        mag,
        measures);
  }

  String byDistance(List<Measure> measures) {
    Motion motion = correction.setting().motion();
    ToDoubleFunction<Residuals> km =
        each -> Math.max(Equation.NEAREST_KM, each.recording().km(motion));
    DoubleSummaryStatistics all = correction.records().stream().mapToDouble(km).summaryStatistics();
    String title =
        motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL ? "Xeq (km)" : "Distance (km)";
    return scatter(
        SvgChart.Axis.log(title, all.getMin() / 1.03, all.getMax() * 1.03, LEFT, RIGHT),
        km,
        measures);
  }

  private String scatter(
      SvgChart.Axis axis, ToDoubleFunction<Residuals> along, List<Measure> measures) {
    StringBuilder svg = SvgChart.picture(WIDTH, HEIGHT);
    SvgChart chart = new SvgChart(svg, axis, ratios);
    RecordGroup.Estimate all = correction.groups().get(0).estimate(measures);
    chart.clipped(
        () -> {
          chart.level(1, UNITY);
          chart.level(all.factor(), MEAN);
          chart.level(all.factor() * Math.exp(all.sigmaLn()), SCATTER);
          chart.level(all.factor() / Math.exp(all.sigmaLn()), SCATTER);
        });
    for (Residuals each : correction.records()) {
      double ratio = each.meanRatio(measures);
      chart.dot(along.applyAsDouble(each), ratio, 4.5, dotStyle(ratio), hint(each));
    }
    meanKeys(svg);
    return SvgChart.end(svg);
  }

  static String dotStyle(double ratio) {
    return "fill='" + RatioColours.of(ratio) + "' stroke='#333' stroke-width='0.7'";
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
