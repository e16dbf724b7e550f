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

/** Reads delimited text and workbooks as spreadsheets and agencies write it. */
public final class Tables {
  private static final int HEAD_CHARACTERS = 1 << 20;

  private Tables() {}

  public static Table read(Path file, Diagnostics diagnostics) {
    return read(TableFile.of(file), diagnostics);
  }

  public static Table read(TableFile file, Diagnostics diagnostics) {
    InputFiles.admit(file.path(), Limits.FILE_BYTES, diagnostics);
    return Limits.withinMemory(
        file.path(), () -> forEachRow(file, diagnostics, table -> table::add));
  }

  /** A table that is packaged beside a class. */
  public static Table packaged(Class<?> owner, String name) {
    try (InputStream bytes = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      String text = new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
      Table table =
          new Table(TableFile.of(Path.of(name)), TableLayout.of(text, name), new Diagnostics());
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
    return forEachRow(TableFile.of(file), diagnostics, start);
  }

  public static Table forEachRow(
      TableFile file, Diagnostics diagnostics, Function<Table, Consumer<Table.Row>> start) {
    boolean workbook = file.isWorkbook();
    try (Reader reader = new BufferedReader(open(file, diagnostics))) {
      String name = file.toString();
      TableLayout layout =
          workbook ? TableLayout.of(head(reader), ',', name) : TableLayout.of(head(reader), name);
      Table table = new Table(file, layout, diagnostics);
      Consumer<Table.Row> action = start.apply(table);
      CsvRecords records =
          new CsvRecords(reader, layout.delimiter(), workbook || hasQuotes(file.path()), name);
      for (CsvRecords.Cells cells = records.next(); cells != null; cells = records.next()) {
        if (table.skipped().admits(cells)) {
          requireWidth(name, cells, layout.header().size());
          action.accept(new Table.Row(table, cells));
        }
      }
      table.skipped().announce();
      return table;
    } catch (IOException e) {
      throw InputFiles.unreadable(file.path(), e);
    }
  }

  /** The text of a table. A workbook's sheet comes as CSV, with a line for each row. */
  public static Reader open(TableFile file, Diagnostics diagnostics) throws IOException {
    if (file.isWorkbook()) {
      return new StringReader(Workbook.read(file, diagnostics).csv());
    }
    if (file.sheet() != null) {
      throw new InputException(file.path().toString(), FileMessage.SINGLE_LAYER.of());
    }
    return TextFiles.open(file.path(), file.encoding(), diagnostics);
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

  private static void requireWidth(String file, CsvRecords.Cells cells, int width) {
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
