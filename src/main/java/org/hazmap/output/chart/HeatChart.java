package org.hazmap.output.chart;

import java.util.Arrays;
import java.util.List;
import org.hazmap.output.style.ColourScale;
import org.hazmap.text.Digits;

/** Shares in a table of bins, each shaded by its size and given in percent. */
public final class HeatChart {
  private static final double LEFT = 58;
  private static final double TOP = 8;
  private static final double ROW = 28;
  private static final double LEAST_SHARE = 0.0005;

  /** Bins that touch, by the labels of their edges in rising order. */
  public record Bins(String title, List<String> edges) {
    int count() {
      return edges.size() - 1;
    }
  }

  private HeatChart() {}

  /** The shares are by row, from the bottom, and then by column. */
  public static Drawing draw(Bins columns, Bins rows, double[][] shares) {
    Drawing drawing = new Drawing();
    double width = Math.min(80, (LineChart.RIGHT - LEFT) / columns.count());
    double height = Math.max(ROW, 3 * ROW / rows.count());
    double right = LEFT + width * columns.count();
    double bottom = TOP + height * rows.count();
    double most = Arrays.stream(shares).flatMapToDouble(Arrays::stream).max().orElse(1);
    for (int row = 0; row < rows.count(); row++) {
      for (int column = 0; column < columns.count(); column++) {
        double share = shares[row][column];
        Point corner = new Point(LEFT + column * width, bottom - (row + 1) * height);
        if (share >= LEAST_SHARE) {
          drawing.box(corner, width, height, shade(share / most));
          drawing.text(
              new Point(corner.x() + width / 2, corner.y() + height / 2 + 5),
              Drawing.Anchor.MIDDLE,
              Digits.percent(share).replace("%", ""));
        }
      }
    }
    StringBuilder grid = new StringBuilder();
    for (int i = 0; i <= columns.count(); i++) {
      grid.append(
          "M" + Drawing.pair(new Point(LEFT + i * width, TOP)) + "V" + Drawing.number(bottom));
      drawing.text(
          new Point(LEFT + i * width, bottom + 19), Drawing.Anchor.MIDDLE, columns.edges().get(i));
    }
    for (int i = 0; i <= rows.count(); i++) {
      grid.append(
          "M" + Drawing.pair(new Point(LEFT, bottom - i * height)) + "H" + Drawing.number(right));
      drawing.text(
          new Point(LEFT - 6, bottom - i * height + 5), Drawing.Anchor.END, rows.edges().get(i));
    }
    drawing.path(grid, LineChart.MAJOR);
    double middle =
        Math.max((LEFT + right) / 2, Drawing.width(columns.title(), Drawing.FONT) / 2 + 4);
    drawing.text(new Point(middle, bottom + 40), Drawing.Anchor.MIDDLE, columns.title());
    drawing.raw("<g transform=\"rotate(-90)\">");
    drawing.text(new Point(-(TOP + bottom) / 2, 15), Drawing.Anchor.MIDDLE, rows.title());
    return drawing.raw("</g>\n").endingAt(bottom + 48);
  }

  /** From nearly white to an orange on which black can be read. */
  private static String shade(double part) {
    return ColourScale.hex(ColourScale.mixed(0xfffaf2, 0xec9a40, part));
  }
}
