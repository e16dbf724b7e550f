package org.hazmap.output.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A named line, whose points rise in x. One with no points is left out of its chart. */
public record Series(String name, Stroke stroke, List<Point> points) {
  /** Only the points that a logarithmic axis of y can show. */
  public static Series positive(String name, Stroke stroke, List<Point> points) {
    return new Series(
        name,
        stroke,
        points.stream().filter(point -> point.y() > 0 && Double.isFinite(point.y())).toList());
  }

  /** The range of y over some series. */
  public static DoubleSummaryStatistics ordinates(List<Series> all) {
    return all.stream()
        .flatMap(series -> series.points.stream())
        .mapToDouble(Point::y)
        .summaryStatistics();
  }
}
