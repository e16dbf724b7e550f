package org.hazmap.io.text;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.CharSequenceReader;
import org.apache.commons.lang3.StringUtils;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Delimited text as records of trimmed cells, each with its line. A space as the delimiter stands
 * for any run of blanks.
 */
final class CsvRecords {
  /** The cells of a record and the line on which it starts. */
  record Cells(int line, String[] values) {
    int filled() {
      int count = 0;
      for (String value : values) {
        count += value.isEmpty() ? 0 : 1;
      }
      return count;
    }

    /** A cell; "" past the end of a short row. */
    String at(int column) {
      return column < values.length ? values[column] : "";
    }

    boolean startsWithHash() {
      return values[0].startsWith("#");
    }
  }

  private final char delimiter;
  private final String file;
  private final CSVFormat format;
  private final BufferedReader text;
  private final boolean quotes;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  /** What the parser has taken in, from about the start of the latest record on. */
  private final StringBuilder recent = new StringBuilder();

  private long recentFrom;
  private long recordFrom;
  private int line;

  /** {@code quotes} says whether the text may hold a quotation mark. */
  CsvRecords(Reader reader, char delimiter, boolean quotes, String file) throws IOException {
    this.quotes = quotes;
    text = new BufferedReader(new Watched(reader));
    this.delimiter = delimiter;
    this.file = file;
    format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    parser = format.builder().setTrailingData(true).get().parse(text);
    records = parser.iterator();
  }

  /** The next record that is not blank, or null at the end. */
  @Nullable Cells next() throws IOException {
    for (String[] values = split(); values != null; values = split()) {
      for (int i = 0; i < values.length; i++) {
        values[i] = plain(values[i]);
      }
      Cells cells =
          new Cells(
              line,
              delimiter == ' '
                  ? Arrays.stream(values).filter(value -> !value.isEmpty()).toArray(String[]::new)
                  : values);
      if (cells.filled() > 0) {
        return cells;
      }
    }
    return null;
  }

  /**
   * Text with no quotation mark is split here, as Commons CSV takes 0.6 s more for a million rows.
   */
  private String @Nullable [] split() throws IOException {
    if (!quotes) {
      line++;
      recordFrom = recentFrom + recent.length();
      String row = text.readLine();
      return row == null ? null : StringUtils.splitPreserveAllTokens(row, delimiter);
    }
    if (!hasNext()) {
      return null;
    }
    CSVRecord record = records.next();
    recordFrom = record.getCharacterPosition();
    if (parser.getCurrentLineNumber() > line) {
      requireClosedWithinCells();
    }
    return record.values();
  }

  private boolean hasNext() throws IOException {
    line = (int) parser.getCurrentLineNumber() + 1;
    try {
      return records.hasNext();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw error(FileMessage.QUOTE_NEVER_CLOSED);
      }
      throw e.getCause();
    }
  }

  private static String plain(String cell) {
    return Names.trimmed(cell.indexOf('\r') < 0 ? cell : cell.replaceAll("\r\n?", "\n"));
  }

  /** Two stray quotation marks on different lines would swallow the rows between them. */
  private void requireClosedWithinCells() throws IOException {
    try (CSVParser strict =
        format.parse(new CharSequenceReader(recent, (int) (recordFrom - recentFrom)))) {
      strict.iterator().next();
    } catch (UncheckedIOException e) {
      throw error(FileMessage.QUOTE_NOT_CLOSED_IN_CELL);
    }
  }

  private InputException error(FileMessage code) {
    return new InputException(file + ":" + line, code.of());
  }

  /** Evens out blanks, and bounds a row, which the parser would hold at any length. */
  private final class Watched extends FilterReader {
    private int delimiters;

    Watched(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
      int count = super.read(buffer, start, length);
      if (recordFrom > recentFrom) {
        recent.delete(0, (int) (recordFrom - recentFrom));
        recentFrom = recordFrom;
        delimiters = 0;
      }
      for (int i = start; i < start + count; i++) {
        char c = buffer[i];
        // Old DOS programs end a file with Ctrl-Z.
        buffer[i] = c == 0x1a || (delimiter == ' ' && (c == '\t' || c == '\u3000')) ? ' ' : c;
        delimiters += buffer[i] == delimiter ? 1 : 0;
      }
      recent.append(buffer, start, Math.max(0, count));
      if (recent.length() > Limits.ROW_CHARACTERS || delimiters > Limits.ROW_CHARACTERS / 64) {
        throw error(FileMessage.ROW_TOO_LONG);
      }
      return count;
    }
  }
}
