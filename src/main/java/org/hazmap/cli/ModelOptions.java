package org.hazmap.cli;

import java.nio.file.Path;
import org.hazmap.convert.job.JobModel;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.ModelReader;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model and the result folder, as {@code run} and {@code sources} take them. */
final class ModelOptions {
  @Parameters(
      paramLabel = "MODEL",
      description = "A YAML file, a folder that holds model.yaml, or OpenQuake's job.ini.")
  private Path model;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description =
          "The result folder; by default out/<name of the file, or of the folder of a model.yaml>.")
  private @Nullable Path output;

  @Option(
      names = "--converged",
      description = "For a job.ini: integrate finely, in place of its meshes and bins.")
  private boolean converged;

  Study read(OtherSites sites) {
    if (JobModel.accepts(model)) {
      return ModelReader.readAs(model, sites, JobModel.of(model, converged));
    }
    if (converged) {
      throw new InputException("--converged", OpenQuakeMessage.CONVERGED_WITHOUT_JOB.of());
    }
    return ModelReader.read(model, sites);
  }

  Path folder(Study study) {
    return output != null ? output : Path.of("out", study.name());
  }
}
