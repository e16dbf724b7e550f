package org.hazmap.compare.side;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.io.InputFiles;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.output.ResultFolder;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** Streams a table that a run wrote. Its layout is known, so nothing is guessed or trimmed. */
final class SavedTable {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setHeader().setSkipHeaderRecord(true).get();

  /** A row, by the names of its columns. */
  record Line(CSVRecord cells) {
    String text(String column) {
      return CsvWriter.unguarded(cells.get(column));
    }

    /** NaN for an empty cell. */
    double number(String column) {
      String text = cells.get(column);
      return text.isEmpty()
          ? Double.NaN
          : Numbers.parse(text)
              .orElseThrow(
                  () -> new IllegalArgumentException(column + " is " + Names.quoted(text)));
    }

    SiteValues.Key site() {
      return new SiteValues.Key(text("site"), new LonLat(number("lon"), number("lat")));
    }
  }

  private SavedTable() {}

  /** A run writes only the tables that it has rows for, so one that it never wrote has none. */
  static void read(Path folder, String name, Consumer<Line> action) {
    Path file = folder.resolve(name);
    try {
      if (!Files.exists(file) && !ResultFolder.lists(folder, name)) {
        return;
      }
      InputFiles.admit(file, Long.MAX_VALUE, new Diagnostics());
      parse(file, action);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static void parse(Path file, Consumer<Line> action) throws IOException {
    long line = 1;
    try (BufferedReader text = Files.newBufferedReader(file)) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      for (CSVRecord cells : FORMAT.parse(text)) {
        line++;
        if (!cells.isConsistent()) {
          throw new IllegalArgumentException("a row is not as wide as the header");
        }
        action.accept(new Line(cells));
      }
    } catch (IllegalArgumentException | UncheckedIOException | CharacterCodingException e) {
      throw new InputException(
          file + ":" + line, CompareMessage.RESULTS_DAMAGED.of(e.getMessage()));
    }
  }
}
