package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.MapSquare;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.Trail;
import org.hazmap.io.FileNames;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.tree.Statistic;

/**
 * A tile's values as a pure function of the study, for threads, resumed runs and clusters alike.
 */
final class TileComputer {
  /** Sites are batched in squares of this side: small enough to see the same sources. */
  private static final int BATCH_SIDE = 16;

  /** A map of no more values than this keeps curves for the report, though none are asked for. */
  private static final long MOST_UNASKED_RATES = 1_000_000;

  private final Study study;
  private final MapPlan plan;
  private final Tiling tiling;
  private final List<MapChannels> engines = new ArrayList<>();
  private final List<MapLayer> layers = new ArrayList<>();
  private final List<Quantity> curves = new ArrayList<>();
  private final MapGround ground;
  private final boolean exact;

  TileComputer(Study study, boolean exact) {
    this.study = study;
    this.exact = exact;
    plan = Objects.requireNonNull(study.map());
    tiling = new Tiling(plan.grid());
    FileNames names = new FileNames();
    HazardPlan hazard = plan.plans().hazard();
    if (hazard != null) {
      engines.add(
          new MapChannels(
              study,
              plan,
              Engine.shaking(study, hazard, detail(hazard.fractiles()), exact),
              names));
    }
    DisplacementPlan breaking = plan.plans().displacement();
    if (breaking != null) {
      Engine engine =
          Engine.displacement(study, breaking, detail(breaking.fractiles()), exact, plan.grid());
      engines.add(new MapChannels(study, plan, engine, names));
    }
    for (MapChannels channels : engines) {
      channels.maps().forEach(channel -> layers.add(channel.layer()));
      if (plan.curves()) {
        channels.mapped().forEach(q -> curves.add(channels.engine().quantities().get(q)));
      }
    }
    if (!plan.curves() && !exact && hazard != null) {
      unaskedCurve(hazard).ifPresent(curves::add);
    }
    ground = new MapGround(study, plan);
  }

  /**
   * Of the ranking measure, or else of the first. More curves would cost as much as the maps do.
   */
  private Optional<Quantity> unaskedCurve(HazardPlan hazard) {
    return layers.stream()
        .map(MapLayer::quantity)
        .filter(quantity -> !quantity.isDisplacement())
        .min(Comparator.comparing(quantity -> !hazard.rankBy().equals(quantity.measure())))
        .filter(quantity -> plan.grid().cells() * quantity.levels().size() <= MOST_UNASKED_RATES);
  }

  private Engine.Detail detail(List<Double> fractiles) {
    boolean meanOfRates =
        study.window().mean() != Window.Mean.PROBABILITIES || !MeanComparison.hasBranches(study);
    return meanOfRates && fractiles.isEmpty() && plan.branchSets().isEmpty()
        ? Engine.Detail.GROUP
        : Engine.Detail.BRANCH;
  }

  /** One of the map's engines, or a like one, whose slots keep the branches apart. */
  Engine byBranch(Engine engine) {
    if (detail(engine.fractiles()) == Engine.Detail.BRANCH) {
      return engine;
    }
    return engine.quantities().get(0).isDisplacement()
        ? Engine.displacement(
            study,
            Objects.requireNonNull(plan.plans().displacement()),
            Engine.Detail.BRANCH,
            exact,
            plan.grid())
        : Engine.shaking(
            study, Objects.requireNonNull(plan.plans().hazard()), Engine.Detail.BRANCH, exact);
  }

  Tiling tiling() {
    return tiling;
  }

  List<MapChannels> engines() {
    return engines;
  }

  List<MapLayer> layers() {
    return layers;
  }

  List<Quantity> curves() {
    return curves;
  }

  /** The layers, and then each level of each curve. */
  int channels() {
    return layers.size() + curves.stream().mapToInt(quantity -> quantity.levels().size()).sum();
  }

  /** The tiles that the mask reaches, with those of one square of any size together. */
  int[] tiles() {
    return IntStream.range(0, tiling.count())
        .filter(
            tile ->
                tiling.inside(tile, plan.mask()).isPresent() && ground.mayReach(tiling.box(tile)))
        .boxed()
        .sorted(Comparator.comparingLong(tiling::mortonCode))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Every cell of the first channel, then of the second, and so on. NaN is outside the mask. */
  float[] compute(int tile) throws IOException {
    return compute(tile, new Workers(1));
  }

  /** The same values, with the tile's batches shared out. */
  float[] compute(int tile, Workers workers) throws IOException {
    float[] values = new float[channels() * Tiling.CELLS];
    Arrays.fill(values, Float.NaN);
    Predicate<LonLat> inside = tiling.inside(tile, plan.mask()).orElse(place -> false);
    int across = Tiling.SIDE / BATCH_SIDE;
    workers.forEach(
        across * across,
        i -> {
          int corner = (i / across * Tiling.SIDE + i % across) * BATCH_SIDE;
          int[] cells = cells(tile, corner, inside, values);
          if (cells.length > 0) {
            fill(
                sites(Arrays.stream(cells).mapToObj(cell -> tiling.centre(tile, cell)).toList()),
                new MapSquare(
                    plan.grid(), tiling.column(tile, corner), tiling.row(tile, corner), BATCH_SIDE),
                cells,
                values);
          }
        });
    return values;
  }

  /**
   * The cells of a batch that can be computed, in a serpentine so that each follows a neighbour.
   */
  private int[] cells(int tile, int corner, Predicate<LonLat> inside, float[] values) {
    IntStream.Builder cells = IntStream.builder();
    for (int i = 0; i < BATCH_SIDE * BATCH_SIDE; i++) {
      int row = i / BATCH_SIDE;
      int cell =
          corner
              + row * Tiling.SIDE
              + (row % 2 == 0 ? i % BATCH_SIDE : BATCH_SIDE - 1 - i % BATCH_SIDE);
      LonLat place = tiling.centre(tile, cell);
      if (!plan.grid().has(tiling.column(tile, cell), tiling.row(tile, cell))
          || !inside.test(place)) {
        continue;
      }
      LonLat own = ground.place(place);
      if (own != null && ground.suffices(own)) {
        cells.add(cell);
      } else if (own != null) {
        values[cell] = Tiling.NO_GROUND;
      }
    }
    return cells.build().toArray();
  }

  /** Where the ground of the cell with this centre is read. */
  LonLat groundPlace(LonLat centre) {
    return Objects.requireNonNullElse(ground.place(centre), centre);
  }

  Sites sites(List<LonLat> centres) {
    return ground.sites(centres);
  }

  private void fill(Sites sites, MapSquare square, int[] cells, float[] values) {
    int nextMap = 0;
    int nextCurve = layers.size();
    for (MapChannels channels : engines) {
      List<Statistic> statistics = channels.statistics();
      try (Kernel.Batch batch = channels.engine().kernel().at(sites, square)) {
        for (int q : channels.mapped()) {
          Quantity quantity = channels.engine().quantities().get(q);
          List<MapChannels.Channel> maps =
              channels.maps().stream().filter(map -> map.quantity() == q).toList();
          List<Double> levels = curves.contains(quantity) ? quantity.levels() : List.of();
          double[] previous = new double[maps.size()];
          Trail[] trails = MapChannels.trails(maps);
          for (int site = 0; site < cells.length && maps.size() + levels.size() > 0; site++) {
            SiteHazard hazard = batch.hazard(site, q);
            for (int m = 0; m < previous.length; m++) {
              previous[m] = channels.value(maps.get(m), hazard, statistics, previous[m], trails[m]);
              values[(nextMap + m) * Tiling.CELLS + cells[site]] = (float) previous[m];
            }
            for (int i = 0; i < levels.size(); i++) {
              double rate =
                  hazard.rates(statistics.subList(0, 1), levels.get(i) * quantity.perUnit())[0];
              values[(nextCurve + i) * Tiling.CELLS + cells[site]] = (float) rate;
            }
          }
          nextMap += maps.size();
          nextCurve += levels.size();
        }
      }
    }
  }
}
