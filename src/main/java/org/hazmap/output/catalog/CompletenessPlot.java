package org.hazmap.output.catalog;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.catalog.CompletenessProposal;
import org.hazmap.catalog.Event;
import org.hazmap.output.style.SvgChart;

/** Stepp's plot, beside the events by year and magnitude with the proposed periods. */
final class CompletenessPlot {
  private static final int TOP = 80;
  private static final int BOTTOM = 430;
  private static final int MOST_COLUMNS = 130;
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999933", "#882255");

  private final CompletenessProposal proposal;
  private final StringBuilder svg = SvgChart.picture(1180, 490);

  private CompletenessPlot(CompletenessProposal proposal) {
    this.proposal = proposal;
  }

  static String svg(CompletenessProposal proposal, List<Event> events) {
    CompletenessPlot plot = new CompletenessPlot(proposal);
    SvgChart.heading(plot.svg, "Proposed periods of completeness");
    plot.history(events);
    plot.stepp();
    return SvgChart.end(plot.svg);
  }

  /** A mark for the events of each year and tenth of magnitude, so that any catalogue fits. */
  private void history(List<Event> events) {
    DoubleSummaryStatistics mags = events.stream().mapToDouble(Event::mag).summaryStatistics();
    int firstYear = events.get(0).year();
    int endYear = events.get(events.size() - 1).year() + 1;
    SvgChart chart =
        new SvgChart(
            svg,
            SvgChart.Axis.even("Year", firstYear, endYear, 1, 80, 540),
            SvgChart.Axis.even(
                "Magnitude", mags.getMin() - 0.3, mags.getMax() + 0.2, 0.5, BOTTOM, TOP));
    SvgChart.text(svg, 80, TOP - 12, "start", "Kept events; darker is more");
    int years = 1 + (endYear - firstYear - 1) / MOST_COLUMNS;
    Map<List<Long>, Long> cells =
        events.stream()
            .collect(
                Collectors.groupingBy(
                    event ->
                        List.of(
                            (long) (event.year() - firstYear) / years,
                            Math.round(10 * event.mag())),
                    LinkedHashMap::new,
                    Collectors.counting()));
    double most = Collections.max(cells.values());
    double height = chart.y().pixel(0) - chart.y().pixel(0.1);
    chart.clipped(
        () ->
            cells.forEach(
                (cell, count) ->
                    SvgChart.add(
                        svg,
                        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'"
                            + " opacity='%.2f'/>",
                        chart.x().pixel((double) firstYear + cell.get(0) * years),
                        chart.y().pixel(cell.get(1) / 10.0 + 0.05),
                        chart.x().pixel(years) - chart.x().pixel(0),
                        height,
                        SvgChart.INK,
                        0.18 + 0.82 * Math.log((double) count) / Math.log(most + 1))));
    String style = "stroke='" + SvgChart.ACCENT + "' stroke-width='2.5'";
    chart.line(
        proposal.periods().stream()
            .flatMapToDouble(period -> DoubleStream.of(period.fromYear(), period.toYear() + 1))
            .toArray(),
        proposal.periods().stream()
            .flatMapToDouble(period -> DoubleStream.of(period.mag() - 0.05, period.mag() - 0.05))
            .toArray(),
        style,
        "");
    SvgChart.key(svg, 400, TOP - 12, style, "complete above");
  }

  private void stepp() {
    int span = proposal.lastYear() - proposal.firstYear() + 1;
    double[] years = IntStream.rangeClosed(1, span).asDoubleStream().toArray();
    List<double[]> curves =
        proposal.classes().stream()
            .map(each -> IntStream.rangeClosed(1, span).mapToDouble(each::deviation).toArray())
            .toList();
    DoubleSummaryStatistics all =
        DoubleStream.concat(DoubleStream.of(1), curves.stream().flatMapToDouble(Arrays::stream))
            .filter(value -> value > 0)
            .summaryStatistics();
    SvgChart chart =
        new SvgChart(
            svg,
            SvgChart.Axis.log("The last T years, to " + proposal.lastYear(), 1, span, 630, 990),
            SvgChart.Axis.log(
                "Standard deviation of the mean annual rate",
                all.getMin(),
                all.getMax(),
                BOTTOM,
                TOP));
    SvgChart.text(
        svg, 630, TOP - 12, "start", "Stepp (1972): a complete class follows its dashed 1/√T");
    for (int i = 0; i < curves.size(); i++) {
      CompletenessProposal.SizeClass size = proposal.classes().get(i);
      String colour = COLOURS.get(i % COLOURS.size());
      String style = "stroke='" + colour + "' stroke-width='1.8'";
      chart.line(years, curves.get(i), style, "");
      size.completeFrom()
          .ifPresent(
              year -> {
                int complete = proposal.lastYear() - year + 1;
                double deviation = size.deviation(complete);
                chart.clipped(
                    () ->
                        chart.line(
                            new double[] {1, span},
                            new double[] {
                              deviation * Math.sqrt(complete),
                              deviation * Math.sqrt((double) complete / span)
                            },
                            "stroke='" + colour + "' stroke-dasharray='4 3'",
                            ""));
                chart.dot(complete, deviation, 4.5, "fill='" + colour + "' stroke='white'", "");
              });
      SvgChart.key(
          svg,
          1004,
          TOP + 12 + 18.0 * i,
          style,
          String.format(
              Locale.ROOT,
              "M%.1f%s %s",
              size.mag(),
              i == curves.size() - 1 ? "+" : "",
              size.completeFrom().isPresent()
                  ? "from " + size.completeFrom().getAsInt()
                  : "incomplete"));
    }
  }
}
