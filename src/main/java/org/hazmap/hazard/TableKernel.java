package org.hazmap.hazard;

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
import org.hazmap.motion.Motion;
import org.hazmap.source.Field;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.source.Survey;
import org.jspecify.annotations.Nullable;

/**
 * The default path. Sources with many ruptures are added into histograms of distance and multiplied
 * by tables that all sites share. Whole faults are few, and truncation puts kinks in their curves,
 * so they are summed one by one. Whatever suits neither takes the exact path.
 */
public final class TableKernel implements Kernel {
  private final Job job;
  private final ExactKernel exact;
  private final Tables tables;
  private final Deque<RowPool> sitePools = new ConcurrentLinkedDeque<>();
  private final Deque<RowPool> anchorPools = new ConcurrentLinkedDeque<>();
  private final List<Job.Member> faults = new ArrayList<>();
  private final List<Job.Member> tabulated = new ArrayList<>();
  private final List<Job.Member> others = new ArrayList<>();

  public TableKernel(Job job) {
    this.job = job;
    exact = new ExactKernel(job);
    tables = new Tables(job.measures().size());
    for (Job.Member member : job.members()) {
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
        sites, tabulated.isEmpty() ? null : Anchors.of(sites.batch(), job.maxKm()));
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
    private @Nullable TableBatch unanchored;
    private final PartSum[] parts;
    private final Map<Motion, List<FaultSum.Sighting>> faultsByMotion = new LinkedHashMap<>();
    private final FaultSum[] @Nullable [] faultsByMeasure = new FaultSum[job.measures().size()][];

    TableBatch(Sites sites, @Nullable Anchors anchors) {
      this.sites = sites;
      shifts = new SiteShifts(sites);
      SiteBatch batch = sites.batch();
      space =
          new TabulatedPart.Workspace(
              borrow(sitePools, batch.size()), borrow(anchorPools, Anchors.COUNT), anchors);
      double farKm = anchors == null ? Double.POSITIVE_INFINITY : anchors.farKm();
      Map<TabulatedPart.Key, TabulatedPart> partsByKey = new LinkedHashMap<>();
      for (Job.Member member : tabulated) {
        Function<TabulatedPart.Key, TabulatedPart> part =
            key ->
                partsByKey.computeIfAbsent(
                    key, k -> new TabulatedPart(job, k, shifts, tables, space));
        job.survey(
            member,
            batch,
            new Field(false, batch, farKm),
            new HistogramFiller(member, false, tables, part));
        if (anchors != null) {
          job.survey(
              member,
              anchors.places(),
              new Field(true, batch, farKm),
              new HistogramFiller(member, true, tables, part));
        }
      }
      parts = PartSum.of(partsByKey);
      for (Job.Member member : faults) {
        job.survey(
            member,
            sites.batch(),
            (part, forecasts, rupture, survey) -> note(member, forecasts, rupture, survey));
      }
    }

    private void note(
        Job.Member member, Forecasts forecasts, Survey.Rupture rupture, Survey survey) {
      double[] km = new double[sites.batch().size()];
      Arrays.fill(km, Double.NaN);
      for (int i = 0; i < survey.count(); i++) {
        km[survey.reachedSites()[i]] = Math.sqrt(survey.squaredKm()[i]);
      }
      faultsByMotion
          .computeIfAbsent(member.shaking().motion(), motion -> new ArrayList<>())
          .add(new FaultSum.Sighting(member, forecasts, rupture.depthKm(), km));
    }

    private FaultSum[] faultSums(int measure) {
      FaultSum[] sums = faultsByMeasure[measure];
      if (sums == null) {
        sums =
            faultsByMotion.values().stream()
                .map(some -> new FaultSum(some, job, measure, shifts, tables))
                .toArray(FaultSum[]::new);
        faultsByMeasure[measure] = sums;
      }
      return sums;
    }

    @Override
    public SiteHazard hazard(int site, int measure) {
      return new SiteHazard(curves(site, measure), job.slots(), job.axis(measure), job.isSmooth());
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
          return space.anchors() != null
              ? unanchored().curves(site, measure)
              : new PatchedCurves(this, slot, other -> exactly(other, site, measure));
        }
      };
    }

    private TableBatch unanchored() {
      if (unanchored == null) {
        unanchored = new TableBatch(sites, null);
      }
      return unanchored;
    }

    private Curves exactly(int slot, int site, int measure) {
      List<Job.Member> members = job.members().stream().filter(m -> m.slot() == slot).toList();
      return exact.curves(members, sites.only(site), measure);
    }

    @Override
    public void close() {
      sitePools.push(space.bySite());
      anchorPools.push(space.byAnchor());
      if (unanchored != null) {
        unanchored.close();
      }
    }
  }
}
