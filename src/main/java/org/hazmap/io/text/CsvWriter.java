package org.hazmap.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV row by row. Text never starts a spreadsheet formula. A file gets a byte-order mark
 * only if it holds more than ASCII: Excel needs one for Japanese, and scripts are better without.
 */
public final class CsvWriter implements Closeable {
  private static final byte[] MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  /** A semicolon is quoted too, as some spreadsheets split there. */
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private final Writer out;
  private final @Nullable Path file;
  private final StringBuilder row = new StringBuilder();
  private boolean started;
  private boolean needsMark;

  public CsvWriter(Path file, String... header) throws IOException {
    this(Files.newBufferedWriter(file), file, header);
  }

  /** Writes to a stream, which closing flushes and leaves open. */
  public CsvWriter(Writer out, String... header) throws IOException {
    this(out, null, header);
  }

  private CsvWriter(Writer out, @Nullable Path file, String[] header) throws IOException {
    this.out = out;
    this.file = file;
    for (String name : header) {
      text(name);
    }
    endRow();
  }

  public CsvWriter text(String text) throws IOException {
    boolean quote = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quote |= c == ';' || c < ' ';
      needsMark |= c > 127;
    }
    return cell(isFormula(text) ? "'" + text : text, quote ? QUOTED : CSVFormat.RFC4180);
  }

  private static boolean isFormula(String text) {
    String lead = text.stripLeading();
    return !lead.isEmpty()
        && "=+-@＝＋－＠".indexOf(lead.charAt(0)) >= 0
        && Numbers.parse(text).isEmpty();
  }

  /** The text that a cell was written from. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** A number to seven significant digits; NaN leaves the cell empty. */
  public CsvWriter number(double value) throws IOException {
    return cell(Numbers.format(value), CSVFormat.RFC4180);
  }

  /** A longitude or latitude, to about a centimetre. */
  public CsvWriter degrees(double value) throws IOException {
    long units = Math.round(Math.abs(value) * 1e7);
    String decimals = Long.toString(10_000_000 + units % 10_000_000);
    int end = decimals.length();
    while (end > 1 && decimals.charAt(end - 1) == '0') {
      end--;
    }
    String whole = (value < 0 && units > 0 ? "-" : "") + units / 10_000_000;
    return cell(end > 1 ? whole + "." + decimals.substring(1, end) : whole, CSVFormat.RFC4180);
  }

  private CsvWriter cell(String value, CSVFormat format) throws IOException {
    format.print(value, row, !started);
    started = true;
    return this;
  }

  public void endRow() throws IOException {
    out.append(row.append('\n'));
    row.setLength(0);
    started = false;
  }

  @Override
  public void close() throws IOException {
    if (file == null) {
      out.flush();
      return;
    }
    out.close();
    if (needsMark) {
      needsMark = false;
      prependMark(file);
    }
  }

  /** Moves the content up in place, last block first, so that a file of any size will do. */
  private static void prependMark(Path file) throws IOException {
    try (RandomAccessFile content = new RandomAccessFile(file.toFile(), "rw")) {
      byte[] block = new byte[1 << 16];
      for (long end = content.length(); end > 0; end -= block.length) {
        int length = (int) Math.min(block.length, end);
        content.seek(end - length);
        content.readFully(block, 0, length);
        content.seek(end - length + MARK.length);
        content.write(block, 0, length);
      }
      content.seek(0);
      content.write(MARK);
    }
  }
}
