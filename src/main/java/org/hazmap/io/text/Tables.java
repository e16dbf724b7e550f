package org.hazmap.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.jspecify.annotations.Nullable;

/** Reads delimited text as spreadsheets and agencies write it. */
public final class Tables {
  private static final int HEAD_CHARACTERS = 1 << 20;

  private Tables() {}

  public static Table read(Path file, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.FILE_BYTES, diagnostics);
    return Limits.withinMemory(file, () -> forEachRow(file, diagnostics, table -> table::add));
  }

  /** A table that is packaged beside a class. */
  public static Table packaged(Class<?> owner, String name) {
    try (InputStream bytes = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      String text = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
      Table table = new Table(Path.of(name), TableLayout.of(text, name), new Diagnostics());
      CsvRecords records = new CsvRecords(new StringReader(text), ',', true, name);
      records.next();
      for (CsvRecords.Cells cells = records.next(); cells != null; cells = records.next()) {
        table.add(new Table.Row(table, cells));
      }
      return table;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Streams a table of any length. {@code start} is shown the columns once, and returns what to do
   * with each row. The table that comes back holds no rows.
   */
  public static Table forEachRow(
      Path file, Diagnostics diagnostics, Function<Table, Consumer<Table.Row>> start) {
    return forEachRow(file, null, diagnostics, start);
  }

  public static Table forEachRow(
      Path file,
      @Nullable String encoding,
      Diagnostics diagnostics,
      Function<Table, Consumer<Table.Row>> start) {
    try (Reader reader = new BufferedReader(TextFiles.open(file, encoding, diagnostics))) {
      TableLayout layout = TableLayout.of(head(reader), file.toString());
      Table table = new Table(file, layout, diagnostics);
      Consumer<Table.Row> action = start.apply(table);
      CsvRecords records =
          new CsvRecords(reader, layout.delimiter(), hasQuotes(file), file.toString());
      int width = layout.header().size();
      boolean warned = false;
      for (CsvRecords.Cells cells = records.next(); cells != null; cells = records.next()) {
        // A row as wide as the table is data even if it starts with #, as "#1 reactor" does.
        boolean comment =
            cells.startsWithHash()
                && (cells.values().length != width || cells.filled() == 1 || !layout.named());
        if (cells.line() >= layout.firstRowLine() && !comment) {
          requireWidth(file, cells, width);
          if (cells.startsWithHash() && !warned) {
            warned = true;
            diagnostics.warn(FileMessage.HASH_ROWS_READ.of().at(file + ":" + cells.line()));
          }
          action.accept(new Table.Row(table, cells));
        }
      }
      return table;
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The mark has this byte in every encoding that is read. */
  private static boolean hasQuotes(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      for (byte[] block = in.readNBytes(HEAD_CHARACTERS);
          block.length > 0;
          block = in.readNBytes(HEAD_CHARACTERS)) {
        if (new String(block, StandardCharsets.ISO_8859_1).indexOf('"') >= 0) {
          return true;
        }
      }
      return false;
    }
  }

  private static void requireWidth(Path file, CsvRecords.Cells cells, int width) {
    for (int i = width; i < cells.values().length; i++) {
      if (!cells.values()[i].isEmpty()) {
        throw new InputException(
            file + ":" + cells.line(), FileMessage.ROW_TOO_WIDE.of(cells.values().length, width));
      }
    }
  }

  /** The first whole lines, which are left to be read again. */
  private static String head(Reader reader) throws IOException {
    char[] head = new char[HEAD_CHARACTERS];
    reader.mark(head.length);
    int length = Math.max(0, reader.read(head));
    reader.reset();
    String text = new String(head, 0, length);
    int lastLineEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    return length < head.length || lastLineEnd < 0 ? text : text.substring(0, lastLineEnd);
  }
}
