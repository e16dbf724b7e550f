package org.hazmap.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.run.Provenance;
import org.hazmap.text.Names;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit code. */
final class Failures {
  static final int BAD_INPUT = 2;
  static final int OWN_FAULT = 3;

  private static final int MOST_ERRORS_SHOWN = 100;

  private Failures() {}

  static int usage(ParameterException error, PrintWriter err) {
    CommandLine command = error.getCommandLine();
    err.println("error: " + error.getMessage());
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      err.println("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static int report(Throwable error, PrintWriter err) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      List<Message> messages = messages(cause);
      messages.stream().limit(MOST_ERRORS_SHOWN).forEach(line -> err.println("error: " + line));
      if (messages.size() > MOST_ERRORS_SHOWN) {
        err.println("... and " + (messages.size() - MOST_ERRORS_SHOWN) + " more errors");
      }
      if (!messages.isEmpty()) {
        return BAD_INPUT;
      }
    }
    err.println(
        "error: a fault in hazmap " + Provenance.version() + "; please report it with these lines");
    error.printStackTrace(err);
    return OWN_FAULT;
  }

  /** Empty for what the user cannot mend. */
  private static List<Message> messages(Throwable error) {
    if (error instanceof InputException input) {
      return input.messages();
    }
    if (error instanceof InvalidPathException path) {
      return List.of(unnameable(path));
    }
    if (error instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return List.of(RunMessage.OUT_OF_MEMORY.of(megabytes, 2 * megabytes));
    }
    return error instanceof IOException ? List.of(RunMessage.FILE_UNUSABLE.of(error)) : List.of();
  }

  static Message unnameable(InvalidPathException error) {
    return RunMessage.FILE_UNNAMEABLE.of(Names.quoted(error.getInput()), error.getReason());
  }
}
