package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.results.MapLayer;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.text.Numbers;

/** Chooses the few cells of a finished map at which it is examined. */
final class CheckedCells {
  private static final int COUNT = 5;

  /** The seeded cells, and those by faults, that are added where the two means are compared. */
  private static final int MORE = 8;

  private static final long SEED = 1995_01_17;

  private final Study study;
  private final Tiling tiling;
  private final TileStore store;
  private final int[] tiles;
  private final Set<LonLat> highest = new LinkedHashSet<>();
  private final List<LonLat> seeded = new ArrayList<>();
  private final List<LonLat> chosen;

  CheckedCells(Study study, TileComputer computer, TileStore store, int[] tiles)
      throws IOException {
    this.study = study;
    this.store = store;
    this.tiles = tiles.clone();
    tiling = computer.tiling();
    List<MapLayer> layers = computer.layers();
    int[] means =
        layers.isEmpty()
            ? new int[] {0}
            : IntStream.range(0, layers.size()).filter(i -> isMeanOfAll(layers.get(i))).toArray();
    Set<String> hazards = new HashSet<>();
    for (MapChannels channels : computer.engines()) {
      for (int channel : means) {
        // The first map of shaking, and the first of displacement, that is not all 0.
        boolean own =
            layers.isEmpty()
                || channels.engine().quantities().contains(layers.get(channel).quantity());
        if (own && !hazards.contains(channels.engine().name()) && addHighest(channel)) {
          hazards.add(channels.engine().name());
        }
      }
    }
    draw(means, !highest.isEmpty());
    chosen =
        Stream.of(
                highest.stream(), besideFaults(CheckedCells::meanRate, 1).stream(), seeded.stream())
            .flatMap(places -> places)
            .distinct()
            .limit(COUNT + Math.max(0, highest.size() - 1L))
            .toList();
  }

  private static boolean isMeanOfAll(MapLayer layer) {
    return layer.statistic().equals(QuantityResult.MEAN)
        && layer.group().equals(QuantityResult.ALL)
        && layer.branch() == null;
  }

  static String name(LonLat place) {
    return Numbers.format(place.lon()) + " E, " + Numbers.format(place.lat()) + " N";
  }

  /**
   * The highest cell, one beside the most active fault on the map, and seeded others with hazard.
   */
  List<LonLat> places() {
    return chosen;
  }

  /** Those, more seeded ones, and those beside the most active faults that have branches. */
  List<LonLat> whereBranchesMatter() throws IOException {
    return Stream.of(chosen, seeded, besideFaults(CheckedCells::greatestBranchRate, MORE))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private boolean addHighest(int channel) throws IOException {
    float most = 0;
    LonLat place = null;
    for (int tile : tiles) {
      float[] values = store.values(tile, channel);
      for (int cell = 0; cell < values.length; cell++) {
        if (values[cell] > most) {
          most = values[cell];
          place = tiling.centre(tile, cell);
        }
      }
    }
    if (place != null) {
      highest.add(place);
    }
    return place != null;
  }

  /** Reservoir sampling: every cell that qualifies is as likely as any other to be drawn. */
  private void draw(int[] channels, boolean withHazard) throws IOException {
    SplittableRandom random = new SplittableRandom(SEED);
    long seen = 0;
    for (int tile : tiles) {
      boolean[] qualifies = new boolean[Tiling.CELLS];
      for (int channel : channels) {
        float[] values = store.values(tile, channel);
        for (int cell = 0; cell < values.length; cell++) {
          qualifies[cell] |= withHazard ? values[cell] > 0 : Float.isFinite(values[cell]);
        }
      }
      for (int cell = 0; cell < qualifies.length; cell++) {
        long slot = qualifies[cell] ? random.nextLong(++seen) : MORE;
        if (slot < MORE) {
          if (seen <= MORE) {
            seeded.add((int) slot, tiling.centre(tile, cell));
          } else {
            seeded.set((int) slot, tiling.centre(tile, cell));
          }
        }
      }
    }
  }

  /**
   * A computed cell on each of the faults that score most and cross one; else the nearest to the
   * first.
   */
  private List<LonLat> besideFaults(ToDoubleFunction<Source> score, int count) throws IOException {
    IdentityHashMap<Source, Double> scores = new IdentityHashMap<>();
    study
        .sources()
        .forEach(
            source ->
                scores.put(
                    source, source.kind() == Source.Kind.FAULT ? score.applyAsDouble(source) : 0));
    List<List<LonLat>> traces =
        study.sources().stream()
            .filter(source -> scores.getOrDefault(source, 0.0) > 0)
            .sorted(Comparator.comparingDouble(source -> -scores.getOrDefault(source, 0.0)))
            .map(
                source -> Shapes.places(source.tree().variants().get(0).value().shape().geometry()))
            .filter(trace -> !trace.isEmpty())
            .toList();
    List<LonLat> places = new ArrayList<>();
    for (int i = 0; i < traces.size() && places.size() < count; i++) {
      for (LonLat point : traces.get(i)) {
        if (tiling.grid().has(tiling.grid().column(point.lon()), tiling.grid().row(point.lat()))
            && Float.isFinite(store.valueAt(point, 0))) {
          places.add(
              tiling
                  .grid()
                  .centre(tiling.grid().column(point.lon()), tiling.grid().row(point.lat())));
          break;
        }
      }
    }
    return places.isEmpty() && !traces.isEmpty() ? nearest(traces.get(0).get(0)) : places;
  }

  private List<LonLat> nearest(LonLat point) throws IOException {
    double cos = Math.cos(Math.toRadians(point.lat()));
    double least = Double.POSITIVE_INFINITY;
    List<LonLat> nearest = List.of();
    for (int tile : tiles) {
      float[] values = store.values(tile, 0);
      for (int cell = 0; cell < values.length; cell++) {
        LonLat centre = tiling.centre(tile, cell);
        double east = cos * (centre.lon() - point.lon());
        double north = centre.lat() - point.lat();
        if (values[cell] > 0 && east * east + north * north < least) {
          least = east * east + north * north;
          nearest = List.of(centre);
        }
      }
    }
    return nearest;
  }

  private static double meanRate(Source source) {
    return source.tree().variants().stream()
        .mapToDouble(v -> v.branches().weight() * v.value().occurrence().annualRate())
        .sum();
  }

  private static double greatestBranchRate(Source source) {
    return source.tree().variants().stream()
        .mapToDouble(v -> v.branches().weight() < 1 ? v.value().occurrence().annualRate() : 0)
        .max()
        .orElse(0);
  }
}
