package org.hazmap.output.picture;

import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Envelope;

/** Draws a map's border, its meridians and parallels, and its scale bar. */
final class Graticule {
  private static final int LEAST_SPACING_PX = 100;
  private static final int LEAST_BAR_PX = 90;

  private Graticule() {}

  static void draw(Sheet sheet, Frame frame) {
    Envelope view = frame.view();
    double step = Numbers.roundUp(LEAST_SPACING_PX * view.getWidth() / frame.mapWidth());
    for (double i = Math.ceil(view.getMinX() / step - 1e-9);
        i <= view.getMaxX() / step + 1e-9;
        i++) {
      int x = (int) Math.round(frame.x(i * step));
      String label = degrees(i * step, "E", "W");
      sheet.box(x, Frame.TITLE_HEIGHT, 1, frame.mapHeight() + 6, Sheet.FAINT);
      sheet.text(label, x - sheet.width(label) / 2, frame.bottom() + 24);
    }
    step = Numbers.roundUp(LEAST_SPACING_PX * view.getHeight() / frame.mapHeight());
    for (double i = Math.ceil(view.getMinY() / step - 1e-9);
        i <= view.getMaxY() / step + 1e-9;
        i++) {
      int y = (int) Math.round(frame.y(i * step));
      String label = degrees(i * step, "N", "S");
      sheet.box(Frame.LEFT - 6, y, frame.mapWidth() + 6, 1, Sheet.FAINT);
      sheet.text(
          label, Frame.LEFT - 9 - sheet.width(label), Math.max(y + 6, Frame.TITLE_HEIGHT + 14));
    }
    sheet.frame(
        Frame.LEFT - 1,
        Frame.TITLE_HEIGHT,
        frame.mapWidth() + 2,
        frame.mapHeight() + 1,
        Sheet.BLACK);
    scaleBar(sheet, frame);
  }

  private static void scaleBar(Sheet sheet, Frame frame) {
    double km = Numbers.roundUp(LEAST_BAR_PX / frame.pixelsPerKm());
    int length = (int) Math.round(km * frame.pixelsPerKm());
    int top = frame.bottom() + 50;
    sheet.frame(Frame.LEFT, top, length, 9, Sheet.BLACK);
    sheet.box(Frame.LEFT, top, length / 2, 9, Sheet.BLACK);
    sheet.text("0", Frame.LEFT - 18, top + 11);
    sheet.text(Numbers.format(km) + " km", Frame.LEFT + length + 8, top + 11);
  }

  private static String degrees(double value, String positive, String negative) {
    return Numbers.format(Math.abs(value)) + "°" + (value < 0 ? negative : positive);
  }
}
