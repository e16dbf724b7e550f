package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.hazmap.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, version, completion and the errors of last resort. */
class MainTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"init", "check", "run", "sources", "catalog", "gmm", "convert", "completion"})
  void everyCommandIsListedAndHasAnExample(String command) {
    assertTrue(Cli.run("--help").succeeded().out().contains("  " + command + " "));
    String help = Cli.run(command, "--help").succeeded().out();
    assertTrue(help.matches("(?s).*Example.*hazmap " + command + ".*"), help);
  }

  @Test
  void versionAndCompletion() {
    assertTrue(Cli.run("--version").succeeded().out().matches("hazmap \\d+\\.\\d+\\.\\d+\\S*\\s+"));
    String script = Cli.run("completion").succeeded().out();
    assertTrue(script.contains("--exact") && script.contains("tomari"));
  }

  @Test
  void aUsageErrorIsShort() {
    assertEquals(
        3,
        Cli.run("run", "x", "--exat")
            .refused("--exat", "Did you mean --exact?", "hazmap run --help")
            .err()
            .lines()
            .count());
    Cli.run("rnu").refused("rnu", "hazmap --help");
    Cli.run().refused("hazmap --help");
    Cli.run("run", "a\0b").refused("cannot name the file");
  }

  @Test
  void lackOfMemoryNamesTheRemedyAndAFaultIsNotBlamedOnTheInput() {
    StringWriter err = new StringWriter();
    assertEquals(
        2,
        Failures.report(new IllegalStateException(new OutOfMemoryError()), new PrintWriter(err)));
    assertTrue(err.toString().matches("error: .*HAZMAP_OPTS=-Xmx.*\\s+"), err.toString());
    assertEquals(3, Failures.report(new IllegalStateException(), new PrintWriter(err)));
  }
}
