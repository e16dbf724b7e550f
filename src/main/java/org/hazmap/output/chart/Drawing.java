package org.hazmap.output.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hazmap.output.style.Markup;

/**
 * Shapes and text on a sheet of a fixed width. It uses plain attributes and no style sheet, so that
 * drawing programs and word processors show it as a browser does.
 */
public final class Drawing {
  static final int WIDTH = 480;
  static final int FONT = 14;
  static final int SMALL_FONT = 12;
  static final int LINE = 17;
  static final String INK = "#1c2126";
  static final String GREY = "#59626b";

  /** Enough for any name that is meant to be read; the tables have longer ones in full. */
  private static final int MOST_LINES = 3;

  private final StringBuilder body = new StringBuilder();
  private double height;

  /** Which part of a text is at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A length, to a tenth of a unit. */
  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  static String pair(Point point) {
    return number(point.x()) + "," + number(point.y());
  }

  /** About how wide a text is. No font is asked, so that every machine gives the same file. */
  static double width(String text, int font) {
    return font * text.codePoints().mapToDouble(Drawing::ems).sum();
  }

  private static double ems(int letter) {
    if (letter >= 0x2e80 || "mwMW%@".indexOf(letter) >= 0) {
      return letter >= 0x2e80 ? 1 : 0.9;
    }
    return " .,:;'()[]/-fijlrtI".indexOf(letter) >= 0
        ? 0.32
        : Character.isUpperCase(letter) ? 0.72 : 0.57;
  }

  /** A text in lines of some width at most, broken at spaces or hyphens where there are any. */
  static List<String> wrapped(String text, int font, double room) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (width(rest, font) > room && lines.size() < MOST_LINES) {
      int end = 0;
      for (double used = font; used <= room && end < rest.length(); ) {
        used += font * ems(rest.codePointAt(end));
        end = rest.offsetByCodePoints(end, 1);
      }
      int space = Math.max(rest.lastIndexOf(' ', end), rest.lastIndexOf('-', end - 1) + 1);
      end = space > end / 2 ? space : end;
      lines.add(rest.substring(0, end) + (lines.size() == MOST_LINES - 1 ? "…" : ""));
      rest = rest.substring(end).strip();
    }
    if (lines.size() < MOST_LINES) {
      lines.add(rest);
    }
    return lines;
  }

  /** Adds markup that holds no unescaped text of a user's. */
  Drawing raw(String markup) {
    body.append(markup);
    return this;
  }

  void path(CharSequence commands, Stroke stroke) {
    if (!commands.isEmpty()) {
      raw("<path d=\"" + commands + "\"" + stroke.attributes() + "/>\n");
    }
  }

  void line(Point from, Point to, Stroke stroke) {
    path("M" + pair(from) + "L" + pair(to), stroke);
  }

  void box(Point corner, double boxWidth, double boxHeight, String fill) {
    raw(
        "<rect x=\""
            + number(corner.x())
            + "\" y=\""
            + number(corner.y())
            + "\" width=\""
            + number(boxWidth)
            + "\" height=\""
            + number(boxHeight)
            + "\" fill=\""
            + fill
            + "\"/>\n");
  }

  void dot(Point centre, String fill, String title) {
    raw(
        "<circle cx=\""
            + number(centre.x())
            + "\" cy=\""
            + number(centre.y())
            + "\" r=\"3.5\" fill=\""
            + fill
            + "\"><title>"
            + Markup.escaped(title)
            + "</title></circle>\n");
  }

  /** The place is on the text's baseline. */
  void text(Point at, Anchor anchor, String text) {
    markedUp(at, anchor, "", Markup.escaped(text));
  }

  void smallText(Point at, Anchor anchor, String text) {
    markedUp(
        at,
        anchor,
        " font-size=\"" + SMALL_FONT + "\" fill=\"" + GREY + "\"",
        Markup.escaped(text));
  }

  void markedUp(Point at, Anchor anchor, String attributes, String markup) {
    raw("<text x=\"" + number(at.x()) + "\" y=\"" + number(at.y()) + "\"" + attributes);
    raw(
        anchor == Anchor.START
            ? ""
            : " text-anchor=\"" + anchor.name().toLowerCase(Locale.ROOT) + "\"");
    raw(">" + markup + "</text>\n");
  }

  /** Adds a remark below all that is drawn. */
  public Drawing noting(String remark) {
    for (String line : wrapped(remark, SMALL_FONT, WIDTH - 8)) {
      height += LINE;
      smallText(new Point(4, height - 4), Anchor.START, line);
    }
    return this;
  }

  /** Makes the sheet end here. */
  Drawing endingAt(double y) {
    height = y;
    return this;
  }

  double height() {
    return height;
  }

  String body() {
    return body.toString();
  }
}
