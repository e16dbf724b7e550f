package org.hazmap.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
import org.hazmap.geo.SiteBatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Events spread over a zone, as a quadtree on the 0.1° mesh. Each site opens cells until they are
 * small beside their distance, then takes four points with the cell's mean and covariance. Deep
 * events are taken from larger cells than shallow ones. What a site meets depends on that site
 * alone, not on its batch.
 */
public final class AreaEpicentres extends Epicentres {
  private static final double LARGEST_CELL_KM = 50;
  private static final int MOST_LEVELS = 40;

  private final List<AreaCell> roots = new ArrayList<>();
  private final boolean even;

  /**
   * A part of a zone that lies in one set of regional corrections.
   *
   * @param within a place inside it
   */
  public record Piece(LonLat within, Map<MeshCell, Region> cells) {}

  /** Pieces whose cells hold events in proportion to true area times a density. */
  public AreaEpicentres(List<Piece> pieces, ToDoubleFunction<MeshCell> density) {
    even =
        pieces.stream()
                .flatMap(piece -> piece.cells().keySet().stream())
                .mapToDouble(density)
                .distinct()
                .limit(2)
                .count()
            == 1;
    double total = 0;
    for (Piece piece : pieces) {
      for (Map.Entry<MeshCell, Region> cell : piece.cells().entrySet()) {
        total += cell.getValue().areaKm2() * density.applyAsDouble(cell.getKey());
      }
    }
    for (Piece piece : pieces) {
      Map<MeshCell, AreaCell> cells = new LinkedHashMap<>();
      for (Map.Entry<MeshCell, Region> cell : piece.cells().entrySet()) {
        double share = cell.getValue().areaKm2() * density.applyAsDouble(cell.getKey()) / total;
        if (share > 0) {
          Envelope box = cell.getKey().envelope();
          cells.put(cell.getKey(), AreaCell.of(cell.getValue(), box, share, piece.within()));
        }
      }
      roots.addAll(gathered(cells));
    }
  }

  /** Whether the density is the same everywhere. */
  public boolean isEven() {
    return even;
  }

  /** Joins cells four by four until few are left. */
  private static Collection<AreaCell> gathered(Map<MeshCell, AreaCell> cells) {
    if (cells.size() <= 4) {
      return cells.values();
    }
    Map<MeshCell, List<AreaCell>> families = new LinkedHashMap<>();
    cells.forEach(
        (index, cell) ->
            families
                .computeIfAbsent(
                    new MeshCell(index.east() >> 1, index.north() >> 1), key -> new ArrayList<>())
                .add(cell));
    Map<MeshCell, AreaCell> parents = new LinkedHashMap<>();
    families.forEach((index, children) -> parents.put(index, AreaCell.parentOf(children)));
    return gathered(parents);
  }

  @Override
  void visit(SiteBatch sites, Resolution resolution, Visitor visitor) {
    Walk walk = new Walk(sites, resolution, visitor);
    int[] all = sites.all();
    for (AreaCell root : roots) {
      if (resolution.band().isWhole() || walk.sort(root, all, null)) {
        walk.enter(root, all);
      }
    }
  }

  @Override
  public List<Epicentre> points(ToDoubleFunction<LonLat> largestCellKm) {
    return roots.stream().flatMap(root -> points(root, largestCellKm)).toList();
  }

  private static Stream<Epicentre> points(AreaCell cell, ToDoubleFunction<LonLat> largestCellKm) {
    return cell.sizeKm() <= largestCellKm.applyAsDouble(cell.mean())
        ? cell.points().stream()
        : cell.children().stream().flatMap(child -> points(child, largestCellKm));
  }

  @Override
  public double shareWhere(Predicate<LonLat> test) {
    return roots.stream().mapToDouble(root -> root.shareWhere(test)).sum();
  }

  /** One descent of the tree for a batch, with the sites still descending at each level. */
  private static final class Walk {
    private final SiteBatch sites;
    private final Resolution resolution;
    private final Visitor visitor;
    private final int[] served;
    private final List<int[]> descending = new ArrayList<>(MOST_LEVELS);
    private final Map<Band, Depths> depthsByBand = new HashMap<>();

    private record Band(int log2SizeKm, int fromDepth, int toDepth) {}

    Walk(SiteBatch sites, Resolution resolution, Visitor visitor) {
      this.sites = sites;
      this.resolution = resolution;
      this.visitor = visitor;
      served = new int[sites.size()];
    }

    /**
     * Whether the band takes all of a cell. If not, the largest of its parts that it does take are
     * entered. Mesh cells go by their middles.
     *
     * @param block the cell about this one that a site at the maximum distance would take unopened
     */
    boolean sort(AreaCell cell, int[] all, Resolution.@Nullable Reach block) {
      // What is out of reach splits no cell, so that the limit meets the cells of the exact path.
      if (isOutOfReach(cell)) {
        return true;
      }
      Depths depths = resolution.depths();
      double blockKm =
          Math.min(LARGEST_CELL_KM, resolution.cellPerDistance() * resolution.band().maxKm());
      Resolution.Reach own = block;
      if (own == null && (cell.sizeKm() <= blockKm || cell.meshChildren().isEmpty())) {
        double deepestKm =
            cell.points().stream()
                .mapToDouble(point -> depths.deepestKm(point.place()))
                .max()
                .orElse(0);
        own = new Resolution.Reach(cell.unit(), cell.radiusKm() + cell.sizeKm() / 4, deepestKm);
      }
      if (block == null
          && resolution.isAllTaken(
              own != null
                  ? own
                  : new Resolution.Reach(
                      cell.unit(), cell.radiusKm() + 2 * blockKm, depths.mostKm()))) {
        return false;
      }
      if (own != null && cell.meshChildren().isEmpty()) {
        return resolution.takes(cell.unit(), depths.shallowestKm(cell.mean()), own);
      }
      List<AreaCell> whole = new ArrayList<>(4);
      for (AreaCell child : cell.meshChildren()) {
        if (sort(child, all, own)) {
          whole.add(child);
        }
      }
      if (whole.size() == cell.meshChildren().size()) {
        return true;
      }
      whole.forEach(child -> enter(child, all));
      return false;
    }

    private boolean isOutOfReach(AreaCell cell) {
      return sites.nearestKm(cell.unit())
          > resolution.reachKm() + cell.radiusKm() + cell.sizeKm() / 2;
    }

    void enter(AreaCell cell, int[] all) {
      enter(cell, all, all.length, 0, resolution.depths().count());
    }

    /** The depths from {@code depthCount} on were taken from a larger cell. */
    void enter(AreaCell cell, int[] active, int count, int level, int depthCount) {
      if (isOutOfReach(cell)) {
        return;
      }
      double nearestKm = sites.nearestKm(cell.unit());
      if (descending.size() == level) {
        descending.add(new int[sites.size()]);
      }
      double farEnoughKm2 = farEnoughKm2(cell);
      double farthestKm = sites.farthestKm(cell.unit());
      if (farEnoughKm2 <= (nearestKm > 0 ? nearestKm * nearestKm : 0)) {
        serve(cell, active, count, 0, depthCount);
      } else if (farEnoughKm2 > farthestKm * farthestKm) {
        open(cell, active, count, level, depthCount);
      } else {
        int[] nearer = descending.get(level);
        int near = 0;
        for (int i = 0; i < count; i++) {
          if (sites.squaredKm(active[i], cell.unit()) < farEnoughKm2) {
            nearer[near++] = active[i];
          } else {
            served[i - near] = active[i];
          }
        }
        serve(cell, served, count - near, 0, depthCount);
        open(cell, nearer, near, level, depthCount);
      }
    }

    /** The squared epicentral distance from which the cell need not be opened. */
    private double farEnoughKm2(AreaCell cell) {
      return cell.sizeKm() > LARGEST_CELL_KM
          ? Double.POSITIVE_INFINITY
          : resolution.farEnoughKm2(cell.mean(), cell.sizeKm());
    }

    private void serve(AreaCell cell, int[] active, int count, int fromDepth, int toDepth) {
      if (count > 0 && fromDepth < toDepth) {
        Depths depths =
            resolution.depths().count() == 1
                ? resolution.depths()
                : depthsByBand.computeIfAbsent(
                    new Band(Math.getExponent(cell.sizeKm()), fromDepth, toDepth),
                    band ->
                        resolution.depthsOf(
                            Math.scalb(1.0, band.log2SizeKm()), fromDepth, toDepth));
        cell.points().forEach(point -> visitor.visit(point, depths, active, count));
      }
    }

    private void open(AreaCell cell, int[] active, int count, int level, int depthCount) {
      if (count > 0) {
        int shallow =
            cell.sizeKm() > LARGEST_CELL_KM
                ? depthCount
                : resolution.tooShallow(cell.sizeKm(), depthCount);
        serve(cell, active, count, shallow, depthCount);
        cell.children().forEach(child -> enter(child, active, count, level + 1, shallow));
      }
    }
  }
}
