package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.Sites;
import org.hazmap.motion.Ground;
import org.hazmap.source.DistanceBand;
import org.hazmap.source.Ruptures;
import org.hazmap.source.WholeRupture;
import org.jspecify.annotations.Nullable;

/**
 * The curves on reference ground at some places: what their own band of ruptures adds, and the rest
 * from the lattice of a larger square. The places are a batch of sites, or the nodes of a lattice
 * that smaller squares draw on in turn. So each rupture is summed as coarsely as its distance
 * allows.
 */
final class Field {
  /** A rupture is far from a square at this many of its radii from it. */
  private static final double FAR_RADII = 2.5;

  /**
   * The parts of the next-highest terms that count as error: more where few ruptures leave kinks.
   */
  private static final double NEXT_TERMS = 0.05;

  private static final double NEXT_TERMS_OF_FAULTS = 0.4;

  /**
   * Where the maximum distance cuts planes off, their jumps are this much larger than they look.
   */
  private static final float RIM_FACTOR = 4;

  /**
   * The distance to a bent fault has creases, where the error has been seen at twice its estimate.
   */
  private static final float CREASE_FACTOR = 2;

  private final HazardInputs inputs;
  private final TableCache tables;
  private final SiteBatch places;
  private final SiteShifts shifts;
  private final RowPool rows;
  private final @Nullable Lattice lattice;
  private final @Nullable Field parent;
  private final float[][] weights;
  private final List<DistanceBand.Circle> circles = new ArrayList<>();
  private final List<Pool.Entry> left = new ArrayList<>();
  private final Map<Pool, Histograms> histograms = new HashMap<>();
  private final Map<Pool, List<HazardInputs.Member>> faults = new HashMap<>();
  private final Set<Pool> pools = new LinkedHashSet<>();
  private final Map<Request, LevelSums> sums = new HashMap<>();

  private record Request(Pool pool, int basis) {}

  /** What every field of a kernel works from. */
  record Sources(HazardInputs inputs, TableCache tables, List<Pool.Entry> entries) {}

  static Field ofLattice(
      Sources sources, Lattice lattice, @Nullable Field parent, Predicate<Pool> wanted) {
    RowPool rows = RowPool.withoutReuse(lattice.places().size());
    return new Field(
        sources,
        lattice.places(),
        new SiteShifts(new Sites(lattice.places(), new Ground[0][])),
        rows,
        lattice,
        parent,
        wanted);
  }

  /**
   * Takes every rupture of the wanted pools that the parent has left, but for whole faults: see
   * {@link #left}.
   */
  static Field ofSites(
      Sources sources,
      SiteBatch sites,
      SiteShifts shifts,
      RowPool rows,
      @Nullable Field parent,
      Predicate<Pool> wanted) {
    return new Field(sources, sites, shifts, rows, null, parent, wanted);
  }

  static double farKm(Lattice lattice) {
    return FAR_RADII * lattice.places().radiusKm();
  }

  private Field(
      Sources sources,
      SiteBatch places,
      SiteShifts shifts,
      RowPool rows,
      @Nullable Lattice lattice,
      @Nullable Field parent,
      Predicate<Pool> wanted) {
    inputs = sources.inputs();
    tables = sources.tables();
    this.places = places;
    this.shifts = shifts;
    this.rows = rows;
    this.lattice = lattice;
    this.parent = parent;
    DistanceBand.Circle own =
        lattice == null
            ? null
            : new DistanceBand.Circle(
                places.middle(), places.radiusKm(), farKm(lattice), inputs.maxKm());
    List<DistanceBand.Circle> larger = parent == null ? List.of() : parent.circles;
    weights =
        parent == null
            ? new float[0][]
            : Objects.requireNonNull(parent.lattice).weights(places, rows);
    if (parent != null) {
      pools.addAll(parent.pools);
    }
    for (Pool.Entry entry : parent == null ? sources.entries() : parent.left) {
      if (!wanted.test(entry.pool())) {
        continue;
      }
      if (entry.pool().faults()) {
        addFault(entry, own);
      } else {
        addToHistograms(entry, new DistanceBand(own, larger));
      }
    }
    Optional.ofNullable(own).ifPresent(circles::add);
    circles.addAll(larger);
  }

  private void addFault(Pool.Entry entry, DistanceBand.@Nullable Circle own) {
    boolean far = own != null;
    boolean reaches = false;
    for (Ruptures part : entry.member().parts()) {
      WholeRupture whole = (WholeRupture) part;
      far = far && whole.isFar(Objects.requireNonNull(own));
      reaches |= whole.mayReach(places, inputs.maxKm());
    }
    if (reaches && far) {
      faults.computeIfAbsent(entry.pool(), pool -> new ArrayList<>()).add(entry.member());
      pools.add(entry.pool());
    } else if (reaches) {
      left.add(entry);
    }
  }

  private void addToHistograms(Pool.Entry entry, DistanceBand band) {
    Supplier<Histograms> target =
        () -> {
          pools.add(entry.pool());
          return histograms.computeIfAbsent(entry.pool(), pool -> new Histograms(tables, rows));
        };
    inputs.findDistances(
        entry.member(),
        places,
        band,
        inputs.maxKm(),
        new HistogramFiller(entry, tables, shifts, target));
    if (band.leftAny()) {
      left.add(entry);
    }
  }

  /** Of a lattice's square. */
  int cellsAcross() {
    return Objects.requireNonNull(lattice).cellsAcross();
  }

  boolean isWide() {
    return Objects.requireNonNull(lattice).isWide();
  }

  @Nullable Field parent() {
    return parent;
  }

  /** The ruptures that neither this lattice, if it is one, nor any larger has taken. */
  DistanceBand rest() {
    return new DistanceBand(null, circles);
  }

  /** Those that have any rupture here, in an order that depends on the square alone. */
  Set<Pool> pools() {
    return pools;
  }

  /** The members with ruptures in reach that neither this nor a larger square has taken. */
  List<Pool.Entry> left() {
    return left;
  }

  /** Those of a lattice are kept for other threads; those of sites are the caller's to keep. */
  LevelSums sums(Pool pool, int basis) {
    if (lattice == null) {
      return newSums(pool, basis);
    }
    synchronized (this) {
      return sums.computeIfAbsent(new Request(pool, basis), request -> newSums(pool, basis));
    }
  }

  private LevelSums newSums(Pool pool, int basis) {
    Histograms own = histograms.get(pool);
    LevelSums inherited =
        parent != null && parent.pools.contains(pool) ? parent.sums(pool, basis) : null;
    FaultSum whole =
        faults.containsKey(pool)
            ? FaultSum.atNodes(
                new FaultsInReach(inputs, faults.get(pool), places), basis, shifts, tables)
            : null;
    double rimLn = own == null ? Double.NEGATIVE_INFINITY : own.rimLn(basis);
    boolean estimated = lattice != null && (own != null || whole != null);
    LevelSums.Addend more =
        (firstLevel, levels, errors) -> {
          for (int i = 0; estimated && i < levels.length; i++) {
            if (whole != null) {
              whole.addRatesByNode((firstLevel + i) * ExceedanceTable.LEVEL_STEP, levels[i]);
            }
            errors[i] =
                Objects.requireNonNull(lattice)
                        .error(levels[i], whole != null ? NEXT_TERMS_OF_FAULTS : NEXT_TERMS)
                    * (whole != null
                        ? CREASE_FACTOR
                        : (firstLevel + i - 1) * ExceedanceTable.LEVEL_STEP < rimLn
                            ? RIM_FACTOR
                            : 1);
          }
          if (inherited != null) {
            inherited.interpolate(firstLevel, weights, places.size(), levels, errors);
          }
        };
    return new LevelSums(
        own == null ? new LevelSums.Product() : own.product(basis),
        inherited != null || estimated ? more : null,
        places.size(),
        rows,
        depthStepLn(pool));
  }

  private double depthStepLn(Pool pool) {
    Histograms own = histograms.get(pool);
    return Math.max(
        own == null ? 0 : own.depthStepLn(), parent == null ? 0 : parent.depthStepLn(pool));
  }
}
