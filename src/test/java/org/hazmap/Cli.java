package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.hazmap.cli.Main;

/** The outcome of a command, run in this process. */
public record Cli(int exitCode, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(exitCode, out.toString(), err.toString());
  }

  public Cli succeeded() {
    assertEquals(0, exitCode, err);
    return this;
  }

  /** Asserts exit 2, no stack trace, and a message with each of these phrases. */
  public Cli refused(String... phrases) {
    assertEquals(2, exitCode, err);
    assertFalse(err.contains("\tat "), err);
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in: " + err);
    }
    return this;
  }
}
