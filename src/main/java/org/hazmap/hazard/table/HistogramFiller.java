package org.hazmap.hazard.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.motion.Motion;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/** Adds one member's ruptures into the histograms of its pool. */
final class HistogramFiller implements HazardInputs.Receiver {
  private final HazardInputs.Member member;
  private final int[] bases;
  private final TableCache tables;
  private final SiteShifts shifts;
  private final Supplier<Histograms> histograms;
  private final double memberRate;
  private final Map<MotionByMeasure, Filler> fillers = new HashMap<>();
  private @Nullable MotionByMeasure lastMotion;
  private @Nullable Filler last;

  private interface Filler {
    void add(RuptureDistances.Rupture rupture, RuptureDistances distances, double rate);
  }

  HistogramFiller(
      Pool.Entry entry, TableCache tables, SiteShifts shifts, Supplier<Histograms> histograms) {
    member = entry.member();
    bases = entry.pool().response().bases();
    this.tables = tables;
    this.shifts = shifts;
    this.histograms = histograms;
    memberRate = member.isLinear() ? member.weight() * member.occurrence().annualRate() : 1;
  }

  @Override
  public void receive(
      int part,
      MotionByMeasure byMeasure,
      RuptureDistances.Rupture rupture,
      RuptureDistances distances) {
    Filler filler = last;
    if (filler == null || !byMeasure.equals(lastMotion)) {
      filler =
          fillers.computeIfAbsent(
              byMeasure, key -> isByMedian(key, rupture) ? new ByMedian(key) : new ByDistance(key));
      last = filler;
      lastMotion = byMeasure;
    }
    filler.add(rupture, distances, memberRate * member.weightOfPart(part));
  }

  /**
   * A floating rupture has so many positions for each table that its measures had better share
   * them.
   */
  private boolean isByMedian(MotionByMeasure byMeasure, RuptureDistances.Rupture rupture) {
    return byMeasure.of(0).predictor().anomalous()
        || (rupture.extent() == RuptureDistances.Extent.PLANE
            && !(member.ruptures() instanceof FloatingRuptures && bases.length > 1));
  }

  /** All magnitudes at once, into the histograms at the two depth nodes about the rupture. */
  private final class ByDistance implements Filler {
    private final MotionByMeasure byMeasure;
    private final DepthNodes nodes;
    private final boolean usesDepth;
    private final Map<Double, Histogram> byDepth = new HashMap<>();
    private double aboveKm = Double.NaN;
    private double belowKm = Double.NaN;
    private @Nullable Histogram above;
    private @Nullable Histogram below;

    ByDistance(MotionByMeasure byMeasure) {
      this.byMeasure = byMeasure;
      nodes = tables.depthNodes(byMeasure);
      usesDepth = byMeasure.key().motion().usesDepth();
    }

    @Override
    public void add(RuptureDistances.Rupture rupture, RuptureDistances distances, double rate) {
      double depthKm = usesDepth ? rupture.depthKm() : 0;
      if (above == null || below == null || !(depthKm >= aboveKm && depthKm <= belowKm)) {
        boolean between = usesDepth && rupture.depthVaries();
        aboveKm = between ? nodes.above(depthKm) : depthKm;
        belowKm = between ? nodes.below(depthKm) : depthKm;
        above = histogram(aboveKm, between);
        below = histogram(belowKm, between);
      }
      double lower = belowKm > aboveKm ? (depthKm - aboveKm) / (belowKm - aboveKm) : 0;
      above.add(distances, rate * (1 - lower));
      if (lower > 0) {
        below.add(distances, rate * lower);
      }
    }

    private Histogram histogram(double depthKm, boolean between) {
      return byDepth.computeIfAbsent(
          depthKm,
          key -> histograms.get().byDistance(byMeasure, depthKm, between ? nodes.stepLn() : 0));
    }
  }

  /** Each magnitude by its median, for each measure. */
  private final class ByMedian implements Filler {
    private final MotionByMeasure byMeasure;
    private final double[] breaksKm;
    private final MedianHistogram[] targets = new MedianHistogram[bases.length];
    private final double[][] slopes = new double[bases.length][];
    private double topKm = Double.NaN;
    private final MedianTable.Stack[] stacks = new MedianTable.Stack[bases.length];

    ByMedian(MotionByMeasure byMeasure) {
      this.byMeasure = byMeasure;
      Motion motion = byMeasure.key().motion();
      breaksKm = motion.depthBreaksKm();
      Arrays.setAll(targets, b -> histograms.get().byMedian(bases[b], motion.truncation()));
      Arrays.setAll(slopes, b -> shifts.anomalyLnPerKm(byMeasure.of(bases[b]).predictor()));
    }

    @Override
    public void add(RuptureDistances.Rupture rupture, RuptureDistances distances, double rate) {
      double depthKm = rupture.depthKm();
      if (MedianTable.topKm(depthKm, breaksKm) != topKm) {
        topKm = MedianTable.topKm(depthKm, breaksKm);
        Arrays.setAll(stacks, b -> tables.stack(byMeasure, bases[b], topKm));
      }
      for (int b = 0; b < bases.length; b++) {
        double anomalyKm = byMeasure.of(bases[b]).predictor().anomalyDepthKm(depthKm);
        targets[b].add(
            new MedianHistogram.Arrival(distances, stacks[b], depthKm, anomalyKm, slopes[b]),
            rate * distances.share());
      }
    }
  }
}
