package org.hazmap.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.hazmap.run.Progress;

/** Draws progress on one line of a terminal. Elsewhere it prints notes alone. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;

  private final PrintWriter err;

  private final boolean terminal = isWatched();

  private String shown = "";

  ProgressBar(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void advance(String stage, int done, int total) {
    if (terminal) {
      int filled = (int) ((long) WIDTH * done / total);
      show(
          String.format(
              Locale.ROOT,
              "%-5s [%s%s] %3d%%",
              stage,
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100L * done / total));
    }
  }

  @Override
  public synchronized void note(String message) {
    clear();
    err.println(message);
    err.flush();
  }

  synchronized void clear() {
    if (!shown.isEmpty()) {
      show(" ".repeat(shown.length()));
      show("");
    }
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      shown = line;
      err.print("\r" + line);
      err.flush();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // On Java 17 it is null where output is redirected.
  static boolean isWatched() {
    return System.console() != null;
  }
}
