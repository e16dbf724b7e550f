package org.hazmap.records.format;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.records.Channel;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** JMA's strong-motion CSV: the event, the station and the rate, and then rows of NS, EW and UD. */
final class JmaWaveFile {
  private static final int MOST_HEADER_LINES = 12;

  private final Path file;
  private final List<String> lines;

  private JmaWaveFile(Path file, Diagnostics diagnostics) {
    this.file = file;
    lines = Samples.lines(file, diagnostics);
  }

  static RecordFile read(Path file, Diagnostics diagnostics) {
    JmaWaveFile jma = new JmaWaveFile(file, diagnostics);
    return new RecordFile(
        List.of(file), Samples.joined(List.of(jma.samples()), diagnostics), null, jma.heading());
  }

  private Samples samples() {
    if (!text("UNIT").matches("(?i)gal.*|cm/s(/s|2).*")) {
      throw unreadable("UNIT");
    }
    double hz = number(text("SAMPLING RATE").replaceFirst("(?i)Hz", ""));
    if (!(hz > 0)) {
      throw unreadable("SAMPLING RATE");
    }
    int[] rows =
        IntStream.range(line("NS,EW,UD") + 1, lines.size())
            .filter(i -> !lines.get(i).isBlank())
            .toArray();
    double[][] values = new double[3][rows.length];
    for (int row = 0; row < rows.length; row++) {
      String[] cells = lines.get(rows[row]).replaceFirst("[, ]+$", "").split(",", 3);
      for (int i = 0; i < 3; i++) {
        values[i][row] = Samples.number(i < cells.length ? cells[i] : "", file, rows[row]);
      }
    }
    return new Samples(
        file,
        1 / hz,
        new EnumMap<>(Map.of(Channel.NS, values[0], Channel.EW, values[1], Channel.UD, values[2])));
  }

  /** After the station's name come the event's latitude, longitude, depth and magnitude. */
  private RecordFile.Heading heading() {
    String[] cells = lines.get(line("SITE CODE")).split(",", -1);
    IntToDoubleFunction cell = i -> i < cells.length ? number(cells[i]) : Double.NaN;
    return new RecordFile.Heading(
        cell.applyAsDouble(4),
        cell.applyAsDouble(2),
        cell.applyAsDouble(1),
        cell.applyAsDouble(3),
        RecordFiles.station(number(text("LON")), number(text("LAT"))),
        false);
  }

  private static double number(String text) {
    return Numbers.parse(text.strip()).orElse(Double.NaN);
  }

  private int line(String key) {
    return IntStream.range(0, Math.min(MOST_HEADER_LINES, lines.size()))
        .filter(i -> lines.get(i).replace(" ", "").startsWith(key.replace(" ", "")))
        .findFirst()
        .orElseThrow(
            () -> new InputException(file.toString(), RecordMessage.HEADER_LINE_MISSING.of(key)));
  }

  private String text(String key) {
    return lines.get(line(key)).replaceFirst("[^=]*=", "").replace(",", "").strip();
  }

  private InputException unreadable(String key) {
    return new InputException(
        file + ":" + (line(key) + 1),
        RecordMessage.HEADER_LINE_UNREADABLE.of(Names.quoted(lines.get(line(key)))));
  }
}
