package org.hazmap.output.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.proposal.CompletenessProposal;
import org.hazmap.output.chart.Axis;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.chart.LineChart;
import org.hazmap.output.chart.Point;
import org.hazmap.output.chart.Series;
import org.hazmap.output.chart.Stroke;

/** The plots to judge a proposal of completeness by. */
final class CompletenessPlot {
  private static final int MOST_COLUMNS = 130;
  private static final List<String> SHADES =
      List.of("#c9dcec", "#9dc0de", "#6ba0cb", "#3b7cb1", "#17558a");

  private CompletenessPlot() {}

  /** The events by year and tenth of magnitude, in cells, so that any catalogue fits. */
  static Figure history(CompletenessProposal proposal, List<Event> events) {
    DoubleSummaryStatistics mags = events.stream().mapToDouble(Event::mag).summaryStatistics();
    int firstYear = events.get(0).year();
    int endYear = events.get(events.size() - 1).year() + 1;
    LineChart chart =
        new LineChart(
            Axis.even("Year", firstYear, Math.max(endYear, firstYear + 5)),
            Axis.even("Magnitude", mags.getMin() - 0.15, mags.getMax() + 0.1));
    int years = 1 + (endYear - firstYear - 1) / MOST_COLUMNS;
    Map<Point, Long> cells =
        events.stream()
            .collect(
                Collectors.groupingBy(
                    event ->
                        new Point(
                            event.year() - (event.year() - firstYear) % years,
                            Math.round(10 * event.mag()) / 10.0),
                    LinkedHashMap::new,
                    Collectors.counting()));
    double most = Collections.max(cells.values());
    cells.forEach(
        (at, count) ->
            chart.cell(
                new Point(at.x(), at.y() + 0.05),
                new Point(Math.min(endYear, at.x() + years), at.y() - 0.05),
                SHADES.get((int) (SHADES.size() * Math.log((double) count) / Math.log(most + 1)))));
    List<Point> steps =
        proposal.periods().stream()
            .flatMap(
                period ->
                    Stream.of(
                        new Point(period.fromYear(), period.mag() - 0.05),
                        new Point(period.toYear() + 1, period.mag() - 0.05)))
            .toList();
    return new Figure(
        "completeness",
        "Kept events by year and magnitude; darker is more",
        chart.draw(
            List.of(
                new Series(
                    "proposed: complete above this line", new Stroke("#d55e00", 2.6, ""), steps))));
  }

  static Figure stepp(CompletenessProposal proposal) {
    int span = proposal.lastYear() - proposal.firstYear() + 1;
    List<Series> curves = new ArrayList<>();
    for (CompletenessProposal.SizeClass size : proposal.classes()) {
      String name =
          String.format(
              Locale.ROOT,
              "M%.1f%s %s",
              size.mag(),
              curves.size() == proposal.classes().size() - 1 ? "+" : "",
              size.completeFrom().isPresent()
                  ? "from " + size.completeFrom().getAsInt()
                  : "incomplete");
      curves.add(
          Series.positive(
              name,
              new Stroke(Stroke.colour(curves.size()), 1.8, ""),
              IntStream.rangeClosed(1, span)
                  .mapToObj(years -> new Point(years, size.deviation(years)))
                  .toList()));
    }
    DoubleSummaryStatistics all = Series.ordinates(curves);
    all.accept(1);
    LineChart chart =
        new LineChart(
            Axis.log("The last T years, to " + proposal.lastYear(), 1, span),
            Axis.log("Standard deviation of the mean annual rate", all.getMin(), all.getMax()));
    for (int i = 0; i < curves.size(); i++) {
      CompletenessProposal.SizeClass size = proposal.classes().get(i);
      int years = proposal.lastYear() + 1 - size.completeFrom().orElse(proposal.lastYear() + 1);
      double deviation = size.deviation(years);
      if (deviation > 0) {
        chart.under(
            new Series(
                "1/√T",
                new Stroke(Stroke.colour(i), 1, "4 3"),
                List.of(
                    new Point(1, deviation * Math.sqrt(years)),
                    new Point(span, deviation * Math.sqrt((double) years / span)))));
        chart.mark(new Point(years, deviation), 4.5, Stroke.colour(i), curves.get(i).name());
      }
    }
    return new Figure(
        "stepp",
        "Stepp's plot, by classes half a magnitude wide",
        chart
            .draw(curves)
            .noting(
                "A complete class follows its dashed line of 1/√T. The dot is its proposed"
                    + " start."));
  }
}
