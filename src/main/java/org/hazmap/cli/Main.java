package org.hazmap.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.hazmap.gis.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code hazmap} command. Exit 0: done. 1: {@code check} found errors. 2: bad input. */
@Command(
    name = "hazmap",
    description = "Probabilistic seismic hazard for Japan, from GIS layers to curves and maps.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      RunCommand.class,
      SourcesCommand.class,
      CatalogCommand.class,
      CheckCommand.class,
      ConvertCommand.class,
      GmmCommand.class
    })
public final class Main {
  static final int BAD_INPUT = 2;
  private static final int MOST_ERRORS_SHOWN = 100;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command, with results on {@code out} and progress and warnings on {@code err}. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int exitCode =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler((error, command, parsed) -> report(error, err))
            .execute(args);
    out.flush();
    err.flush();
    return exitCode;
  }

  private static int report(Exception error, PrintWriter err) throws Exception {
    if (!(error instanceof InputException input)) {
      throw error;
    }
    List<String> messages = input.messages();
    messages.stream().limit(MOST_ERRORS_SHOWN).forEach(line -> err.println("error: " + line));
    if (messages.size() > MOST_ERRORS_SHOWN) {
      err.println("... and " + (messages.size() - MOST_ERRORS_SHOWN) + " more errors");
    }
    return BAD_INPUT;
  }
}
