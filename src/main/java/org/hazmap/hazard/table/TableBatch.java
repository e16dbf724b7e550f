package org.hazmap.hazard.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.Sites;
import org.jspecify.annotations.Nullable;

/**
 * The curves of a batch of sites. Where a curve's error is too large, its worst pool is replaced as
 * far as the cause demands. Far faults are summed at the site. Other ruptures take a detour past
 * the lattices that err, or else the strong ones are summed one by one.
 */
final class TableBatch implements Kernel.Batch {

  /** A larger square serves if it has at most this part of the error that was too much. */
  private static final double BETTER = 0.3;

  /**
   * Floors lie this far apart in log motion, so that sites share them, and a little below what is
   * read.
   */
  private static final double FLOOR_STEP_LN = 0.2;

  private static final double BELOW_READING_LN = 0.02;

  /** The first detour skips two sizes of square, and each further one a size more. */
  private static final int MOST_DETOURS = 3;

  /** The strong ruptures of this many floors are kept. */
  private static final int MOST_FLOORS = 6;

  private final Shared shared;
  private final HazardInputs inputs;
  private final Sites sites;
  private final Function<Pyramid.@Nullable Detour, @Nullable Field> far;
  private final SiteShifts shifts;
  private final RowPool rows;
  private final PoolSums pools;
  private final SiteFaults nearFaults;
  private final DirectSums others;
  private @Nullable SiteFaults allFaults;
  private final Map<Pyramid.Detour, PoolSums> detours = new HashMap<>();
  private final Map<Beyond, PoolSums> beyond = new HashMap<>();
  private final Map<Floor, StrongRuptures> strong = new LinkedHashMap<>(MOST_FLOORS, 0.75f, true);

  /**
   * What the batches of a kernel have in common.
   *
   * @param faults the whole faults that join no pool
   * @param others the members that are summed rupture by rupture
   */
  record Shared(
      Field.Sources sources,
      List<HazardInputs.Member> faults,
      List<HazardInputs.Member> others,
      Deque<RowPool> spareRows) {}

  /** A pool as far as a square's lattice has it. */
  private record Beyond(Pool pool, @Nullable Field lattice) {}

  private record Floor(Beyond beyond, int basis, double lnMotion) {}

  /** The function gives the least lattice about the sites, by the usual way or by a detour. */
  TableBatch(Shared shared, Sites sites, Function<Pyramid.@Nullable Detour, @Nullable Field> far) {
    this.shared = shared;
    this.sites = sites;
    this.far = far;
    inputs = shared.sources().inputs();
    shifts = new SiteShifts(sites);
    rows =
        sites.batch().size() == 1
            ? RowPool.withoutReuse(1)
            : Objects.requireNonNullElseGet(shared.spareRows().poll(), RowPool::new)
                .reset(sites.batch().size());
    Field field =
        Field.ofSites(shared.sources(), sites.batch(), shifts, rows, far.apply(null), pool -> true);
    pools = new PoolSums(field, shifts, field.pools());
    nearFaults =
        new SiteFaults(shared.sources(), shared.faults(), field.left(), sites.batch(), shifts);
    others = new DirectSums(shared.sources(), shared.others(), sites);
  }

  @Override
  public SiteHazard hazard(int site, int measure) {

    return new SiteHazard(
        new TableCurves(site, measure), inputs.slots(), inputs.axis(measure), inputs.isSmooth());
  }

  private final class TableCurves implements Curves {
    private final int site;
    private final int measure;
    private final @Nullable Curves rest;
    private PoolCurve[] curves;
    private int replaced;
    private SiteFaults faults = nearFaults;
    private double positionOfErrors;

    TableCurves(int site, int measure) {
      this.site = site;
      this.measure = measure;
      PoolSums.Part[] parts = pools.parts(measure);
      curves = new PoolCurve[parts.length];
      for (int p = 0; p < parts.length; p++) {
        curves[p] = new PoolCurve.Tabulated(parts[p], site, pools.field().parent());
      }
      rest = others.at(site, measure);
    }

    @Override
    public void addRates(double position, double[] bySlot) {
      faults.addRates(site, measure, position, bySlot);
      for (PoolCurve curve : curves) {
        bySlot[curve.pool().slot()] += curve.pool().annualRate(curve.at(position));
      }
      if (rest != null) {
        rest.addRates(position, bySlot);
      }
    }

    @Override
    public void addErrors(double position, double[] bySlot) {
      positionOfErrors = position;
      for (PoolCurve curve : curves) {
        bySlot[curve.pool().slot()] += curve.annualError(position);
      }
    }

    @Override
    public Curves better(int slot) {
      int worst =
          IntStream.range(0, curves.length)
              .filter(p -> curves[p].pool().slot() == slot)
              .boxed()
              .max(Comparator.comparingDouble(p -> curves[p].annualError(positionOfErrors)))
              .orElseThrow();
      if (curves[worst].pool().faults()) {

        allFaults =
            allFaults != null
                ? allFaults
                : new SiteFaults(
                    shared.sources(),
                    shared.faults(),
                    shared.sources().entries(),
                    sites.batch(),
                    shifts);
        faults = allFaults;
        curves =
            Arrays.stream(curves).filter(curve -> !curve.pool().faults()).toArray(PoolCurve[]::new);
      } else {
        curves[worst] = replacement(curves[worst], site, measure, positionOfErrors, replaced++);
      }
      return this;
    }
  }

  /**
   * The more curves of a site have been replaced before, the further it goes, so that they come to
   * an end.
   */
  private PoolCurve replacement(
      PoolCurve curve, int site, int measure, double position, int before) {
    Pool pool = curve.pool();
    int basis = pool.response().basis(measure);
    double error = curve.latticeError(position) + curve.tableError(position);
    boolean ofLattices = curve.latticeError(position) > error / 2 && before < MOST_DETOURS;
    double lnMotion =
        pool.response().lnThreshold(measure, position)
            - shifts.groundLn(pool.response().predictor(measure), pool.ground())[site];
    Field erring = null;
    Field larger = curve.far(position);
    boolean climbs = before >= MOST_DETOURS;
    while (larger != null
        && (climbs
            || (larger.pools().contains(pool)
                && larger.sums(pool, basis).mostError(lnMotion, false) > BETTER * error))) {
      erring = larger;
      larger = larger.parent();
      climbs = false;
    }
    if (ofLattices && erring != null && erring.isWide()) {
      Pyramid.Detour detour =
          new Pyramid.Detour(pool, erring.cellsAcross() >> (before + 1), erring.cellsAcross());
      return tabulated(
          detours.computeIfAbsent(detour, key -> sums(pool, far.apply(detour), true)),
          site,
          measure);
    }
    while (larger != null
        && larger.pools().contains(pool)
        && larger.sums(pool, basis).mostError(lnMotion, true) > BETTER * error) {
      larger = larger.parent();
    }
    Beyond rest = new Beyond(pool, larger);
    PoolSums sums = beyond.computeIfAbsent(rest, key -> sums(pool, key.lattice(), false));
    double floorLn = FLOOR_STEP_LN * Math.floor((lnMotion - BELOW_READING_LN) / FLOOR_STEP_LN);
    return new PoolCurve.Summed(
        floorLn,
        strongAt(site, new Floor(rest, basis, floorLn), sums.field()),
        tabulated(sums, site, measure),
        curve);
  }

  private DoubleUnaryOperator strongAt(int site, Floor floor, Field field) {
    BiFunction<SiteBatch, SiteShifts, StrongRuptures> find =
        (places, own) ->
            new StrongRuptures(
                shared.sources(),
                field,
                places,
                own,
                floor.beyond().pool(),
                floor.basis(),
                floor.lnMotion());
    StrongRuptures ofBatch =
        strong.computeIfAbsent(floor, key -> find.apply(sites.batch(), shifts));
    if (strong.size() > MOST_FLOORS) {
      strong.remove(strong.keySet().iterator().next());
    }
    if (ofBatch.isWhole()) {
      return ofBatch.at(site);
    }
    Sites lone = sites.only(site);
    return find.apply(lone.batch(), new SiteShifts(lone)).at(0);
  }

  private static PoolCurve.Tabulated tabulated(PoolSums sums, int site, int measure) {
    return new PoolCurve.Tabulated(sums.parts(measure)[0], site, sums.field().parent());
  }

  /** What a lattice has of a pool, and perhaps the ruptures that it leaves. */
  private PoolSums sums(Pool pool, @Nullable Field lattice, boolean withNear) {
    return new PoolSums(
        Field.ofSites(
            shared.sources(),
            sites.batch(),
            shifts,
            rows,
            lattice,
            one -> withNear && one.equals(pool)),
        shifts,
        List.of(pool));
  }

  @Override
  public void close() {
    if (sites.batch().size() > 1) {
      shared.spareRows().push(rows);
    }
  }
}
