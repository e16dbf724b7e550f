package org.hazmap.output.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hazmap.output.style.Markup;

/**
 * A drawing with its caption.
 *
 * @param name tells it from the other figures of its subject, in the name of its file
 */
public record Figure(String name, String caption, Drawing drawing) {
  public static final String FOLDER = "figures";

  /** At this width the text is of 10 points, and still of 7 in a journal's single column. */
  private static final double WIDTH_MM = 120;

  private static final String FONTS =
      "Arial, Helvetica, 'Liberation Sans', 'Hiragino Sans', 'Yu Gothic', 'Noto Sans CJK JP',"
          + " sans-serif";

  /** As an element for a page, which shows the caption itself. */
  public String inline() {
    return start("", drawing.height()) + drawing.body() + "</svg>";
  }

  /**
   * Writes a file into the folder of figures, headed by the caption and by what it is of. The
   * heading is a group of its own, which is easily deleted.
   */
  public void write(Path results, String fileName, String subject) throws IOException {
    write(Files.createDirectories(results.resolve(FOLDER)).resolve(fileName + ".svg"), subject);
  }

  /** The same as any file. */
  public void write(Path file, String subject) throws IOException {
    Drawing heading = new Drawing();
    double y = 0;
    for (String text : List.of(subject, caption)) {
      for (String line : Drawing.wrapped(text, Drawing.FONT, 0.9 * Drawing.WIDTH)) {
        y += Drawing.LINE;
        heading.text(new Point(4, y), Drawing.Anchor.START, line);
      }
    }
    double top = y + 10;
    double height = top + drawing.height() + 4;
    String size =
        " width=\"%smm\" height=\"%smm\""
            .formatted(Drawing.number(WIDTH_MM), Drawing.number(WIDTH_MM * height / Drawing.WIDTH));
    Drawing sheet =
        new Drawing().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + start(size, height));
    sheet.raw("<title>" + Markup.escaped(subject + ": " + caption) + "</title>\n");
    sheet.box(new Point(0, 0), Drawing.WIDTH, height, "#fff");
    sheet.raw("<g id=\"heading\" font-weight=\"bold\">\n" + heading.body() + "</g>\n");
    sheet.raw(
        "<g transform=\"translate(0 "
            + Drawing.number(top)
            + ")\">\n"
            + drawing.body()
            + "</g>\n</svg>\n");
    Files.writeString(file, sheet.body());
  }

  private static String start(String size, double height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\""
        + size
        + " viewBox=\"0 0 "
        + Drawing.WIDTH
        + " "
        + Drawing.number(height)
        + "\" font-family=\""
        + FONTS
        + "\" font-size=\""
        + Drawing.FONT
        + "\" fill=\""
        + Drawing.INK
        + "\">\n";
  }
}
