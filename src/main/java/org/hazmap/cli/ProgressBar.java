package org.hazmap.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.hazmap.run.Progress;

/** Draws progress on one line of a terminal. Elsewhere it prints notes alone. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;

  private final PrintWriter err;

  private final boolean terminal;
  private final DoubleSupplier clockSeconds;

  private String shown = "";
  private String timedStage = "";
  private TimeLeft left = new TimeLeft(0, 0);
  private int mostDone;

  ProgressBar(PrintWriter err, boolean terminal) {
    this(err, terminal, () -> System.nanoTime() / 1e9);
  }

  ProgressBar(PrintWriter err, boolean terminal, DoubleSupplier clockSeconds) {
    this.err = err;
    this.terminal = terminal;
    this.clockSeconds = clockSeconds;
  }

  @Override
  public synchronized void advance(String stage, int done, int total) {
    if (!terminal) {
      return;
    }
    double seconds = clockSeconds.getAsDouble();
    if (!stage.equals(timedStage)) {
      timedStage = stage;
      left = new TimeLeft(seconds, done);
      mostDone = 0;
    }
    // Threads may report out of turn.
    mostDone = Math.max(mostDone, done);
    int filled = (int) ((long) WIDTH * mostDone / total);
    show(
        String.format(
            Locale.ROOT,
            "%-7s [%s%s] %3d%% %-19s",
            stage,
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            100L * mostDone / total,
            left.after(seconds, mostDone, total)));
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
