package org.hazmap.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hazmap.text.Numbers;

/**
 * How long a stage may still take, at its pace in the later half of the time that it has run. That
 * leaves out the warm-up and work kept from an earlier run, and spans many steps of unequal cost.
 */
final class TimeLeft {
  private static final double LEAST_SECONDS = 4;
  private static final int LEAST_STEPS = 10;
  private static final double SECONDS_BETWEEN_MARKS = 0.25;

  private final double startSeconds;
  private final Deque<Mark> marks = new ArrayDeque<>();
  private Mark middle;
  private Mark latest;

  private record Mark(double seconds, int done) {}

  TimeLeft(double seconds, int done) {
    startSeconds = seconds;
    middle = new Mark(seconds, done);
    latest = middle;
  }

  /** Such as "about 3 min left"; empty until enough has been measured, and at the end. */
  String after(double seconds, int done, int total) {
    if (seconds - latest.seconds() >= SECONDS_BETWEEN_MARKS) {
      latest = new Mark(seconds, done);
      marks.add(latest);
    }
    while (!marks.isEmpty() && marks.getFirst().seconds() <= (startSeconds + seconds) / 2) {
      middle = marks.removeFirst();
    }
    int steps = done - middle.done();
    if (seconds - startSeconds < LEAST_SECONDS || steps < LEAST_STEPS || done == total) {
      return "";
    }
    return "about " + rounded((seconds - middle.seconds()) / steps * (total - done)) + " left";
  }

  /** No finer than it can be known. */
  private static String rounded(double seconds) {
    if (seconds <= 90) {
      return 5 * (long) Math.ceil(seconds / 5) + " s";
    }
    return seconds <= 90 * 60
        ? Math.round(seconds / 60) + " min"
        : Numbers.format(Math.round(seconds / 1800) / 2.0) + " h";
  }
}
