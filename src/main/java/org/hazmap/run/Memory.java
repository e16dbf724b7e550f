package org.hazmap.run;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;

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

  /** A site's standing, and what else is kept of it until the tables are written. */
  private static final long SITE_BYTES = 500;

  /** Each thread keeps up to so many lattices, each with a part of the histograms of a batch. */
  private static final int LATTICES = 64;

  private static final double LATTICE_PER_BATCH = 0.1;

  /** The histograms are sized at so many places along each side of a map. */
  private static final int PROBES_ACROSS = 16;

  private final Study study;
  private final int threads;

  Memory(Study study, int threads) {
    this.study = study;
    this.threads = threads;
  }

  /** Both parts at once, so that the heap that is named will do for the whole run. */
  void requireEnough(@Nullable SiteRunner sites, @Nullable TileComputer map) {
    long forSites = sites == null ? 0 : forSites(sites);
    long forMap = map == null ? 0 : forMap(map);
    long kept = SITE_BYTES * study.sites().size();
    if (map == null || forSites > forMap) {
      require(kept + forSites, "sites", "branches or measures");
    } else {
      require(kept + forMap, "map", "maps or curves");
    }
  }

  private long forSites(SiteRunner runner) {
    long variants =
        study.sources().stream()
            .filter(source -> source.kind() != Source.Kind.FAULT)
            .mapToLong(source -> source.tree().variants().size())
            .sum();
    HistogramSizes sizes =
        new HistogramSizes(
            study, study.hazard(), runner.engines().stream().map(SiteCurves::engine).toList());
    // A polygon is searched at about as many places as a batch of a map has.
    double histograms =
        Math.max(
            sizes.mostBytesPerPlace(probes(site -> true)),
            Tiling.BATCH_CELLS
                * sizes.mostBytesPerPlace(probes(site -> site.area() != null))
                * Math.min(
                    threads, study.sites().stream().filter(site -> site.area() != null).count())
                / threads);
    return threads * (variants * ZONE_VARIANT_BYTES + (long) histograms);
  }

  /** A few hundred of some sites. */
  private Stream<LonLat> probes(Predicate<Site> wanted) {
    List<Site> sites = study.sites().stream().filter(wanted).toList();
    int stride = 1 + sites.size() / (PROBES_ACROSS * PROBES_ACROSS);
    return IntStream.iterate(0, i -> i < sites.size(), i -> i + stride)
        .mapToObj(i -> sites.get(i).place());
  }

  private long histograms(TileComputer computer) {
    Grid grid = computer.tiling().grid();
    Stream<LonLat> probes =
        IntStream.range(0, PROBES_ACROSS * PROBES_ACROSS)
            .mapToObj(
                i ->
                    grid.centre(
                        i % PROBES_ACROSS * (grid.columns() - 1) / (PROBES_ACROSS - 1),
                        i / PROBES_ACROSS * (grid.rows() - 1) / (PROBES_ACROSS - 1)));
    HistogramSizes sizes =
        new HistogramSizes(
            study,
            Objects.requireNonNull(study.map()).plans().hazard(),
            computer.engines().stream().map(MapChannels::engine).toList());
    double cells = Math.min((long) threads * Tiling.BATCH_CELLS, grid.cells());
    double lattices = Math.min((long) LATTICES * threads, computer.tiling().count() * 4L / 3);
    return (long)
        (sizes.mostBytesPerPlace(probes)
            * (cells + lattices * LATTICE_PER_BATCH * Tiling.BATCH_CELLS));
  }

  private long forMap(TileComputer computer) {
    boolean plates =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .anyMatch(
                v ->
                    v.value().shape() instanceof SourceVariant.Area area
                        && area.depths().plate() != null);
    long tileBytes = 4L * Tiling.CELLS * computer.channels();
    long computing =
        threads * (2 * tileBytes + (plates ? PLATE_BATCH_BYTES : PLAIN_BATCH_BYTES))
            + histograms(computer);
    // A table of cells reads a whole row of tiles in every channel.
    boolean tabled =
        !computer.curves().isEmpty() || Objects.requireNonNull(study.map()).mesh() != null;
    long writing =
        (tabled ? tileBytes * computer.tiling().columns() : 0)
            + Math.min(PRESENTATION_BYTES, 40 * computer.tiling().grid().cells());
    return Math.max(computing, writing);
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
