package org.hazmap.output.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.jspecify.annotations.Nullable;

/** A clear sheet to draw on in the tones of a {@link Palette}. */
final class Sheet {
  static final int TEXT_PX = 17;
  static final int BLACK = 0;
  static final int GREY = 4;
  static final int FAINT = 9;
  static final int WHITE = Palette.TONES - 1;

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, TEXT_PX);

  private final BufferedImage image;
  private final Graphics2D pen;

  Sheet(int width, int height) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    ink(Palette.CLEAR);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(TEXT);
  }

  /** Whether the fonts have every letter. Throws where Java cannot draw text at all. */
  static boolean canWrite(String text) {
    new Sheet(1, 1).text("0", 0, 0);
    return TEXT.canDisplayUpTo(text) < 0;
  }

  /** A tone is kept as the upper half of the blue byte, where Java's blending mixes it evenly. */
  private void ink(int tone) {
    pen.setColor(new Color((tone << 4) | 8));
  }

  /** Null lifts the clip. */
  void clip(@Nullable Rectangle area) {
    pen.setClip(area);
  }

  void line(Shape shape, int tone, float width, float... dashes) {
    ink(tone);
    pen.setStroke(
        new BasicStroke(
            width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    pen.draw(shape);
  }

  void fill(Shape shape, int tone) {
    ink(tone);
    pen.fill(shape);
  }

  /** An upright box, which needs no smoothing. */
  void box(int x, int y, int width, int height, int tone) {
    ink(tone);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    pen.fillRect(x, y, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  void frame(int x, int y, int width, int height, int tone) {
    box(x, y, width, 1, tone);
    box(x, y + height - 1, width, 1, tone);
    box(x, y, 1, height, tone);
    box(x + width - 1, y, 1, height, tone);
  }

  void textSize(int px) {
    pen.setFont(TEXT.deriveFont((float) px));
  }

  int width(String text) {
    return pen.getFontMetrics().stringWidth(text);
  }

  /** The text, or as much of it as fits before an ellipsis. */
  String fitted(String text, int mostWidth) {
    String shown = text;
    for (int end = text.length(); end > 0 && width(shown) > mostWidth; ) {
      end = text.offsetByCodePoints(end, -1);
      shown = text.substring(0, end) + "…";
    }
    return shown;
  }

  void text(String text, int x, int baseline) {
    ink(BLACK);
    pen.drawString(text, x, baseline);
  }

  /** Text with a pale rim, to be read over any colour. */
  void haloedText(String text, int x, int baseline) {
    ink(WHITE - 1);
    for (int dx = -2; dx <= 2; dx++) {
      for (int dy = -2; dy <= 2; dy++) {
        if (Math.abs(dx * dy) < 4) {
          pen.drawString(text, x + dx, baseline + dy);
        }
      }
    }
    text(text, x, baseline);
  }

  /** Copies the tones into a picture, with the sheet's top left corner at a place. */
  void copyTo(byte[] picture, int pictureWidth, int x, int y) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    int width = image.getWidth();
    for (int row = 0; row < image.getHeight(); row++) {
      copyRow(pixels, row * width, picture, (y + row) * pictureWidth + x, width);
    }
  }

  private static void copyRow(int[] pixels, int from, byte[] picture, int to, int count) {
    for (int i = 0; i < count; i++) {
      picture[to + i] = (byte) ((pixels[from + i] >> 4) & 0xf);
    }
  }
}
