package org.hazmap.io.text;

import java.io.IOException;
import java.io.Reader;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.jspecify.annotations.Nullable;

/** The lines of an agency's list, none of which is held if it is too long to be one. */
public final class ListLines {
  private final Reader text;
  private final String file;
  private int number;
  private int last;

  public ListLines(Reader text, String file) {
    this.text = text;
    this.file = file;
  }

  /** The number of the line that was given last. */
  public int number() {
    return number;
  }

  /** Null at the end. */
  public @Nullable String next() throws IOException {
    number++;
    StringBuilder line = new StringBuilder();
    int c = text.read();
    if (c == '\n' && last == '\r') {
      c = text.read();
    }
    for (; c >= 0 && c != '\n' && c != '\r'; c = text.read()) {
      if (line.append((char) c).length() > Limits.LIST_LINE_CHARACTERS) {
        throw new InputException(file + ":" + number, FileMessage.ROW_TOO_LONG.of());
      }
    }
    last = c;
    return c < 0 && line.isEmpty() ? null : line.toString();
  }
}
