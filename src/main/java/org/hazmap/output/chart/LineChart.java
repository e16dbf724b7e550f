package org.hazmap.output.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hazmap.output.style.Markup;
import org.hazmap.text.Digits;
import org.hazmap.text.Numbers;

/** Lines on a pair of axes, with their key below. Draw one chart with each instance. */
public final class LineChart {
  static final double LEFT = 64;
  static final double RIGHT = 460;
  static final double TOP = 12;
  static final double BOTTOM = 312;

  /** The frame's width over its height. */
  public static final double ASPECT = (RIGHT - LEFT) / (BOTTOM - TOP);

  static final Stroke MINOR = new Stroke("#edf0f2", 1, "");
  static final Stroke MAJOR = new Stroke("#cdd3d8", 1, "");
  static final Stroke FRAME = new Stroke(Drawing.GREY, 1, "");

  private static final Stroke RULE = new Stroke("#6f7881", 1, "2 3");
  private static final int SAMPLE = 28;
  private static final int LABEL_ROOM = 14;

  private final Axis x;
  private final Axis y;
  private final Drawing drawing = new Drawing();
  private final NavigableMap<Double, String> rules = new TreeMap<>();

  public LineChart(Axis x, Axis y) {
    this.x = x;
    this.y = y;
    grid(false);
    grid(true);
    for (Axis.Tick tick : x.ticks()) {
      label(new Point(toX(tick.value()), BOTTOM + 19), Drawing.Anchor.MIDDLE, tick);
    }
    for (Axis.Tick tick : y.ticks()) {
      label(new Point(LEFT - 6, toY(tick.value()) + 5), Drawing.Anchor.END, tick);
    }
    if (!x.zeroLabel().isEmpty()) {
      drawing.text(new Point(toX(0), BOTTOM + 19), Drawing.Anchor.MIDDLE, x.zeroLabel());
      drawing.line(new Point(toX(x.low()), TOP), new Point(toX(x.low()), BOTTOM), FRAME);
    }
    drawing.text(new Point((LEFT + RIGHT) / 2, BOTTOM + 40), Drawing.Anchor.MIDDLE, x.title());
    drawing.raw("<g transform=\"rotate(-90)\">");
    drawing.text(new Point(-(TOP + BOTTOM) / 2, 15), Drawing.Anchor.MIDDLE, y.title());
    drawing.raw("</g>\n");
  }

  private void grid(boolean major) {
    StringBuilder path = new StringBuilder();
    for (Axis.Tick tick : x.ticks()) {
      if (tick.label().isEmpty() != major) {
        path.append(
            "M" + Drawing.pair(new Point(toX(tick.value()), TOP)) + "V" + Drawing.number(BOTTOM));
      }
    }
    for (Axis.Tick tick : y.ticks()) {
      if (tick.label().isEmpty() != major) {
        path.append(
            "M" + Drawing.pair(new Point(LEFT, toY(tick.value()))) + "H" + Drawing.number(RIGHT));
      }
    }
    drawing.path(path, major ? MAJOR : MINOR);
  }

  private void label(Point at, Drawing.Anchor anchor, Axis.Tick tick) {
    if (!tick.label().isEmpty()) {
      String raised = "<tspan dy=\"-6\" font-size=\"10\">" + tick.exponent() + "</tspan>";
      drawing.markedUp(at, anchor, "", tick.label() + (tick.exponent().isEmpty() ? "" : raised));
    }
  }

  private double toX(double value) {
    return LEFT + x.part(value) * (RIGHT - LEFT);
  }

  private double toY(double value) {
    return BOTTOM - y.part(value) * (BOTTOM - TOP);
  }

  Point place(Point values) {
    return new Point(toX(values.x()), toY(values.y()));
  }

  Drawing drawing() {
    return drawing;
  }

  /** Adds a dotted line across the chart. Its label is left out if there is no room beside it. */
  public LineChart rule(double value, String label) {
    double at = toY(value);
    if (at >= TOP - 0.1 && at <= BOTTOM + 0.1) {
      drawing.line(new Point(LEFT, at), new Point(RIGHT, at), RULE);
      rules.put(at, label);
    }
    return this;
  }

  /** Adds a line that the key leaves out, under those that are drawn later. */
  public LineChart under(Series series) {
    drawing.raw("<g class=\"under\"><title>" + Markup.escaped(series.name()) + "</title>");
    drawing.path(clipped(series.points().stream().map(this::place).toList()), series.stroke());
    drawing.raw("</g>\n");
    return this;
  }

  /** Adds a disc with a rim, whose title shows under the pointer. */
  public LineChart mark(Point values, double radius, String fill, String title) {
    Point at = place(values);
    drawing.raw(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"#333\" stroke-width=\"0.5\">"
            .formatted(
                Drawing.number(at.x()), Drawing.number(at.y()), Drawing.number(radius), fill));
    drawing.raw("<title>" + Markup.escaped(title) + "</title></circle>\n");
    return this;
  }

  /** Adds a box between its top left and bottom right corners. */
  public LineChart cell(Point topLeft, Point bottomRight, String fill) {
    Point from = place(topLeft);
    Point to = place(bottomRight);
    drawing.box(from, to.x() - from.x(), to.y() - from.y(), fill);
    return this;
  }

  /** Adds a name above a point, towards the middle of the chart. */
  public LineChart name(Point values, String text) {
    Point at = place(values);
    drawing.markedUp(
        new Point(at.x(), Math.max(TOP + 12, at.y() - 6)),
        at.x() > 0.75 * RIGHT ? Drawing.Anchor.END : Drawing.Anchor.START,
        " stroke=\"#fff\" stroke-width=\"2\" paint-order=\"stroke\"",
        Markup.escaped(text));
    return this;
  }

  /** A page finds the axes in the group of lines, and the values on each line. */
  public Drawing draw(List<Series> all) {
    drawing.raw(
        "<g class=\"lines\" data-x=\""
            + span(x, toX(x.low()), RIGHT)
            + "\" data-y=\""
            + span(y, BOTTOM, TOP)
            + "\">\n");
    List<Series> shown = all.stream().filter(series -> !series.points().isEmpty()).toList();
    shown.forEach(this::line);
    drawing.raw("</g>\n");
    labelRules(along(shown));
    drawing.path(
        "M%sH%sV%sH%sZ"
            .formatted(
                Drawing.pair(new Point(LEFT, TOP)),
                Drawing.number(RIGHT),
                Drawing.number(BOTTOM),
                Drawing.number(LEFT)),
        FRAME);
    return drawing.endingAt(key(shown, BOTTOM + 46));
  }

  /** Places all along some lines, for labels to keep clear of. */
  List<Point> along(List<Series> all) {
    List<Point> places = new ArrayList<>();
    for (Series series : all) {
      List<Point> line = series.points().stream().map(this::place).toList();
      for (int i = 0; i < 4 * line.size(); i++) {
        places.add(
            line.get(i / 4).towards(line.get(Math.min(line.size() - 1, i / 4 + 1)), i % 4 / 4.0));
      }
    }
    return places;
  }

  /** All at the right, unless fewer lines are in their way at the left. */
  private void labelRules(List<Point> onLines) {
    Map<Double, String> labelByBaseline = new TreeMap<>();
    double taken = TOP;
    for (Map.Entry<Double, String> rule : rules.entrySet()) {
      double at = rule.getKey();
      boolean above = at - taken >= LABEL_ROOM;
      boolean below =
          !above && Objects.requireNonNullElse(rules.higherKey(at), BOTTOM) - at >= LABEL_ROOM;
      if (above || below) {
        labelByBaseline.put(above ? at - 3 : at + LABEL_ROOM - 2, rule.getValue());
      }
      taken = below ? at + LABEL_ROOM : at;
    }
    long[] crossings = new long[2];
    labelByBaseline.forEach(
        (baseline, label) -> {
          double width = Drawing.width(label, Drawing.SMALL_FONT) + 8;
          for (Point place : onLines) {
            if (Math.abs(place.y() - baseline + 4) < 9) {
              crossings[0] += place.x() < LEFT + width ? 1 : 0;
              crossings[1] += place.x() > RIGHT - width ? 1 : 0;
            }
          }
        });
    boolean left = crossings[0] < crossings[1];
    labelByBaseline.forEach(
        (baseline, label) ->
            drawing.smallText(
                new Point(left ? LEFT + 4 : RIGHT - 4, baseline),
                left ? Drawing.Anchor.START : Drawing.Anchor.END,
                label));
  }

  private static String span(Axis axis, double from, double to) {
    return String.join(
        " ",
        Numbers.format(axis.low()),
        Numbers.format(axis.high()),
        Drawing.number(from),
        Drawing.number(to),
        axis.log() ? "1" : "0");
  }

  private void line(Series series) {
    List<Point> joined = series.points().stream().filter(point -> !x.isApart(point.x())).toList();
    for (Point point : series.points()) {
      if ((joined.size() == 1 || x.isApart(point.x())) && isInside(place(point).y())) {
        String where = x.isApart(point.x()) ? x.zeroLabel() : Digits.three(point.x());
        drawing.dot(
            place(point),
            series.stroke().colour(),
            series.name() + ": " + where + ", " + Digits.three(point.y()));
      }
    }
    String path = clipped(joined.stream().map(this::place).toList());
    if (!path.isEmpty()) {
      String values =
          joined.stream()
              .filter(point -> isInside(toY(point.y())))
              .map(
                  point ->
                      Numbers.format(Digits.rounded(point.x()))
                          + ","
                          + Numbers.format(Digits.rounded(point.y())))
              .collect(Collectors.joining(" "));
      drawing.raw(
          "<path d=\"" + path + "\"" + series.stroke().attributes() + " stroke-linejoin=\"round\"");
      drawing.raw(
          " data-values=\""
              + values
              + "\"><title>"
              + Markup.escaped(series.name())
              + "</title></path>\n");
    }
  }

  private static boolean isInside(double at) {
    return at >= TOP - 0.1 && at <= BOTTOM + 0.1;
  }

  /** The parts of a line between the top and the bottom. Few programs honour a clipping path. */
  private static String clipped(List<Point> places) {
    StringBuilder path = new StringBuilder();
    for (int i = 1; i < places.size(); i++) {
      Point from = places.get(i - 1);
      Point to = places.get(i);
      if (Math.max(from.y(), to.y()) >= TOP - 0.1 && Math.min(from.y(), to.y()) <= BOTTOM + 0.1) {
        if (path.isEmpty() || !isInside(from.y())) {
          path.append('M').append(Drawing.pair(within(from, to)));
        }
        path.append('L').append(Drawing.pair(within(to, from)));
      }
    }
    return path.toString();
  }

  private static Point within(Point end, Point other) {
    double edge = end.y() < TOP ? TOP : BOTTOM;
    return isInside(end.y()) ? end : end.towards(other, (edge - end.y()) / (other.y() - end.y()));
  }

  /** Sets the names in rows, and gives where they end. */
  private double key(List<Series> shown, double top) {
    double left = LEFT;
    double bottom = top;
    double baseline = top;
    for (Series series : shown) {
      List<String> lines =
          Drawing.wrapped(series.name(), Drawing.FONT, Drawing.WIDTH - LEFT - SAMPLE - 6);
      double width = SAMPLE + 6 + Drawing.width(lines.get(0), Drawing.FONT);
      if (bottom == top || lines.size() > 1 || left + width > Drawing.WIDTH) {
        left = LEFT;
        baseline = bottom + Drawing.LINE;
      }
      drawing.line(
          new Point(left, baseline - 5), new Point(left + SAMPLE, baseline - 5), series.stroke());
      for (int i = 0; i < lines.size(); i++) {
        bottom = baseline + i * Drawing.LINE;
        drawing.text(new Point(left + SAMPLE + 6, bottom), Drawing.Anchor.START, lines.get(i));
      }
      left += lines.size() > 1 ? Drawing.WIDTH : width + 16;
    }
    return bottom + 6;
  }
}
