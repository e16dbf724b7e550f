package org.hazmap.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into records of trimmed cells, with RFC 4180 quoting, and keeps count of
 * lines. A space as the delimiter stands for any run of blanks.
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

    boolean startsWithHash() {
      return values[0].startsWith("#");
    }
  }

  private final Reader reader;
  private final char delimiter;
  private final String file;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int end;
  private int line = 1;

  CsvRecords(Reader reader, char delimiter, String file) {
    this.reader = reader;
    this.delimiter = delimiter;
    this.file = file;
  }

  /** The next record that is not blank, or null at the end. */
  @Nullable Cells next() throws IOException {
    while (peek() >= 0) {
      int start = line;
      List<String> values = new ArrayList<>();
      boolean more = true;
      while (more) {
        more = readCell(start);
        String value = Names.trimmed(cell.toString());
        if (delimiter != ' ' || !value.isEmpty()) {
          values.add(value);
        }
        if (values.size() > Limits.ROW_CHARACTERS / 64) {
          throw tooLong(start);
        }
      }
      Cells cells = new Cells(start, values.toArray(new String[0]));
      if (cells.filled() > 0) {
        return cells;
      }
    }
    return null;
  }

  /** Reads one cell, and tells whether the record has another. */
  private boolean readCell(int start) throws IOException {
    cell.setLength(0);
    boolean blank = true;
    for (int c = take(); c >= 0 && c != '\n'; c = take()) {
      if (c == delimiter || (delimiter == ' ' && (c == '\t' || c == '\u3000'))) {
        return true;
      }
      if (c == '"' && blank) {
        readQuoted(start);
      } else {
        append(c, start);
      }
      blank &= c == ' ';
    }
    return false;
  }

  private void readQuoted(int start) throws IOException {
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c < 0) {
        throw new InputException(
            file + ":" + start, "a quotation mark is never closed; close or remove it");
      }
      append(c == '"' ? take() : c, start);
    }
    int after = peek();
    // Two stray marks on different lines would otherwise swallow the rows between them.
    if (line > start && after >= 0 && after != delimiter && !Character.isWhitespace(after)) {
      throw new InputException(
          file + ":" + start, "a quotation mark is not closed within its cell; close or remove it");
    }
  }

  private void append(int c, int start) {
    if (cell.length() >= Limits.ROW_CHARACTERS) {
      throw tooLong(start);
    }
    cell.append((char) c);
  }

  private InputException tooLong(int start) {
    return new InputException(
        file + ":" + start,
        "the row is too long for a table; check the file's format and its quotation marks");
  }

  /** The next character, with every kind of line end as a line feed. */
  private int take() throws IOException {
    int c = peek();
    if (c < 0) {
      return c;
    }
    position++;
    if (c == '\r' && peek() == '\n') {
      position++;
    }
    if (c == '\r' || c == '\n') {
      line++;
      return '\n';
    }
    // Old DOS programs end a file with Ctrl-Z.
    return c == 0x1a ? ' ' : c;
  }

  private int peek() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, reader.read(buffer));
    }
    return position < end ? buffer[position] : -1;
  }
}
