package org.hazmap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hazmap.diagnostics.Code;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.diagnostics.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a command's warnings, or with {@code --strict} stops it at them. */
final class WarningOptions {
  private static final Set<Code> LESSER_DOUBTS =
      Set.of(
          MotionMessage.NODA_INTERPOLATION_UNCONFIRMED,
          MotionMessage.NODA_INLAND_UNCONFIRMED,
          MotionMessage.NODA_DIRECTIVITY_UNCONFIRMED,
          MotionMessage.NODA_SITE_UNCONFIRMED,
          MotionMessage.CIRCULAR_FAULT_UNCONFIRMED);

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--strict",
      description = "Stop with exit code 2 at any warning, and write nothing.")
  private boolean strict;

  private final Set<Message> shown = new HashSet<>();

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

  /**
   * For a run, which may report twice, and whose report has every warning in full. Once the table
   * of noda2002 is called unconfirmed, the lesser doubts about it would only bury other warnings.
   */
  void reportBriefly(Collection<Message> warnings) {
    List<Message> fresh = new ArrayList<>(warnings);
    fresh.removeIf(warning -> !shown.add(warning));
    List<Message> lesser =
        fresh.stream().filter(warning -> LESSER_DOUBTS.contains(warning.code())).toList();
    int table = fresh.indexOf(MotionMessage.NODA_TABLE_UNCONFIRMED.of());
    if (!strict && table >= 0 && lesser.size() > 1) {
      fresh.set(table, fresh.get(table).noting(RunMessage.MORE_UNCONFIRMED.of(lesser.size())));
      fresh.removeAll(lesser);
    }
    report(fresh);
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
