package org.hazmap.hazard.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.motion.Truncation;

/** A kernel's tables. Past a budget they are dropped and made again, with the same numbers. */
final class TableCache {
  /** Tables may take a fifth of the heap; the memory estimate leaves a quarter for them. */
  private static final int HEAP_PARTS = 5;

  private final long budgetBytes = Runtime.getRuntime().maxMemory() / HEAP_PARTS;
  private final int measures;
  private final Map<MotionByMeasure, DepthNodes> depthNodes = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final Map<Key, ExceedanceTable> tables = new ConcurrentHashMap<>();
  private final Map<Truncation, NormalTailTable> tails = new ConcurrentHashMap<>();

  private final Map<List<Object>, MedianTable> medians = new ConcurrentHashMap<>();
  private final Map<Key, MedianTable.Stack> stacks = new ConcurrentHashMap<>();
  private final Map<Scatter, List<ExceedanceTable.Row>> phases = new ConcurrentHashMap<>();

  private record Key(MotionByMeasure byMeasure, int measure, double depthKm) {}

  private record Scatter(double sigma, Truncation truncation) {}

  TableCache(int measures) {
    this.measures = measures;
  }

  DepthNodes depthNodes(MotionByMeasure byMeasure) {
    return depthNodes.computeIfAbsent(byMeasure, key -> DepthNodes.of(key, measures));
  }

  NormalTailTable tail(Truncation truncation) {
    return tails.computeIfAbsent(truncation, NormalTailTable::new);
  }

  private void keepToBudget() {
    if (bytes.get() > budgetBytes) {
      bytes.set(0);
      tables.clear();
      medians.clear();
      stacks.clear();
    }
  }

  MedianTable.Stack stack(MotionByMeasure byMeasure, int measure, double topKm) {
    Key key = new Key(byMeasure, measure, topKm);
    MedianTable.Stack found = stacks.get(key);
    if (found == null) {
      keepToBudget();
      MotionByMagnitude byMagnitude = byMeasure.of(measure);
      double[] breaksKm = byMeasure.key().motion().depthBreaksKm();
      found =
          MedianTable.Stack.of(byMagnitude, m -> medians(byMagnitude, m).layer(topKm, breaksKm));
      stacks.put(key, found);
    }
    return found;
  }

  private MedianTable medians(MotionByMagnitude byMagnitude, int magnitude) {
    return medians.computeIfAbsent(
        byMagnitude.identity(magnitude),
        key -> {
          bytes.addAndGet(2L * Float.BYTES * DistanceNodes.COUNT);
          return new MedianTable(byMagnitude, magnitude);
        });
  }

  /**
   * The chances of each median within the first level. Those a level higher have them a level up.
   */
  List<ExceedanceTable.Row> phases(double sigma, Truncation truncation) {
    NormalTailTable tail = tail(truncation);
    return phases.computeIfAbsent(
        new Scatter(sigma, truncation),
        key ->
            IntStream.range(0, MedianTable.STEPS_PER_LEVEL)
                .mapToObj(i -> ExceedanceTable.row(i * MedianTable.STEP_LN, sigma, tail))
                .toList());
  }

  ExceedanceTable table(MotionByMeasure byMeasure, int measure, double depthKm) {
    keepToBudget();
    NormalTailTable tail = tail(byMeasure.key().motion().truncation());
    return tables.computeIfAbsent(
        new Key(byMeasure, measure, depthKm),
        key -> new ExceedanceTable(byMeasure.of(measure), depthKm, tail, bytes));
  }
}
