package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;

/** Computes the tiles of a map that are not yet in the store, then examines the whole. */
final class MapRunner {
  private static final int CHECKED_CELLS = 3;
  private static final long SEED = 1995_01_17;

  private final Study study;
  private final RunOptions options;
  private final TileComputer computer;
  private final TileStore store;
  private final int[] tiles;
  private final List<Message> warnings = new ArrayList<>();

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
      workers.forEach(missing.length, i -> sink.put(missing[i], computer.compute(missing[i])));
    } else if (missing.length > 0) {
      try {
        Cluster.compute(
            url, new ShippedModel(study, options.exact()), missing, computer.channels(), sink);
      } catch (NoClassDefFoundError absent) {
        throw new InputException("--cluster", RunMessage.SPARK_MISSING.of());
      }
    }
  }

  /** Counts the cells, warns of those without a value, and runs the self-check. */
  Results.Maps examine(Workers workers, RangeShares ranges) throws IOException {
    long cells = 0;
    long groundless = 0;
    SplittableRandom random = new SplittableRandom(SEED);
    List<SelfCheck.Cell> chosen = new ArrayList<>();
    for (int tile : tiles) {
      float[] values = store.values(tile, 0);
      for (int cell = 0; cell < values.length; cell++) {
        if (values[cell] == Tiling.NO_GROUND) {
          groundless++;
        } else if (!Float.isNaN(values[cell])) {
          // Reservoir sampling: every cell is as likely as any other to end up chosen.
          long slot = cells < CHECKED_CELLS ? cells : random.nextLong(cells + 1);
          if (cells++ < CHECKED_CELLS) {
            chosen.add(new SelfCheck.Cell(tile, cell));
          } else if (slot < CHECKED_CELLS) {
            chosen.set((int) slot, new SelfCheck.Cell(tile, cell));
          }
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
    warnOfZeros();
    if (study.sites().isEmpty()) {
      examineRanges(chosen, ranges);
    }
    Results.SelfCheck check =
        options.exact()
            ? new Results.SelfCheck(0, 0, 0)
            : new SelfCheck(study, computer, store).of(chosen, workers);
    if (check.worstRateError() > SelfCheck.RATE_PROMISE
        || check.worstValueError() > SelfCheck.VALUE_PROMISE) {
      warnings.add(RunMessage.SELF_CHECK_FAILED.of(100 * check.worstError()));
    }
    return new Results.Maps(computer.layers(), computer.curves(), store, cells, check);
  }

  private void warnOfZeros() throws IOException {
    List<Message> counts = new ArrayList<>();
    for (int channel = 0; channel < computer.layers().size(); channel++) {
      MapLayer layer = computer.layers().get(channel);
      long zeros = 0;
      for (int i = 0; i < tiles.length && layer.kind() == MapLayer.Kind.LEVEL; i++) {
        for (float value : store.values(tiles[i], channel)) {
          zeros += value == 0 ? 1 : 0;
        }
      }
      if (zeros > 0) {
        counts.add(RunMessage.CELLS_OF.of(zeros, layer.name()));
      }
    }
    if (!counts.isEmpty()) {
      warnings.add(
          RunMessage.MAP_ZEROS.of(
              counts.subList(0, Math.min(5, counts.size())),
              counts.size() > 5 ? RunMessage.CELLS_OF_MORE_MAPS.of(counts.size() - 5) : ""));
    }
  }

  /** With no named site, the checked cells tell how much came from outside the models' ranges. */
  private void examineRanges(List<SelfCheck.Cell> chosen, RangeShares ranges) throws IOException {
    for (SelfCheck.Cell cell : chosen) {
      LonLat place = computer.tiling().centre(cell.tile(), cell.cell());
      String name = Numbers.format(place.lon()) + " E, " + Numbers.format(place.lat()) + " N";
      for (MapChannels channels : computer.engines()) {
        if (channels.engine().kernel() instanceof DisplacementHazard hazard) {
          ranges.examineDisplacement(hazard, name, place);
        } else if (!channels.maps().isEmpty()) {
          MapChannels.Channel map = channels.maps().get(0);
          double level =
              map.layer().target() == null
                  ? map.layer().threshold()
                  : store.values(cell.tile(), 0)[cell.cell()];
          double[] levels = {level * map.layer().quantity().perUnit()};
          if (level > 0) {
            ranges.examineShaking(
                name, computer.sites(List.of(place)), map.layer().quantity(), levels);
          }
        }
      }
    }
  }
}
