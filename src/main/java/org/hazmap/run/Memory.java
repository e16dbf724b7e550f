package org.hazmap.run;

import java.util.Objects;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;

/** Refuses a run that cannot fit in the heap before it is computed. The sizes are estimates. */
final class Memory {
  private static final long MEGABYTE = 1 << 20;

  /** The histograms of one thread's batch, where sources lie on plates. */
  private static final long PLATE_BATCH_BYTES = 24 * MEGABYTE;

  private static final long PLAIN_BATCH_BYTES = 3 * MEGABYTE;

  /** The thinned maps, pictures and report that are made at the end. */
  private static final long PRESENTATION_BYTES = 40 * MEGABYTE;

  /** A zone variant's histogram, curve and tables at one site. */
  private static final long ZONE_VARIANT_BYTES = 32 << 10;

  private Memory() {}

  /** The sites' kernels must have been made. */
  static void requireEnoughForSites(Study study, int threads) {
    long variants =
        study.sources().stream()
            .filter(source -> source.kind() != Source.Kind.FAULT)
            .mapToLong(source -> source.tree().variants().size())
            .sum();
    require(threads * variants * ZONE_VARIANT_BYTES, "sites", "branches or measures");
  }

  static void requireEnoughForMap(Study study, TileComputer computer, int threads) {
    boolean plates =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .anyMatch(
                v ->
                    v.value().shape() instanceof SourceVariant.Area area
                        && area.depths().plate() != null);
    long tileBytes = 4L * Tiling.CELLS * computer.channels();
    long computing = threads * (2 * tileBytes + (plates ? PLATE_BATCH_BYTES : PLAIN_BATCH_BYTES));
    // A table of cells reads a whole row of tiles in every channel.
    boolean tabled =
        !computer.curves().isEmpty() || Objects.requireNonNull(study.map()).mesh() != null;
    long writing =
        (tabled ? tileBytes * computer.tiling().columns() : 0)
            + Math.min(PRESENTATION_BYTES, 40 * computer.tiling().grid().cells());
    require(Math.max(computing, writing), "map", "maps or curves");
  }

  private static void require(long wanted, String part, String costly) {
    Runtime runtime = Runtime.getRuntime();
    // A quarter of the heap is left for tables and the collector.
    long usable = runtime.maxMemory() / 4 * 3;
    if (used(runtime) + wanted > usable) {
      System.gc();
    }
    long needed = used(runtime) + wanted;
    if (needed > usable) {
      long megabytes = (needed * 3 / 2 / MEGABYTE / 64 + 1) * 64;
      throw new InputException(
          part, RunMessage.HEAP_TOO_SMALL.of(megabytes, runtime.maxMemory() / MEGABYTE, costly));
    }
  }

  private static long used(Runtime runtime) {
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
