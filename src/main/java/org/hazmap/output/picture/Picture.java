package org.hazmap.output.picture;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.output.style.ColourScale;

/** One map's colours, title and legend, under the overlay. */
final class Picture {
  private static final int TITLE_PX = 24;
  private static final int TITLE_TOP = 34;
  private static final int SWATCH_PX = 30;

  private final Frame frame;
  private final ColourScale scale;
  private final Palette palette;
  private final byte[] pixels;

  Picture(Frame frame, byte[] overlay, ColourScale scale) {
    this.frame = frame;
    this.scale = scale;
    palette = new Palette(scale);
    pixels = overlay.clone();
  }

  void title(String title) {
    int width = frame.width() - Frame.LEFT;
    Sheet sheet = new Sheet(width, Frame.TITLE_HEIGHT - TITLE_TOP - 8);
    sheet.textSize(TITLE_PX);
    if (sheet.width(title) > width - 10) {
      sheet.textSize(Sheet.TEXT_PX);
    }
    sheet.text(sheet.fitted(title, width - 10), 0, TITLE_PX + 2);
    sheet.copyTo(pixels, frame.width(), Frame.LEFT, TITLE_TOP);
  }

  /** Values have their highest class on top, and categories their first. */
  void legend(String heading, boolean categories, int bottom) {
    int line = Math.min(Overlay.LINE_PX, (bottom - Frame.TITLE_HEIGHT) / (scale.classes() + 2));
    line = Math.max(line, Sheet.TEXT_PX + 1);
    int shown = Math.min(scale.classes(), (bottom - Frame.TITLE_HEIGHT) / line - 2);
    Sheet sheet = new Sheet(Frame.LEGEND_WIDTH, (shown + 2) * line);
    sheet.text(sheet.fitted(heading, Frame.LEGEND_WIDTH - 4), 0, Sheet.TEXT_PX - 2);
    int[] classes = new int[shown];
    for (int i = 0; i < shown; i++) {
      classes[i] = categories ? (i + 1) % scale.classes() : scale.classes() - 1 - i;
      sheet.frame(0, (i + 1) * line, SWATCH_PX, line + 1, Sheet.GREY + 2);
      sheet.text(
          sheet.fitted(scale.label(classes[i]), Frame.LEGEND_WIDTH - SWATCH_PX - 14),
          SWATCH_PX + 10,
          (i + 1) * line + line / 2 + 7);
    }
    if (shown < scale.classes()) {
      sheet.text("…", SWATCH_PX + 10, (shown + 2) * line - 6);
    }
    sheet.copyTo(pixels, frame.width(), frame.legendLeft(), Frame.TITLE_HEIGHT);
    byte[] swatch = new byte[SWATCH_PX];
    for (int y = 0; y < shown * line; y++) {
      Arrays.fill(swatch, palette.offset(classes[y / line]));
      underlay(swatch, frame.legendLeft(), Frame.TITLE_HEIGHT + line + y);
    }
  }

  /** Each pixel takes the colour of the cell under its middle. */
  void cells(Grid grid, RasterRows rows) throws IOException {
    int[] columns = new int[frame.mapWidth()];
    Arrays.setAll(columns, x -> (int) ((x + 0.5) * grid.columns() / frame.mapWidth()));
    float[] values = new float[grid.columns()];
    byte[] offsets = new byte[columns.length];
    int last = -1;
    for (int y = 0; y < frame.mapHeight(); y++) {
      int row = (int) ((y + 0.5) * grid.rows() / frame.mapHeight());
      if (row != last) {
        rows.fill(row, values);
        colour(values, columns, offsets);
        last = row;
      }
      underlay(offsets, Frame.LEFT, Frame.TITLE_HEIGHT + y);
    }
  }

  private void colour(float[] values, int[] columns, byte[] offsets) {
    for (int x = 0; x < columns.length; x++) {
      if (x > 0 && columns[x] == columns[x - 1]) {
        offsets[x] = offsets[x - 1];
      } else {
        float value = values[columns[x]];
        offsets[x] = Float.isNaN(value) ? 0 : palette.offset(scale.classOf(value));
      }
    }
  }

  private void underlay(byte[] offsets, int x, int y) {
    int start = y * frame.width() + x;
    for (int i = 0; i < offsets.length; i++) {
      pixels[start + i] |= offsets[i];
    }
  }

  void write(Path file) throws IOException {
    Png.write(file, frame.width(), pixels, palette.bytes());
  }
}
