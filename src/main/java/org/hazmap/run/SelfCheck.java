package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.tree.Statistic;

/** Recomputes a few seeded cells of a map by the exact kernel, and compares. */
final class SelfCheck {
  static final double RATE_PROMISE = 0.01;
  static final double VALUE_PROMISE = 0.005;

  private final TileComputer fast;
  private final TileComputer exact;
  private final TileStore store;
  private final Window window;

  /** A cell of a tile. */
  record Cell(int tile, int cell) {}

  SelfCheck(Study study, TileComputer fast, TileStore store) {
    this.fast = fast;
    this.exact = new TileComputer(study, true);
    this.store = store;
    window = study.window();
  }

  Results.SelfCheck of(List<Cell> cells, Workers workers) throws IOException {
    // Each job is one quantity at one cell.
    List<int[]> jobs = new ArrayList<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int engine = 0; engine < fast.engines().size(); engine++) {
        for (int quantity : fast.engines().get(engine).mapped()) {
          jobs.add(new int[] {cell, engine, quantity});
        }
      }
    }
    Results.SelfCheck[] found = new Results.SelfCheck[jobs.size()];
    workers.forEach(
        found.length,
        i -> found[i] = check(cells.get(jobs.get(i)[0]), jobs.get(i)[1], jobs.get(i)[2]));
    return new Results.SelfCheck(
        cells.size(),
        Arrays.stream(found).mapToDouble(Results.SelfCheck::worstRateError).max().orElse(0),
        Arrays.stream(found).mapToDouble(Results.SelfCheck::worstValueError).max().orElse(0));
  }

  private Results.SelfCheck check(Cell cell, int engine, int q) throws IOException {
    MapChannels quick = fast.engines().get(engine);
    MapChannels slow = exact.engines().get(engine);
    Sites site = fast.sites(List.of(fast.tiling().centre(cell.tile(), cell.cell())));
    Quantity quantity = quick.engine().quantities().get(q);
    double least = quick.engine().leastPromisedRate();
    List<Statistic> statistics = slow.statistics();
    double rateError = 0;
    double valueError = 0;
    try (Kernel.Batch tables = quick.engine().kernel().at(site);
        Kernel.Batch reference = slow.engine().kernel().at(site)) {
      SiteHazard truth = reference.hazard(0, q);
      for (int m = 0; m < quick.maps().size(); m++) {
        MapLayer layer = quick.maps().get(m).layer();
        if (quick.maps().get(m).quantity() != q || layer.kind() == MapLayer.Kind.DOMINANT_GROUP) {
          continue;
        }
        double stored = store.values(cell.tile(), fast.layers().indexOf(layer))[cell.cell()];
        double right = slow.value(slow.maps().get(m), truth, statistics, stored);
        if (layer.kind() == MapLayer.Kind.LEVEL) {
          valueError = Math.max(valueError, difference(stored, right, 0));
        } else {
          double floor =
              layer.kind() == MapLayer.Kind.PROBABILITY ? window.probability(least) : least;
          rateError = Math.max(rateError, difference(stored, right, floor));
        }
      }
      SiteHazard hazard = tables.hazard(0, q);
      List<Statistic> mean = statistics.subList(0, 1);
      for (double level : spread(quantity.levels())) {
        double own = level * quantity.perUnit();
        rateError =
            Math.max(
                rateError,
                difference(hazard.rates(mean, own)[0], truth.rates(mean, own)[0], least));
      }
    }
    return new Results.SelfCheck(1, rateError, valueError);
  }

  /** About eight of the levels: the exact kernel takes its time over each. */
  private static List<Double> spread(List<Double> levels) {
    int stride = 1 + levels.size() / 8;
    return IntStream.range(0, levels.size())
        .filter(i -> i % stride == 0)
        .mapToObj(levels::get)
        .toList();
  }

  private static double difference(double value, double right, double floor) {
    if (value == right || Math.max(value, right) < floor) {
      return 0;
    }
    return right == 0 ? 1 : Math.abs(value / right - 1);
  }
}
