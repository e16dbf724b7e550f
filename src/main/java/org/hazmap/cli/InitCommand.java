package org.hazmap.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap init}: a working model to start from. */
@Command(
    name = "init",
    description = "Write a working model to start from, with a schema for your editor.",
    footer = "%nExample: hazmap init my-study --example tomari")
final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder to write the model in.")
  private Path folder;

  @Option(
      names = "--example",
      paramLabel = "NAME",
      completionCandidates = ExampleNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. By default, a commented starter model.")
  private @Nullable String example;

  @Option(names = "--force", description = "Replace files that are in the way.")
  private boolean force;

  /** The examples' names, looked up only when help or completion needs them. */
  static final class ExampleNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      try (PackagedModels models = new PackagedModels()) {
        return models.examples().iterator();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Override
  public Integer call() throws IOException {
    try (PackagedModels models = new PackagedModels()) {
      if (example != null && !models.examples().contains(example)) {
        throw new InputException(
            "--example",
            RunMessage.OPTION_NOT_ONE_OF.of(
                Names.quoted(example), String.join(", ", models.examples())));
      }
      models
          .copy(example == null ? PackagedModels.STARTER : "examples/" + example, folder)
          .write(force, List.of());
    }
    spec.commandLine().getOut().println("Wrote " + folder.resolve("model.yaml"));
    spec.commandLine().getOut().println("Next: hazmap run " + folder);
    return 0;
  }
}
