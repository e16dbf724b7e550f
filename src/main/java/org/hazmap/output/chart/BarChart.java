package org.hazmap.output.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.text.Digits;

/** Named bars, one below the other. */
public final class BarChart {
  private static final double MOST_NAME_WIDTH = 230;
  private static final double BAR = 13;

  /** A fraction of a whole. */
  public record Share(String name, double share) {}

  /** A range of values, with what gives each of its ends. */
  public record Span(String name, double low, String lowCause, double high, String highCause) {}

  private BarChart() {}

  /** The whole width stands for 100%. */
  public static Drawing shares(List<Share> rows) {
    Drawing drawing = new Drawing();
    double widest =
        rows.stream().mapToDouble(row -> Drawing.width(row.name(), Drawing.FONT)).max().orElse(0);
    double left = Math.min(MOST_NAME_WIDTH, widest) + 14;
    double room = Drawing.WIDTH - left - 58;
    double y = 2;
    for (Share row : rows) {
      List<String> lines = Drawing.wrapped(row.name(), Drawing.FONT, MOST_NAME_WIDTH);
      double middle = y + lines.size() * Drawing.LINE / 2.0;
      for (String line : lines) {
        y += Drawing.LINE;
        drawing.text(new Point(left - 8, y - 4), Drawing.Anchor.END, line);
      }
      drawing.box(new Point(left, middle - BAR / 2), row.share() * room, BAR, Stroke.colour(0));
      drawing.text(
          new Point(left + row.share() * room + 6, middle + 4.5),
          Drawing.Anchor.START,
          Digits.percent(row.share()));
      y += 5;
    }
    drawing.line(new Point(left, 0), new Point(left, y), LineChart.FRAME);
    return drawing.endingAt(y + 2);
  }

  /** A tornado diagram: ranges about a middle value, which is marked on each. */
  public static Drawing spans(String title, double middle, List<Span> rows) {
    Axis axis =
        Axis.even(
            title,
            rows.stream().mapToDouble(Span::low).reduce(middle, Math::min),
            rows.stream().mapToDouble(Span::high).reduce(middle, Math::max));
    DoubleUnaryOperator toX = value -> 24 + axis.part(value) * (Drawing.WIDTH - 48);
    Drawing drawing = new Drawing();
    double y = 0;
    for (Span row : rows) {
      for (String line : Drawing.wrapped(row.name(), Drawing.FONT, Drawing.WIDTH - 28)) {
        y += Drawing.LINE;
        drawing.text(new Point(24, y - 3), Drawing.Anchor.START, line);
      }
      double from = toX.applyAsDouble(row.low());
      double mark = toX.applyAsDouble(middle);
      drawing.box(new Point(24, y + 1), Drawing.WIDTH - 48, BAR, LineChart.MINOR.colour());
      drawing.box(
          new Point(from, y + 1), toX.applyAsDouble(row.high()) - from, BAR, Stroke.colour(5));
      drawing.line(
          new Point(mark, y - 1), new Point(mark, y + BAR + 3), new Stroke(Drawing.INK, 1.5, ""));
      y += BAR + 2;
      String ends =
          "%s (%s) – %s (%s)"
              .formatted(
                  Digits.three(row.low()),
                  row.lowCause(),
                  Digits.three(row.high()),
                  row.highCause());
      for (String line : Drawing.wrapped(ends, Drawing.SMALL_FONT, Drawing.WIDTH - 28)) {
        y += Drawing.SMALL_FONT + 2;
        drawing.smallText(new Point(24, y), Drawing.Anchor.START, line);
      }
      y += 8;
    }
    StringBuilder scale =
        new StringBuilder("M" + Drawing.pair(new Point(24, y)) + "H" + (Drawing.WIDTH - 24));
    for (Axis.Tick tick : axis.ticks()) {
      double x = toX.applyAsDouble(tick.value());
      scale.append("M" + Drawing.pair(new Point(x, y)) + "v5");
      drawing.text(new Point(x, y + 20), Drawing.Anchor.MIDDLE, tick.label());
    }
    drawing.path(scale, LineChart.FRAME);
    drawing.text(new Point(Drawing.WIDTH / 2.0, y + 40), Drawing.Anchor.MIDDLE, title);
    return drawing.endingAt(y + 46);
  }
}
