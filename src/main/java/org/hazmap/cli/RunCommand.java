package org.hazmap.cli;

import java.io.PrintWriter;
import java.util.List;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.output.table.Summary;
import org.hazmap.results.Results;
import org.hazmap.run.RunOptions;
import org.hazmap.run.Runner;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hazmap run}: the main job. */
@Command(
    name = "run",
    description =
        "Compute the hazard of a model: curves, spectra, maps, a report and a QGIS project.",
    footer = "%nExample: hazmap run examples/tomari -o out/tomari")
final class RunCommand implements Runnable {
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;
  @Mixin private ModelOptions model;

  @Mixin private SiteOptions sites;

  @Option(names = "--exact", description = "Use the slow reference kernel instead of tables.")
  private boolean exact;

  @Option(names = "--threads", paramLabel = "N", description = "By default, one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--resume", description = "Keep the map tiles that an interrupted run finished.")
  private boolean resume;

  @Option(
      names = "--cluster",
      paramLabel = "URL",
      description = "Compute the map on this Spark master, such as spark://host:7077.")
  private @Nullable String cluster;

  @Option(names = "--progress", description = "Show progress even if the output is not a terminal.")
  private boolean showProgress;

  @Override
  public void run() {
    long startNanos = System.nanoTime();
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads", RunMessage.THREAD_COUNT.of(threads, MOST_THREADS));
    }
    PrintWriter err = spec.commandLine().getErr();
    Study study = model.read(sites.sites());
    boolean watched = showProgress || ProgressBar.isWatched();
    if (watched && study.map() != null) {
      // A map may take long, and someone who is watching may want to stop it.
      warnings.reportBriefly(study.warnings());
    }
    RunOptions options = new RunOptions(exact, threads, resume, cluster, warnings.strict());
    ProgressBar progress = new ProgressBar(err, watched);
    List<Message> found = warnings.strict() ? List.of() : study.warnings();
    Results results;
    try {
      results = new Runner(study, options, progress, startNanos).run(model.folder(study));
      found = results.warnings();
    } finally {
      progress.clear();
      warnings.reportBriefly(found);
    }
    Summary.lines(results, model.folder(study)).forEach(spec.commandLine().getOut()::println);
  }
}
