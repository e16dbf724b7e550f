package org.hazmap.hazard;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Truncation;

/** A kernel's tables. Past a budget they are dropped and made again, with the same numbers. */
final class Tables {
  private final long budgetBytes = Runtime.getRuntime().maxMemory() / 5;
  private final int measures;
  private final Map<Forecasts, DepthNodes> depthNodes = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final Map<Key, ExceedanceTable> tables = new ConcurrentHashMap<>();
  private final Map<Truncation, TailTable> tails = new ConcurrentHashMap<>();

  private record Key(Forecasts forecasts, Measure basis, double depthKm) {}

  Tables(int measures) {
    this.measures = measures;
  }

  DepthNodes depthNodes(Forecasts forecasts) {
    return depthNodes.computeIfAbsent(forecasts, key -> DepthNodes.of(key, measures));
  }

  TailTable tail(Truncation truncation) {
    return tails.computeIfAbsent(truncation, TailTable::new);
  }

  ExceedanceTable table(Forecasts forecasts, int measure, Measure basis, double depthKm) {
    if (bytes.get() > budgetBytes) {
      bytes.set(0);
      tables.clear();
    }
    TailTable tail = tail(forecasts.key().motion().truncation());
    return tables.computeIfAbsent(
        new Key(forecasts, basis, depthKm),
        key -> new ExceedanceTable(forecasts.of(measure), depthKm, tail, bytes));
  }
}
