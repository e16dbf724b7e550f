package org.hazmap.output.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hazmap.text.Numbers;

/** Spectra as pseudo-velocity, over lines of equal acceleration and of equal displacement. */
public final class Tripartite {
  private static final Stroke DECADE = new Stroke("#b4bcc3", 1, "");
  private static final int[] LEADS = {1, 2, 5};
  private static final double LABEL_MARGIN = 45;
  private static final double LABEL_GAP = 60;

  private final Axis x;
  private final Axis y;
  private final LineChart chart;
  private final List<Point> onCurves;
  private final List<Point> labelled = new ArrayList<>();
  private final Drawing labels = new Drawing();

  private Tripartite(Axis x, Axis y, List<Series> velocities) {
    this.x = x;
    this.y = y;
    chart = new LineChart(x, y);
    onCurves = chart.along(velocities);
  }

  /** The series are of cm/s against seconds, and have at least one point between them. */
  public static Drawing draw(Axis periods, String title, List<Series> velocities) {
    DoubleSummaryStatistics speeds = Series.ordinates(velocities);
    Tripartite paper =
        new Tripartite(
            periods, Axis.log(title, speeds.getMin() / 1.5, speeds.getMax() * 2), velocities);
    // Velocity is a T / 2π for an acceleration a, and 2π d / T for a displacement d.
    paper.family("cm/s²", 1);
    paper.family("cm", -1);
    paper.chart.drawing().raw(paper.labels.body());
    return paper.chart.draw(velocities);
  }

  private void family(String unit, int slope) {
    StringBuilder minor = new StringBuilder();
    StringBuilder decades = new StringBuilder();
    for (int step = -12; step < 18; step++) {
      double value = LEADS[Math.floorMod(step, 3)] * Math.pow(10, Math.floorDiv(step, 3));
      double atOneSecond = value * Math.pow(2 * Math.PI, -slope);
      double atBottom = Math.pow(y.low() / atOneSecond, slope);
      double atTop = Math.pow(y.high() / atOneSecond, slope);
      double fromS = Math.max(x.low(), Math.min(atBottom, atTop));
      double toS = Math.min(x.high(), Math.max(atBottom, atTop));
      if (fromS < toS) {
        Point from = chart.place(new Point(fromS, atOneSecond * Math.pow(fromS, slope)));
        Point to = chart.place(new Point(toS, atOneSecond * Math.pow(toS, slope)));
        (step % 3 == 0 ? decades : minor).append("M" + Drawing.pair(from) + "L" + Drawing.pair(to));
        if (step % 3 == 0) {
          label(from, to, Numbers.format(value) + " " + unit);
        }
      }
    }
    chart.drawing().path(minor, LineChart.MINOR);
    chart.drawing().path(decades, DECADE);
  }

  /**
   * At the place on a line, clear of its ends and of other labels, that is farthest from the
   * curves.
   */
  private void label(Point from, Point to, String text) {
    double length = from.distance(to);
    Point best = null;
    double most = -1;
    for (double along = LABEL_MARGIN; along <= length - LABEL_MARGIN; along += 10) {
      Point spot = from.towards(to, along / length);
      double clearance = clearance(spot, onCurves);
      if (clearance > most
          && spot.y() > LineChart.TOP + 2 * Drawing.LINE
          && clearance(spot, labelled) > LABEL_GAP) {
        best = spot;
        most = clearance;
      }
    }
    if (best != null) {
      labelled.add(best);
      double angleDeg = Math.toDegrees(Math.atan2(to.y() - from.y(), to.x() - from.x()));
      labels.raw(
          "<g transform=\"translate("
              + Drawing.pair(best)
              + ") rotate("
              + Drawing.number(angleDeg)
              + ")\">");
      labels.smallText(new Point(0, -3), Drawing.Anchor.MIDDLE, text);
      labels.raw("</g>\n");
    }
  }

  private static double clearance(Point spot, List<Point> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Point other : others) {
      least = Math.min(least, spot.distance(other));
    }
    return least;
  }
}
