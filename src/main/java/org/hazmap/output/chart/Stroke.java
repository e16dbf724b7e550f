package org.hazmap.output.chart;

import java.util.List;

/**
 * How a line is drawn.
 *
 * @param dash lengths on and off in turn, as SVG takes them; empty for a solid line
 */
public record Stroke(String colour, double width, String dash) {
  /** Okabe and Ito's colours, then two of Tol's. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#999933", "#882255");

  private static final List<String> DASHES = List.of("", "7 4", "2 3", "9 3 2 3");

  public static final Stroke BOLD = new Stroke("#111", 2.6, "");

  /** One of a run of strokes that differ in grey too. */
  public static Stroke nth(int index) {
    return new Stroke(colour(index), 2, dash(index));
  }

  public static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  public static String dash(int index) {
    return DASHES.get(index % DASHES.size());
  }

  String attributes() {
    return " fill=\"none\" stroke=\""
        + colour
        + "\" stroke-width=\""
        + Drawing.number(width)
        + (dash.isEmpty() ? "\"" : "\" stroke-dasharray=\"" + dash + "\"");
  }
}
