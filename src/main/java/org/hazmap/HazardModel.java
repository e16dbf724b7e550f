package org.hazmap;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.Message;
import org.hazmap.input.ModelReader;
import org.hazmap.run.Progress;
import org.hazmap.run.RunOptions;
import org.hazmap.run.Runner;
import org.hazmap.study.Study;

/** A model that has been read and checked, with all its layers. It can be run many times. */
public final class HazardModel {
  private final Study study;

  private HazardModel(Study study) {
    this.study = study;
  }

  /**
   * Reads a YAML file, or the {@code model.yaml} in a folder.
   *
   * @throws HazmapException with all of the model's errors
   */
  public static HazardModel load(Path model) {
    return new HazardModel(HazmapException.guarding(() -> ModelReader.read(model)));
  }

  /** Returns the model's title. */
  public String title() {
    return study.title();
  }

  /** Returns what was doubtful or left out in reading the model, the gravest first. */
  public List<String> warnings() {
    return Message.texts(Gravity.gravestFirst(study.warnings()));
  }

  /** Returns each default that stood in for a physical value, with the sources that took it. */
  public List<String> assumptions() {
    return study.assumptions().stream().map(Assumption::text).toList();
  }

  /**
   * Computes the hazard on all cores, and writes the files that {@code hazmap run} writes.
   *
   * @throws HazmapException if the folder cannot be written
   */
  public HazardResults run(Path folder) {
    return run(folder, Runtime.getRuntime().availableProcessors());
  }

  /**
   * As {@link #run(Path)}, on so many threads. Their number does not change the results.
   *
   * @throws IllegalArgumentException if there is not at least one
   */
  public HazardResults run(Path folder, int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads is " + threads + ", but must be 1 or more");
    }
    RunOptions options = new RunOptions(false, threads, false, null);
    Runner runner = new Runner(study, options, Progress.SILENT, System.nanoTime());
    return new HazardResults(HazmapException.guarding(() -> runner.run(folder)), folder);
  }
}
