package org.hazmap.cli;

import java.nio.file.Path;
import org.hazmap.input.ModelReader;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the result folder, as {@code run} and {@code sources} take them. */
final class ModelOptions {
  @Parameters(paramLabel = "MODEL", description = "A YAML file, or a folder that holds model.yaml.")
  private Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The result folder; by default out/<name of the file, or of the folder of a model.yaml>.")
  private @Nullable Path output;

  Study read(OtherSites sites) {
    return ModelReader.read(model, sites);
  }

  Path folder(Study study) {
    return output != null ? output : Path.of("out", study.name());
  }
}
