package org.hazmap.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.output.ResultFiles;
import org.hazmap.output.ResultFolder;
import org.hazmap.output.table.RunRecord;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Runs a study and publishes its results. */
public final class Runner {
  private final Study study;
  private final RunOptions options;
  private final Progress progress;
  private final Workers workers;
  private final long startNanos;

  /** The start is when the caller began to read the model, by {@link System#nanoTime}. */
  public Runner(Study study, RunOptions options, Progress progress, long startNanos) {
    this.study = study;
    this.options = options;
    this.progress = progress;
    this.startNanos = startNanos;
    workers = new Workers(options.threads());
  }

  /** The values of the returned maps are in the folder, and can no longer be read from them. */
  public Results run(Path target) {
    if (study.sites().isEmpty() && study.map() == null) {
      throw new InputException(study.inputs().get(0).toString(), RunMessage.NO_PLACES.of());
    }
    try (ResultFolder folder = new ResultFolder(target, "run")) {
      folder.requireFree(ResultFiles.USUAL);
      List<Results.InputFile> inputs = Provenance.inputs(study);
      long hazardNanos = System.nanoTime();
      TileComputer computer = study.map() == null ? null : new TileComputer(study, options.exact());
      if (computer == null || computer.channels() == 0) {
        if (options.cluster() != null) {
          progress.note("a cluster computes maps only, and this model has none; running here");
        }
        return publish(results(inputs, null, null), hazardNanos, folder);
      }
      Memory.requireEnoughForMap(study, computer, options.threads());
      String fingerprint = Provenance.fingerprint(inputs, options.exact());
      try (TileStore store =
          new TileStore(
              folder.workFile("tiles"),
              computer.tiling(),
              computer.channels(),
              fingerprint,
              options.resume())) {
        MapRunner map = new MapRunner(study, options, computer, store);
        map.compute(workers, progress);
        Results results = publish(results(inputs, computer, map), hazardNanos, folder);
        store.discard();
        return results;
      }
    } catch (IOException e) {
      throw ResultFolder.unwritable(target, e, " and run again with --resume");
    }
  }

  private Results results(
      List<Results.InputFile> inputs, @Nullable TileComputer computer, @Nullable MapRunner map)
      throws IOException {
    RangeShares ranges = new RangeShares(study);
    List<Results.TreeSummary> trees = new ArrayList<>();
    List<Message> warnings = new ArrayList<>(study.warnings());
    List<SiteResult> sites = List.of();
    if (!study.sites().isEmpty()) {
      SiteRunner runner = new SiteRunner(study, options.exact(), ranges);
      Memory.requireEnoughForSites(study, options.threads());
      sites = runner.run(workers, progress);
      trees.addAll(runner.trees());
    }
    Results.Maps maps = null;
    if (computer != null && map != null) {
      maps = map.examine(workers, ranges);
      warnings.addAll(map.warnings());
      computer.engines().forEach(channels -> channels.tree().ifPresent(trees::add));
    } else if (study.map() != null) {
      warnings.add(RunMessage.MAP_SHOWS_NOTHING.of());
    }
    warnings.addAll(ranges.warnings());
    return new Results(
        study,
        Provenance.version(),
        options.exact(),
        inputs,
        sites,
        maps,
        trees,
        ranges.shares(),
        ranges.scale(),
        displacementCell(),
        warnings);
  }

  /** The sides of the cells of distributed faulting, which may differ by branch. */
  private String displacementCell() {
    return study.sources().stream()
        .flatMap(source -> source.tree().variants().stream())
        .map(variant -> variant.value().surfaceFault())
        .filter(Objects::nonNull)
        .map(fault -> fault.settings().cellM())
        .distinct()
        .sorted()
        .map(Numbers::format)
        .collect(Collectors.joining(" or "));
  }

  private Results publish(Results results, long hazardNanos, ResultFolder folder)
      throws IOException {
    double hazardSeconds = (System.nanoTime() - hazardNanos) / 1e9;
    List<Message> warnings = Collections.synchronizedList(new ArrayList<>());
    List<ResultFiles.Writing> jobs = ResultFiles.of(results, folder.staging(), warnings::add);
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        jobs.size(),
        i -> {
          jobs.get(i).write();
          progress.advance("files", done.incrementAndGet(), jobs.size());
        });
    Results written = results.warned(warnings);
    RunRecord.write(
        written, (System.nanoTime() - startNanos) / 1e9, hazardSeconds, folder.staging());
    folder.publish();
    return written;
  }
}
