package org.hazmap.cli;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.List;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.diagnostics.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a command's warnings, or with {@code --strict} stops it at them. */
final class WarningOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--strict",
      description = "Stop with exit code 2 at any warning, and write nothing.")
  private boolean strict;

  boolean strict() {
    return strict;
  }

  /** To be called before anything is written. */
  void report(Collection<Message> warnings) {
    if (strict) {
      Gravity.refuse(warnings);
    }
    reportTexts(Message.texts(Gravity.gravestFirst(warnings)));
  }

  void reportTexts(List<String> warnings) {
    PrintWriter err = spec.commandLine().getErr();
    warnings.forEach(warning -> err.println("warning: " + warning));
    err.flush();
    stopIfStrict(warnings.size());
  }

  /** For warnings that have been shown. */
  void stopIfStrict(long count) {
    if (strict && count > 0) {
      throw new InputException("--strict", RunMessage.STRICT.of(Wording.count(count, "warning")));
    }
  }
}
