package org.hazmap.hazard.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.motion.Truncation;

/** The ruptures of one pool at a batch of places, by distance or by median. */
final class Histograms {
  private final TableCache tables;
  private final RowPool rows;
  private final Map<ByDistance, Histogram> byDistance = new LinkedHashMap<>();
  private final Map<ByMedian, MedianHistogram> byMedian = new LinkedHashMap<>();
  private double depthStepLn;

  private record ByDistance(MotionByMeasure byMeasure, double depthKm) {}

  private record ByMedian(int measure, Truncation truncation) {}

  Histograms(TableCache tables, RowPool rows) {
    this.tables = tables;
    this.rows = rows;
  }

  /** The histogram at a depth; the step is how far a log median moves to the next depth. */
  Histogram byDistance(MotionByMeasure byMeasure, double depthKm, double stepLn) {
    depthStepLn = Math.max(depthStepLn, stepLn);
    return byDistance.computeIfAbsent(
        new ByDistance(byMeasure, depthKm), key -> new Histogram(rows));
  }

  MedianHistogram byMedian(int measure, Truncation truncation) {
    return byMedian.computeIfAbsent(
        new ByMedian(measure, truncation),
        key -> new MedianHistogram(rows, tables.tail(truncation).highestZ()));
  }

  /** The highest log motion of a plane that the maximum distance has cut off from some place. */
  double rimLn(int measure) {
    return byMedian.entrySet().stream()
        .filter(one -> one.getKey().measure() == measure)
        .mapToDouble(one -> one.getValue().rimLn())
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  double depthStepLn() {
    return depthStepLn;
  }

  /** Nothing may be added after this. */
  LevelSums.Product product(int measure) {
    Map<Truncation, LevelSums.Product> unfolded = new LinkedHashMap<>();
    byDistance.forEach(
        (key, histogram) ->
            histogram.pair(
                tables.table(key.byMeasure(), measure, key.depthKm()),
                unfolded.computeIfAbsent(
                    key.byMeasure().key().motion().truncation(), any -> new LevelSums.Product())));
    LevelSums.Product product = new LevelSums.Product();
    unfolded.forEach(
        (truncation, some) ->
            product.addAll(
                new MedianFolding(tables.tail(truncation), rows, rows.sites()).fold(some)));
    byMedian.forEach(
        (key, histogram) -> {
          if (key.measure() == measure) {
            histogram.pair(sigma -> tables.phases(sigma, key.truncation()), product);
          }
        });
    return product;
  }
}
