package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private final StringWriter screen = new StringWriter();
  private double seconds = 1000;
  private final ProgressBar bar = new ProgressBar(new PrintWriter(screen), true, () -> seconds);

  /** Takes steps at a steady pace, and gives what then follows the percentage. */
  private String step(String stage, int from, int to, int total, double secondsEach) {
    for (int done = from; done <= to; done++) {
      seconds += secondsEach;
      bar.advance(stage, done, total);
    }
    return screen.toString().substring(screen.toString().lastIndexOf('%') + 1).strip();
  }

  @Test
  void nothingIsSaidUntilThereAreBothSecondsAndSteps() {
    assertEquals("", step("sites", 1, 300, 10_000, 0.01));
    assertEquals("", step("map", 1, 9, 100, 60));
  }

  @Test
  void theWarmUpIsForgotten() {
    step("map", 1, 5, 1905, 1);
    // 1,800 steps of 0.1 s remain. At the mean pace they would take over four minutes.
    assertEquals("about 3 min left", step("map", 6, 105, 1905, 0.1));
  }

  @Test
  void resumedTilesAndEarlierStagesSetNoPace() {
    step("sites", 1, 100, 100, 5);
    assertEquals("about 40 s left", step("map", 9001, 9024, 9100, 0.5));
    assertEquals("", step("map", 9025, 9100, 9100, 0.5));
  }

  @Test
  void aStretchOfCostlyTilesRaisesIt() {
    assertEquals("about 10 s left", step("map", 1, 1000, 1900, 0.01));
    assertEquals("about 1.5 h left", step("map", 1001, 1030, 1900, 6.5));
  }
}
