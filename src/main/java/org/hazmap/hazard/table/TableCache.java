package org.hazmap.hazard.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.motion.Measure;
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

  private record Key(MotionByMeasure byMeasure, Measure basis, double depthKm) {}

  TableCache(int measures) {
    this.measures = measures;
  }

  DepthNodes depthNodes(MotionByMeasure byMeasure) {
    return depthNodes.computeIfAbsent(byMeasure, key -> DepthNodes.of(key, measures));
  }

  NormalTailTable tail(Truncation truncation) {
    return tails.computeIfAbsent(truncation, NormalTailTable::new);
  }

  ExceedanceTable table(MotionByMeasure byMeasure, int measure, Measure basis, double depthKm) {
    if (bytes.get() > budgetBytes) {
      bytes.set(0);
      tables.clear();
    }
    NormalTailTable tail = tail(byMeasure.key().motion().truncation());
    return tables.computeIfAbsent(
        new Key(byMeasure, basis, depthKm),
        key -> new ExceedanceTable(byMeasure.of(measure), depthKm, tail, bytes));
  }
}
