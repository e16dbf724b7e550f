package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.Curves;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.ExactKernel;
import org.hazmap.motion.Motion;
import org.hazmap.source.DistanceBand;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.RuptureDistances;
import org.hazmap.source.ScatteredRuptures;
import org.jspecify.annotations.Nullable;

/**
 * The default path. Sources with many ruptures are added into histograms of distance and multiplied
 * by tables that all sites share. Whole faults are few, and truncation puts kinks in their curves,
 * so they are summed one by one. Whatever suits neither takes the exact path.
 */
public final class TableKernel implements Kernel {
  private final HazardInputs inputs;
  private final ExactKernel exact;
  private final TableCache tables;
  private final Deque<RowPool> sitePools = new ConcurrentLinkedDeque<>();
  private final Deque<RowPool> latticePools = new ConcurrentLinkedDeque<>();
  private final List<HazardInputs.Member> faults = new ArrayList<>();
  private final List<HazardInputs.Member> tabulated = new ArrayList<>();
  private final List<HazardInputs.Member> others = new ArrayList<>();

  public TableKernel(HazardInputs inputs) {
    this.inputs = inputs;
    exact = new ExactKernel(inputs);
    tables = new TableCache(inputs.measures().size());
    for (HazardInputs.Member member : inputs.members()) {
      boolean many =
          member.ruptures() instanceof ScatteredRuptures
              || member.ruptures() instanceof FloatingRuptures;
      (many && !member.needs().sharp() ? tabulated : FaultSum.takes(member) ? faults : others)
          .add(member);
    }
  }

  @Override
  public Batch at(Sites sites) {
    return new TableBatch(
        sites, tabulated.isEmpty() ? null : FarFieldLattice.of(sites.batch(), inputs.maxKm()));
  }

  private static RowPool borrow(Deque<RowPool> pools, int length) {
    RowPool pool = Objects.requireNonNullElseGet(pools.poll(), RowPool::new);
    pool.reset(length);
    return pool;
  }

  private final class TableBatch implements Batch {
    private final Sites sites;
    private final SiteShifts shifts;
    private final TabulatedPart.Workspace space;
    private @Nullable TableBatch withoutLattice;
    private final PartSum[] parts;
    private final Map<Motion, List<FaultSum.Rupture>> faultsByMotion = new LinkedHashMap<>();
    private final FaultSum[] @Nullable [] faultsByMeasure =
        new FaultSum[inputs.measures().size()][];

    TableBatch(Sites sites, @Nullable FarFieldLattice lattice) {
      this.sites = sites;
      shifts = new SiteShifts(sites);
      SiteBatch batch = sites.batch();
      space =
          new TabulatedPart.Workspace(
              borrow(sitePools, batch.size()),
              borrow(latticePools, FarFieldLattice.COUNT),
              lattice);
      double farKm = lattice == null ? Double.POSITIVE_INFINITY : lattice.farKm();
      Map<TabulatedPart.Key, TabulatedPart> partsByKey = new LinkedHashMap<>();
      for (HazardInputs.Member member : tabulated) {
        Function<TabulatedPart.Key, TabulatedPart> part =
            key ->
                partsByKey.computeIfAbsent(
                    key, k -> new TabulatedPart(inputs, k, shifts, tables, space));
        inputs.findDistances(
            member,
            batch,
            new DistanceBand(false, batch, farKm),
            new HistogramFiller(member, false, tables, part));
        if (lattice != null) {
          inputs.findDistances(
              member,
              lattice.places(),
              new DistanceBand(true, batch, farKm),
              new HistogramFiller(member, true, tables, part));
        }
      }
      parts = PartSum.of(partsByKey);
      for (HazardInputs.Member member : faults) {
        inputs.findDistances(
            member,
            sites.batch(),
            (part, byMeasure, rupture, distances) -> note(member, byMeasure, rupture, distances));
      }
    }

    private void note(
        HazardInputs.Member member,
        MotionByMeasure byMeasure,
        RuptureDistances.Rupture rupture,
        RuptureDistances distances) {
      double[] km = new double[sites.batch().size()];
      Arrays.fill(km, Double.NaN);
      for (int i = 0; i < distances.count(); i++) {
        km[distances.reachedSites()[i]] = Math.sqrt(distances.squaredKm()[i]);
      }
      faultsByMotion
          .computeIfAbsent(member.shaking().motion(), motion -> new ArrayList<>())
          .add(new FaultSum.Rupture(member, byMeasure, rupture.depthKm(), km));
    }

    private FaultSum[] faultSums(int measure) {
      FaultSum[] sums = faultsByMeasure[measure];
      if (sums == null) {
        sums =
            faultsByMotion.values().stream()
                .map(some -> new FaultSum(some, inputs, measure, shifts, tables))
                .toArray(FaultSum[]::new);
        faultsByMeasure[measure] = sums;
      }
      return sums;
    }

    @Override
    public SiteHazard hazard(int site, int measure) {
      return new SiteHazard(
          curves(site, measure), inputs.slots(), inputs.axis(measure), inputs.isSmooth());
    }

    private Curves curves(int site, int measure) {
      FaultSum[] faultSums = faultSums(measure);
      Curves rest = others.isEmpty() ? null : exact.curves(others, sites.only(site), measure);
      return new Curves() {
        @Override
        public void addRates(double position, double[] bySlot) {
          for (FaultSum sum : faultSums) {
            sum.addRates(site, position, bySlot);
          }
          for (PartSum part : parts) {
            part.addRate(site, measure, position, bySlot);
          }
          if (rest != null) {
            rest.addRates(position, bySlot);
          }
        }

        @Override
        public void addErrors(double position, double[] bySlot) {
          for (PartSum part : parts) {
            part.addError(site, measure, position, bySlot);
          }
        }

        @Override
        public Curves better(int slot) {
          return space.lattice() != null
              ? withoutLattice().curves(site, measure)
              : new PatchedCurves(this, slot, other -> exactly(other, site, measure));
        }
      };
    }

    private TableBatch withoutLattice() {
      if (withoutLattice == null) {
        withoutLattice = new TableBatch(sites, null);
      }
      return withoutLattice;
    }

    private Curves exactly(int slot, int site, int measure) {
      List<HazardInputs.Member> members =
          inputs.members().stream().filter(m -> m.slot() == slot).toList();
      return exact.curves(members, sites.only(site), measure);
    }

    @Override
    public void close() {
      sitePools.push(space.bySite());
      latticePools.push(space.byNode());
      if (withoutLattice != null) {
        withoutLattice.close();
      }
    }
  }
}
