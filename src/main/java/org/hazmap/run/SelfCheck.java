package org.hazmap.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.io.raster.OwnGeoTiff;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.Results;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.tree.EndBranches;
import org.hazmap.tree.Statistic;

/** Reads a few cells back from the written maps, and compares them with the exact kernel. */
final class SelfCheck {
  static final double RATE_PROMISE = 0.01;
  static final double VALUE_PROMISE = 0.005;
  private static final int OTHER_SAMPLES = 4;

  private final TileComputer fast;
  private final TileComputer exact;
  private final TileStore store;
  private final Window window;
  private final List<LonLat> places;
  private final List<List<EndBranches>> otherSamples;
  private final Map<MapLayer, double[]> written = new HashMap<>();
  private final Map<MapLayer, Double> samplingErrors = new ConcurrentHashMap<>();
  private final DoubleAccumulator rateError = new DoubleAccumulator(Math::max, 0);
  private final DoubleAccumulator valueError = new DoubleAccumulator(Math::max, 0);

  /** One quantity of one engine at one of the places. */
  private record Job(int place, int engine, int quantity) {}

  SelfCheck(Study study, TileComputer fast, TileStore store, List<LonLat> places) {
    this.fast = fast;
    this.exact = new TileComputer(study, true);
    this.store = store;
    this.places = places;
    window = study.window();
    otherSamples = fast.engines().stream().map(maps -> maps.otherSamples(OTHER_SAMPLES)).toList();
  }

  Results.SelfCheck of(Path folder, Workers workers) throws IOException {
    for (MapLayer layer : fast.layers()) {
      OwnGeoTiff file =
          OwnGeoTiff.open(folder.resolve(layer.file()), (grid, column, row, value) -> {})
              .orElseThrow(() -> new IOException(layer.file() + " cannot be read back"));
      written.put(layer, places.stream().mapToDouble(file::at).toArray());
    }
    List<Job> jobs = new ArrayList<>();
    for (int place = 0; place < places.size(); place++) {
      for (int engine = 0; engine < fast.engines().size(); engine++) {
        for (int quantity : fast.engines().get(engine).mapped()) {
          jobs.add(new Job(place, engine, quantity));
        }
      }
    }
    workers.forEach(jobs.size(), i -> check(jobs.get(i)));
    return new Results.SelfCheck(
        places, rateError.get(), valueError.get(), Map.copyOf(samplingErrors));
  }

  private void check(Job job) throws IOException {
    MapChannels quick = fast.engines().get(job.engine());
    MapChannels slow = exact.engines().get(job.engine());
    LonLat place = places.get(job.place());
    Sites site = fast.sites(List.of(place));
    Quantity quantity = quick.engine().quantities().get(job.quantity());
    double least = quick.engine().leastPromisedRate();
    // The map's own sample, so that the error of the kernel is told apart from that of sampling.
    List<Statistic> statistics = slow.statistics();
    try (Kernel.Batch tables = quick.engine().kernel().at(site);
        Kernel.Batch reference = slow.engine().kernel().at(site)) {
      SiteHazard truth = reference.hazard(0, job.quantity());
      SiteHazard hazard = tables.hazard(0, job.quantity());
      for (MapChannels.Channel map : slow.maps()) {
        if (map.quantity() != job.quantity()) {
          continue;
        }
        MapLayer layer = map.layer();
        double value = Objects.requireNonNull(written.get(layer))[job.place()];
        // Groups that add nearly the same may be ranked either way, so only the file is checked.
        double right =
            layer.kind() == MapLayer.Kind.DOMINANT_GROUP
                ? store.valueAt(place, fast.layers().indexOf(layer))
                : slow.value(map, truth, statistics, value);
        switch (layer.kind()) {
          case LEVEL, DOMINANT_GROUP ->
              valueError.accumulate(difference(value, right, Double.NEGATIVE_INFINITY));
          case PROBABILITY ->
              rateError.accumulate(difference(value, right, window.probability(least)));
          case ANNUAL_RATE -> rateError.accumulate(difference(value, right, least));
        }
        if (quick.isFractile(map)) {
          noteSamplingError(job.engine(), map, hazard, value);
        }
      }
      List<Statistic> mean = statistics.subList(0, 1);
      for (double level : spread(quantity.levels())) {
        double own = level * quantity.perUnit();
        rateError.accumulate(
            difference(hazard.rates(mean, own)[0], truth.rates(mean, own)[0], least));
      }
    }
  }

  /** The root-mean-square difference of a written value from those of independent samples. */
  private void noteSamplingError(
      int engine, MapChannels.Channel map, SiteHazard hazard, double value) {
    MapChannels maps = fast.engines().get(engine);
    otherSamples.get(engine).stream()
        .mapToDouble(
            sample -> Math.pow(maps.value(map, hazard, maps.statistics(sample), value) - value, 2))
        .filter(Double::isFinite)
        .average()
        .ifPresent(square -> samplingErrors.merge(map.layer(), Math.sqrt(square), Math::max));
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
    if (!Double.isFinite(value) || !Double.isFinite(right)) {
      return Double.isFinite(value) == Double.isFinite(right) ? 0 : 1;
    }
    if (value == right || Math.max(value, right) < floor) {
      return 0;
    }
    return right == 0 ? 1 : Math.abs(value / right - 1);
  }
}
