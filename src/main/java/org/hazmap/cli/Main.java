package org.hazmap.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.hazmap.run.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code hazmap} command. */
@Command(
    name = "hazmap",
    description = "Probabilistic seismic hazard for Japan, from GIS layers to curves and maps.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    footer = {
      "%nExample: hazmap init my-study && hazmap run my-study",
      "%nExit code 0: done. 1: check found errors. 2: bad input, or a warning with --strict. 3: a"
          + " fault in hazmap."
    },
    subcommands = {
      InitCommand.class,
      InspectCommand.class,
      CheckCommand.class,
      RunCommand.class,
      CompareCommand.class,
      SourcesCommand.class,
      CatalogCommand.class,
      RecordsCommand.class,
      GmmCommand.class,
      ConvertCommand.class,
      CompletionCommand.class
    })
public final class Main {
  private Main() {}

  /** What {@code --version} prints. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"hazmap " + Provenance.version()};
    }
  }

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs a command, with results on {@code out} and progress and warnings on {@code err}. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .registerConverter(Path.class, Main::path)
          .setParameterExceptionHandler((error, words) -> Failures.usage(error, err))
          .setExecutionExceptionHandler((error, command, parsed) -> Failures.report(error, err))
          .execute(args);
    } catch (Error error) {
      return Failures.report(error, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException error) {
      throw new TypeConversionException(Failures.unnameable(error).toString());
    }
  }
}
