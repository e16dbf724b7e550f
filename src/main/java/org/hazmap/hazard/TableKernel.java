package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.hazmap.motion.Measure;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.source.Survey;

/**
 * The default path. Sources with many ruptures are added into histograms of distance and multiplied
 * by tables that all sites share. Whole faults are few, and truncation puts kinks in their curves,
 * so they are summed one by one. Sources with little scatter take the exact path.
 */
public final class TableKernel implements Kernel {
  private final Job job;
  private final ExactKernel exact;
  private final Tables tables = new Tables();
  private final Map<Forecasts, DepthNodes> depthNodes = new ConcurrentHashMap<>();
  private final Deque<RowPool> pools = new ConcurrentLinkedDeque<>();
  private final List<Job.Member> single = new ArrayList<>();
  private final List<Job.Member> tabulated = new ArrayList<>();
  private final List<Job.Member> sharp = new ArrayList<>();

  public TableKernel(Job job) {
    this.job = job;
    exact = new ExactKernel(job);
    for (Job.Member member : job.members()) {
      boolean many =
          member.ruptures() instanceof ScatteredRuptures
              || member.ruptures() instanceof FloatingRuptures;
      (many ? (member.needs().sharp() ? sharp : tabulated) : single).add(member);
    }
  }

  @Override
  public Batch at(Sites sites) {
    return new TableBatch(sites);
  }

  private final class TableBatch implements Batch {
    private final Sites sites;
    private final RowPool pool = Objects.requireNonNullElseGet(pools.poll(), RowPool::new);
    private final Map<TabulatedPart.Key, TabulatedPart> partsByKey = new LinkedHashMap<>();
    private final TabulatedPart[] parts;
    private final Sightings[] faults;

    TableBatch(Sites sites) {
      this.sites = sites;
      pool.reset(sites.batch().size());
      tabulated.forEach(member -> job.survey(member, sites.batch(), new Collector(member)));
      parts = partsByKey.values().toArray(TabulatedPart[]::new);
      faults = Sightings.of(job, single, sites.batch());
    }

    @Override
    public SiteHazard hazard(int site, int measure) {
      Measure wanted = job.measures().get(measure);
      RuptureSum few = new RuptureSum(wanted, faults[site].magnitudes(), tables::tail);
      faults[site].forEach(measure, sites, site, few);
      Curves steps = sharp.isEmpty() ? null : exact.curves(sharp, sites.only(site), measure);
      Curves curves =
          new Curves() {
            @Override
            public void addRates(double position, double[] bySlot) {
              few.addRates(position, bySlot);
              for (TabulatedPart part : parts) {
                part.addRate(site, measure, position, bySlot);
              }
              if (steps != null) {
                steps.addRates(position, bySlot);
              }
            }

            @Override
            public void addErrors(double position, double[] bySlot) {
              for (TabulatedPart part : parts) {
                part.addError(site, measure, position, bySlot);
              }
            }
          };
      return new SiteHazard(
          curves, job.slots(), Axis.of(wanted), slot -> exactly(slot, site, measure));
    }

    private Curves exactly(int slot, int site, int measure) {
      List<Job.Member> members = job.members().stream().filter(m -> m.slot() == slot).toList();
      return exact.curves(members, sites.only(site), measure);
    }

    @Override
    public void close() {
      pools.push(pool);
    }

    /** Adds one member's ruptures into the histograms of their tables. */
    private final class Collector implements Job.Receiver {
      private final Job.Member member;
      private final double rate;
      private final Map<Forecasts, Map<Double, Histogram>> histograms = new HashMap<>();

      Collector(Job.Member member) {
        this.member = member;
        rate = member.isLinear() ? member.weight() * member.occurrence().annualRate() : 1;
      }

      @Override
      public void receive(int part, Forecasts forecasts, Survey.Rupture rupture, Survey survey) {
        boolean usesDepth = forecasts.key().motion().usesDepth();
        double depthKm = usesDepth ? rupture.depthKm() : 0;
        DepthNodes nodes =
            depthNodes.computeIfAbsent(forecasts, f -> DepthNodes.of(f, job.measures().size()));
        if (!usesDepth || !rupture.depthVaries()) {
          histogram(forecasts, depthKm, nodes, 0).add(survey, rate);
          return;
        }
        double aboveKm = nodes.above(depthKm);
        double belowKm = nodes.below(depthKm);
        double lower = belowKm > aboveKm ? (depthKm - aboveKm) / (belowKm - aboveKm) : 0;
        histogram(forecasts, aboveKm, nodes, nodes.stepLn()).add(survey, rate * (1 - lower));
        if (lower > 0) {
          histogram(forecasts, belowKm, nodes, nodes.stepLn()).add(survey, rate * lower);
        }
      }

      private Histogram histogram(
          Forecasts forecasts, double depthKm, DepthNodes nodes, double stepLn) {
        Map<Double, Histogram> byDepth =
            histograms.computeIfAbsent(forecasts, f -> new HashMap<>());
        Histogram histogram = byDepth.get(depthKm);
        if (histogram == null) {
          Forecasts.Key kind = forecasts.key();
          TabulatedPart.Key key =
              new TabulatedPart.Key(
                  member.slot(),
                  member.shaking().ground(),
                  kind.motion(),
                  kind.type(),
                  kind.rakeDeg(),
                  member.isLinear() ? null : member,
                  nodes.anomalous() ? depthKm : 0);
          histogram =
              partsByKey
                  .computeIfAbsent(key, k -> new TabulatedPart(job, member, k, sites, tables, pool))
                  .histogram(forecasts, depthKm, stepLn);
          byDepth.put(depthKm, histogram);
        }
        return histogram;
      }
    }
  }
}
