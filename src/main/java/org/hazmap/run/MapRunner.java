package org.hazmap.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.disaggregation.Disaggregation;
import org.hazmap.results.MapLayer;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;

/** Computes the tiles of a map that are not yet in the store, then examines the whole. */
final class MapRunner {

  private final Study study;
  private final RunOptions options;
  private final TileComputer computer;
  private final TileStore store;
  private final int[] tiles;
  private final List<Message> warnings = new ArrayList<>();
  private final List<QuantityResult.Share> shares = new ArrayList<>();
  private List<LonLat> chosen = List.of();

  MapRunner(Study study, RunOptions options, TileComputer computer, TileStore store) {
    this.study = study;
    this.options = options;
    this.computer = computer;
    this.store = store;
    tiles = computer.tiles();
  }

  List<Message> warnings() {
    return warnings;
  }

  List<Results.TreeSummary> trees() {
    return computer.engines().stream().flatMap(maps -> maps.tree().stream()).toList();
  }

  void compute(Workers workers, Progress progress) throws IOException {
    int[] missing = Arrays.stream(tiles).filter(tile -> !store.has(tile)).toArray();
    AtomicInteger done = new AtomicInteger(tiles.length - missing.length);
    if (options.resume()) {
      progress.note("resuming with " + done + " of " + tiles.length + " tiles done");
    }
    TileSink sink =
        (tile, values) -> {
          store.put(tile, values);
          progress.advance("map", done.incrementAndGet(), tiles.length);
        };
    String url = options.cluster();
    if (url == null && missing.length < 4 * workers.threads()) {
      for (int tile : missing) {
        sink.put(tile, computer.compute(tile, workers));
      }
    } else if (url == null) {
      workers.forEachInStretches(
          missing.length, i -> sink.put(missing[i], computer.compute(missing[i])));
    } else if (missing.length > 0) {
      try {
        Cluster.compute(
            url, new ShippedModel(study, options.exact()), missing, computer.channels(), sink);
      } catch (NoClassDefFoundError absent) {
        throw new InputException("--cluster", RunMessage.SPARK_MISSING.of());
      }
    }
  }

  /** Counts the cells, and warns of those without a value. The maps are yet to be checked. */
  Results.Maps survey() throws IOException {
    long cells = 0;
    long groundless = 0;
    for (int tile : tiles) {
      for (float value : store.values(tile, 0)) {
        if (value == Tiling.NO_GROUND) {
          groundless++;
        } else if (!Float.isNaN(value)) {
          cells++;
        }
      }
    }
    if (cells == 0) {
      store.discard();
      throw new InputException("map", RunMessage.MAP_WITHOUT_CELLS.of());
    }
    if (groundless > 0) {
      warnings.add(RunMessage.CELLS_WITHOUT_VS30.of(groundless));
    }
    warnOfMissingLevels();
    return new Results.Maps(
        computer.layers(), computer.curves(), store, cells, Results.SelfCheck.NONE);
  }

  /** Chooses the cells to check. With no named site, they stand in for the sites. */
  void examine(Workers workers, RangeShares ranges, MeanComparison means) throws IOException {
    CheckedCells cells = new CheckedCells(study, computer, store, tiles);
    chosen = cells.places();
    means.onMap(computer, cells);
    HazardPlan plan = study.hazard();
    if (study.sites().isEmpty()) {
      examineRanges(ranges);
    }
    if (study.sites().isEmpty() && plan != null) {
      List<DistanceLimit.Place> places =
          chosen.stream()
              .map(place -> new Site(CheckedCells.name(place), computer.groundPlace(place)))
              .map(site -> new DistanceLimit.Place(site, Double.NaN))
              .toList();
      warnings.addAll(new DistanceLimit(study, plan).warnings(places, workers));
    }
  }

  /** The results with the self-check of the rasters that have been written into a folder. */
  Results checked(Results results, Path folder, Workers workers) throws IOException {
    Results.SelfCheck check = new SelfCheck(study, computer, store, chosen).of(folder, workers);
    boolean broken =
        check.worstRateError() > SelfCheck.RATE_PROMISE
            || check.worstValueError() > SelfCheck.VALUE_PROMISE;
    return results.with(
        Objects.requireNonNull(results.maps()).checked(check, shares),
        broken ? List.of(RunMessage.SELF_CHECK_FAILED.of(100 * check.worstError())) : List.of());
  }

  private void warnOfMissingLevels() throws IOException {
    Set<String> beyond = new LinkedHashSet<>();
    List<Message> counts = new ArrayList<>();
    for (int channel = 0; channel < computer.layers().size(); channel++) {
      MapLayer layer = computer.layers().get(channel);
      long zeros = 0;
      for (int i = 0; i < tiles.length && layer.kind() == MapLayer.Kind.LEVEL; i++) {
        for (float value : store.values(tiles[i], channel)) {
          zeros += value == 0 ? 1 : 0;
          if (value == Float.POSITIVE_INFINITY) {
            beyond.add(layer.name());
          }
        }
      }
      if (zeros > 0) {
        counts.add(RunMessage.CELLS_OF.of(zeros, layer.name()));
      }
    }
    if (!beyond.isEmpty()) {
      warnings.add(
          RunMessage.LEVEL_BEYOND_SEARCH.of(Wording.firstFew(beyond.stream(), beyond.size())));
    }
    if (!counts.isEmpty()) {
      warnings.add(
          RunMessage.MAP_ZEROS.of(
              counts.subList(0, Math.min(5, counts.size())),
              counts.size() > 5 ? RunMessage.CELLS_OF_MORE_MAPS.of(counts.size() - 5) : ""));
    }
  }

  private void noteShares(Disaggregation split) {
    Map<Integer, Double> bySource = new TreeMap<>();
    split.shares().forEach((bin, share) -> bySource.merge(bin.source(), share, Double::sum));
    bySource.forEach(
        (source, share) ->
            shares.add(new QuantityResult.Share(study.sources().get(source), share)));
  }

  /** With no named site, the checked cells tell how much came from outside the models' ranges. */
  private void examineRanges(RangeShares ranges) throws IOException {
    for (LonLat place : chosen) {
      String name = CheckedCells.name(place);
      for (MapChannels channels : computer.engines()) {
        if (channels.engine().kernel() instanceof DisplacementHazard hazard) {
          ranges.examineDisplacement(hazard, name, place);
        } else if (!channels.maps().isEmpty()) {
          MapChannels.Channel map = channels.maps().get(0);
          double level =
              map.layer().target() == null ? map.layer().threshold() : store.valueAt(place, 0);
          double[] levels = {level * map.layer().quantity().perUnit()};
          if (level > 0 && Double.isFinite(level)) {
            noteShares(
                ranges
                    .examineShaking(
                        name, computer.sites(List.of(place)), map.layer().quantity(), levels)
                    .get(0));
          }
        }
      }
    }
  }
}
