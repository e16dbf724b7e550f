package org.hazmap.output.style;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.text.Numbers;

/** One frame of axes within an SVG picture, and what is drawn in it. */
public final class SvgChart {
  public static final String INK = "#1f5a8c";
  public static final String ACCENT = "#c2410c";

  private final StringBuilder svg;
  private final Axis x;
  private final Axis y;

  /** Carries values from one end to the other onto pixels, evenly or in the log. */
  public record Axis(
      String title,
      double from,
      double to,
      double fromPixel,
      double toPixel,
      boolean log,
      List<Double> ticks) {
    /** With at most eight round ticks, at least a step apart. */
    public static Axis even(
        String title, double from, double to, double leastStep, double fromPixel, double toPixel) {
      double decade = Math.pow(10, Math.floor(Math.log10((to - from) / 7)));
      double step =
          DoubleStream.of(1, 2, 5, 10)
              .map(factor -> Math.max(leastStep, factor * decade))
              .filter(each -> (to - from) / each <= 7)
              .findFirst()
              .orElse(to - from);
      return new Axis(
          title,
          from,
          to,
          fromPixel,
          toPixel,
          false,
          IntStream.rangeClosed(
                  (int) Math.ceil(from / step - 1e-9), (int) Math.floor(to / step + 1e-9))
              .mapToObj(i -> i * step)
              .toList());
    }

    /** Widened to 1, 2 or 5 times a power of ten, or over a wide range to a power of ten. */
    public static Axis log(
        String title, double least, double most, double fromPixel, double toPixel) {
      List<Double> leads = most / least > 2000 ? List.of(1.0) : List.of(1.0, 2.0, 5.0);
      NavigableSet<Double> round = new TreeSet<>();
      for (int power = (int) Math.floor(Math.log10(least)) - 1;
          power <= Math.log10(most) + 2;
          power++) {
        for (double lead : leads) {
          round.add(lead * Math.pow(10, power));
        }
      }
      double from = Objects.requireNonNull(round.floor(least * 1.000001));
      double to = Objects.requireNonNull(round.ceiling(Math.max(most / 1.000001, from * 1.1)));
      return new Axis(
          title,
          from,
          to,
          fromPixel,
          toPixel,
          true,
          List.copyOf(round.subSet(from, true, to, true)));
    }

    public double pixel(double value) {
      double part =
          log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
      return fromPixel + part * (toPixel - fromPixel);
    }
  }

  /** Draws the rules, the numbers and the titles. */
  public SvgChart(StringBuilder svg, Axis x, Axis y) {
    this.svg = svg;
    this.x = x;
    this.y = y;
    for (double tick : x.ticks()) {
      add(svg, "<path d='M%.1f %.1fV%.1f' stroke='#e3e3e3'/>", x.pixel(tick), top(), bottom());
      text(svg, x.pixel(tick), bottom() + 18, "middle", Numbers.format(tick));
    }
    for (double tick : y.ticks()) {
      add(
          svg,
          "<path d='M%.1f %.1fH%.1f' stroke='#e3e3e3'/>",
          x.fromPixel(),
          y.pixel(tick),
          x.toPixel());
      text(svg, x.fromPixel() - 6, y.pixel(tick) + 4, "end", Numbers.format(tick));
    }
    add(svg, "<rect %s fill='none' stroke='#555'/>", box());
    text(svg, (x.fromPixel() + x.toPixel()) / 2, bottom() + 42, "middle", x.title());
    add(
        svg,
        "<text transform='translate(%.1f %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
        x.fromPixel() - 54,
        (top() + bottom()) / 2,
        escaped(y.title()));
  }

  /** The start of a picture, which {@link #end} closes. */
  public static StringBuilder picture(int width, int height) {
    StringBuilder svg = new StringBuilder();
    add(
        svg,
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='13'>",
        width,
        height);
    add(svg, "<rect width='%d' height='%d' fill='white'/>", width, height);
    return svg;
  }

  public static String end(StringBuilder svg) {
    return svg + "</svg>\n";
  }

  public static void heading(StringBuilder svg, String text) {
    add(svg, "<text x='80' y='30' font-size='18' font-weight='bold'>%s</text>", escaped(text));
  }

  public Axis x() {
    return x;
  }

  public Axis y() {
    return y;
  }

  private double top() {
    return Math.min(y.fromPixel(), y.toPixel());
  }

  private double bottom() {
    return Math.max(y.fromPixel(), y.toPixel());
  }

  private String box() {
    return String.format(
        Locale.ROOT,
        "x='%.1f' y='%.1f' width='%.1f' height='%.1f'",
        x.fromPixel(),
        top(),
        x.toPixel() - x.fromPixel(),
        bottom() - top());
  }

  /** Cuts what is drawn at the frame, by an inner picture, which needs no name as a clip does. */
  public void clipped(Runnable drawing) {
    add(
        svg,
        "<svg %s viewBox='%.1f %.1f %.1f %.1f'>",
        box(),
        x.fromPixel(),
        top(),
        x.toPixel() - x.fromPixel(),
        bottom() - top());
    drawing.run();
    add(svg, "</svg>");
  }

  /** A line through the points whose values are known. The hint shows under the pointer. */
  public void line(double[] xs, double[] ys, String style, String hint) {
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < xs.length; i++) {
      if (Double.isFinite(y.pixel(ys[i]))) {
        points.add(String.format(Locale.ROOT, "%.1f,%.1f", x.pixel(xs[i]), y.pixel(ys[i])));
      }
    }
    add(
        svg,
        "<polyline points='%s' fill='none' stroke-linejoin='round' %s>%s</polyline>",
        points,
        style,
        hint(hint));
  }

  public void level(double value, String style) {
    line(new double[] {x.from(), x.to()}, new double[] {value, value}, style, "");
  }

  public void dot(double atX, double atY, double radius, String style, String hint) {
    if (Double.isFinite(x.pixel(atX) + y.pixel(atY))) {
      add(
          svg,
          "<circle cx='%.1f' cy='%.1f' r='%.1f' %s>%s</circle>",
          x.pixel(atX),
          y.pixel(atY),
          radius,
          style,
          hint(hint));
    }
  }

  private static String hint(String text) {
    return text.isEmpty() ? "" : "<title>" + escaped(text) + "</title>";
  }

  /** A row of a legend, at a place in pixels. */
  public static void key(
      StringBuilder svg, double left, double baseline, String style, String label) {
    add(svg, "<path d='M%.1f %.1fh26' %s/>", left, baseline - 4, style);
    text(svg, left + 32, baseline, "start", label);
  }

  public static void text(
      StringBuilder svg, double left, double baseline, String anchor, String text) {
    add(
        svg,
        "<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
        left,
        baseline,
        anchor,
        escaped(text));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  public static void add(StringBuilder svg, String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  public static String escaped(String text) {
    return Markup.escaped(text.replaceAll("[\\p{Cc}\\p{Cs}]", " "));
  }
}
