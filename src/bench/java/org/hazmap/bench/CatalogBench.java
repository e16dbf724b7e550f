package org.hazmap.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hazmap.catalog.Declustering;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.EventFiles;
import org.hazmap.catalog.Seismicity;
import org.hazmap.catalog.Smoothing;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
import org.hazmap.geo.Shapes;
import org.locationtech.jts.geom.Geometry;

/**
 * Times reading, declustering and smoothing a made-up catalogue, from a cold start. The arguments
 * are the number of events and HERP or GARDNER_KNOPOFF.
 */
public final class CatalogBench {
  private static final long THIRTY_YEARS_MILLIS = 30 * 365 * 86_400_000L;
  private static final Geometry ZONE =
      Shapes.polygon(
          List.of(
              new LonLat(128, 30), new LonLat(146, 30), new LonLat(146, 46), new LonLat(128, 46)));

  private CatalogBench() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("catalogue", ".csv");
    try {
      write(file, Integer.parseInt(args[0]));
      time(file, Declustering.valueOf(args[1]));
    } finally {
      Files.delete(file);
    }
  }

  private static void time(Path file, Declustering method) {
    long cpuStart = cpuMillis();
    long start = System.nanoTime();
    List<Event> events = EventFiles.read(file, EventFile.Hints.NONE, new Diagnostics()).events();
    long read = System.nanoTime();
    Seismicity seismicity = Seismicity.of(events, method);
    long declustered = System.nanoTime();
    Map<MeshCell, Double> counts = new HashMap<>();
    for (Event event : seismicity.keptIn(ZONE)) {
      counts.merge(MeshCell.of(event.place()), 1.0, Double::sum);
    }
    Map<MeshCell, Double> shares = new HashMap<>();
    Region.of(ZONE).meshCells().keySet().forEach(cell -> shares.put(cell, 1.0));
    int cells = Smoothing.spread(counts, shares, 25).size();
    long end = System.nanoTime();
    System.out.printf(
        Locale.ROOT,
        "%d events, %d kept, %d cells: read %.1f s, decluster %.1f s, smooth %.1f s, all %.1f s"
            + " (%.1f s of CPU)%n",
        events.size(),
        seismicity.kept().size(),
        cells,
        (read - start) / 1e9,
        (declustered - read) / 1e9,
        (end - declustered) / 1e9,
        (end - start) / 1e9,
        (cpuMillis() - cpuStart) / 1e3);
  }

  /** Of all threads, the compiler's and the collector's too. */
  private static long cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Magnitudes from 3 with b = 0.9; half the events follow the one before, close by. */
  private static void write(Path file, int events) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,lon,lat,depth,mag\n");
      long millis = 0;
      double lon = 0;
      double lat = 0;
      for (int i = 0; i < events; i++) {
        boolean follows = i > 0 && random.nextBoolean();
        millis =
            follows ? millis + random.nextLong(86_400_000) : random.nextLong(THIRTY_YEARS_MILLIS);
        lon = follows ? lon + random.nextGaussian(0, 0.05) : random.nextDouble(128, 146);
        lat = follows ? lat + random.nextGaussian(0, 0.05) : random.nextDouble(30, 46);
        double mag = Math.min(9, 3 - Math.log10(1 - random.nextDouble()) / 0.9);
        out.write(Instant.ofEpochMilli(millis) + "," + Math.rint(lon * 1e4) / 1e4);
        out.write("," + Math.rint(lat * 1e4) / 1e4 + "," + random.nextInt(60));
        out.write("," + Math.rint(mag * 10) / 10 + "\n");
      }
    }
  }
}
