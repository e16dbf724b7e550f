package org.hazmap.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.output.ResultFiles;
import org.hazmap.output.ResultFolder;
import org.hazmap.output.table.RunRecord;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Runs a study, once, and publishes its results. */
public final class Runner {
  private final Study study;
  private final RunOptions options;
  private final Progress progress;
  private final Workers workers;
  private final long startNanos;
  private final RangeShares ranges;
  private final MeanComparison means;
  private final List<Message> warnings = new ArrayList<>();
  private final List<Results.TreeSummary> trees = new ArrayList<>();

  /** Held only until the sites are begun, so that their tables leave room for the map's. */
  private @Nullable SiteRunner waiting;

  /** The start is when the caller began to read the model, by {@link System#nanoTime}. */
  public Runner(Study study, RunOptions options, Progress progress, long startNanos) {
    this.study = study;
    this.options = options;
    this.progress = progress;
    this.startNanos = startNanos;
    workers = new Workers(options.threads());
    ranges = new RangeShares(study);
    means = new MeanComparison(study);
  }

  /** The values of the returned maps are in the folder, and can no longer be read from them. */
  public Results run(Path target) {
    if (study.sites().isEmpty() && study.map() == null) {
      throw new InputException(study.inputs().get(0).toString(), RunMessage.NO_PLACES.of());
    }
    warnings.addAll(study.warnings());
    stopIfStrict(warnings);
    try (ResultFolder folder = new ResultFolder(target, "run")) {
      folder.requireFree(ResultFiles.USUAL);
      SiteStore details = new SiteStore(folder.workFile("sites"));
      try {
        return run(folder, details);
      } catch (IOException | RuntimeException e) {
        details.discard();
        throw e;
      }
    } catch (IOException e) {
      throw ResultFolder.unwritable(target, e, " and run again with --resume");
    } catch (UncheckedIOException e) {
      throw ResultFolder.unwritable(
          target, Objects.requireNonNull(e.getCause()), " and run again with --resume");
    }
  }

  private Results run(ResultFolder folder, SiteStore details) throws IOException {
    List<Results.InputFile> inputs = Provenance.inputs(study.inputs());
    long hazardNanos = System.nanoTime();
    TileComputer computer = study.map() == null ? null : new TileComputer(study, options.exact());
    if (computer == null || computer.channels() == 0) {
      if (options.cluster() != null) {
        progress.note("a cluster computes maps only, and this model has none; running here");
      }
      if (computer != null) {
        warnings.add(RunMessage.MAP_SHOWS_NOTHING.of());
        stopIfStrict(warnings);
      }
      prepare(null);
      return publish(results(inputs, sites(details), null), null, hazardNanos, folder);
    }
    prepare(computer);
    String fingerprint = Provenance.fingerprint(inputs, study.otherSites(), options.exact());
    try (TileStore store =
        new TileStore(
            folder.workFile("tiles"),
            computer.tiling(),
            computer.channels(),
            fingerprint,
            options.resume())) {
      List<SiteResult> sites = sites(details);
      MapRunner map = new MapRunner(study, options, computer, store);
      map.compute(workers, progress);
      Results.Maps maps = map.survey();
      map.examine(workers, ranges, means);
      warnings.addAll(map.warnings());
      trees.addAll(map.trees());
      Results results = publish(results(inputs, sites, maps), map, hazardNanos, folder);
      store.discard();
      return results;
    }
  }

  /** Makes the sites' kernels, and refuses a heap that is too small for them or for the map. */
  private void prepare(@Nullable TileComputer computer) {
    waiting =
        study.sites().isEmpty() ? null : new SiteRunner(study, options.exact(), ranges, means);
    new Memory(study, options.threads()).requireEnough(waiting, computer);
  }

  private void stopIfStrict(List<Message> found) {
    if (options.strict()) {
      Gravity.refuse(found);
    }
  }

  private List<Message> warningsSoFar() {
    return Stream.of(warnings, means.warnings(), ranges.warnings()).flatMap(List::stream).toList();
  }

  /** The sites come before the map, so that a strict run stops before the long part. */
  private List<SiteResult> sites(SiteStore details) throws IOException {
    SiteRunner runner = waiting;
    waiting = null;
    if (runner == null) {
      return List.of();
    }
    List<SiteResult> sites = runner.run(workers, progress, details);
    trees.addAll(runner.trees());
    HazardPlan plan = study.hazard();
    if (plan != null) {
      List<DistanceLimit.Place> places =
          sites.stream()
              .map(site -> new DistanceLimit.Place(site.site(), site.standing().value()))
              .toList();
      warnings.addAll(new DistanceLimit(study, plan).warnings(places, workers));
    }
    List<String> beyond =
        sites.stream()
            .filter(SiteResult::hasLevelBeyondSearch)
            .map(site -> site.site().name())
            .toList();
    if (!beyond.isEmpty()) {
      warnings.add(
          RunMessage.LEVEL_BEYOND_SEARCH.of(Wording.firstFew(beyond.stream(), beyond.size())));
    }
    stopIfStrict(warningsSoFar());
    return sites;
  }

  private Results results(
      List<Results.InputFile> inputs, List<SiteResult> sites, Results.@Nullable Maps maps) {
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
        warningsSoFar());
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

  private Results publish(
      Results computed, @Nullable MapRunner map, long hazardNanos, ResultFolder folder)
      throws IOException {
    stopIfStrict(computed.warnings());
    long spentNanos = System.nanoTime() - hazardNanos;
    Results results = computed;
    if (map != null) {
      write("rasters", ResultFiles.rasters(results, folder.staging()));
      long checkNanos = System.nanoTime();
      results = map.checked(results, folder.staging(), workers);
      spentNanos += System.nanoTime() - checkNanos;
      stopIfStrict(results.warnings());
    }
    MapPlan plan = results.study().map();
    if (plan != null && plan.jshisLayout()) {
      write(
          "table",
          ResultFiles.jshisLayout(
              results, new MapGround(results.study(), plan)::amplification, folder.staging()));
    }
    List<Message> late = Collections.synchronizedList(new ArrayList<>());
    write("files", ResultFiles.of(results, folder.staging(), late::add));
    Results written = results.warned(late);
    stopIfStrict(written.warnings());
    RunRecord.write(
        written, (System.nanoTime() - startNanos) / 1e9, spentNanos / 1e9, folder.staging());
    folder.publish();
    return written;
  }

  private void write(String stage, List<ResultFiles.Writing> jobs) throws IOException {
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        jobs.size(),
        i -> {
          jobs.get(i).write();
          progress.advance(stage, done.incrementAndGet(), jobs.size());
        });
  }
}
