package org.hazmap.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code hazmap completion}: a script that completes commands and options in a shell. */
@Command(
    name = "completion",
    description = "Print a script that completes hazmap's commands in bash or zsh.",
    footer = "%nExample: source <(hazmap completion)")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("hazmap", spec.root().commandLine()));
  }
}
