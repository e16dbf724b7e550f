package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.geo.SiteBatch;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.motion.Predictor;
import org.hazmap.source.Cutoff;
import org.hazmap.source.Discs;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/**
 * Those ruptures of a pool that can reach some level at any site of a batch. From that level up
 * they give the exact curve. Tables err most where a curve ends, and there such ruptures are few.
 */
final class StrongRuptures {
  /** Covers the error of a tabulated median. */
  private static final double MARGIN_LN = 0.01;

  /**
   * The points that stand for a zone, or for floating positions, differ a little from site to site.
   */
  private static final double CELL_MARGIN = 1.15;

  private static final double LEAST_MARGIN_KM = 5;

  /** Those of a batch are kept up to this many, which is 10 MB. */
  private static final int MOST_DISTANCES = 500_000;

  private final int measure;
  private final TableCache tables;
  private final SiteShifts shifts;

  /** What the motion on reference ground must reach at some site. */
  private final double floorLn;

  private final List<Kept> kept = new ArrayList<>();
  private int room = MOST_DISTANCES;

  /** Some magnitudes of a rupture, and its distances from the sites that it reaches, in order. */
  private record Kept(
      MedianTable.Stack stack,
      int[] magnitudes,
      NormalTailTable tail,
      double depthKm,
      double weight,
      int[] sites,
      double[] squaredKm,
      @Nullable Discs discs,
      Cutoff cutoff,
      double anomalyKm,
      double[] slopes) {}

  /**
   * The pool's ruptures that a field's lattices have left, for a log motion on reference ground.
   */
  StrongRuptures(
      Field.Sources sources,
      Field field,
      SiteBatch sites,
      SiteShifts shifts,
      Pool pool,
      int measure,
      double lnMotion) {

    this.measure = measure;
    this.shifts = shifts;
    tables = sources.tables();
    floorLn = lnMotion - MARGIN_LN;
    Field parent = field.parent();
    for (Pool.Entry entry : parent == null ? sources.entries() : parent.left()) {
      if (entry.pool().equals(pool)) {
        HazardInputs.Member member = entry.member();
        double rate = member.isLinear() ? member.weight() * member.occurrence().annualRate() : 1;
        double reachKm = reachKm(sources.inputs(), member, sites, field);
        if (reachKm > 0 && isWhole()) {
          sources
              .inputs()
              .findDistances(
                  member,
                  sites,
                  field.rest(),
                  reachKm,
                  (part, byMeasure, rupture, distances) ->
                      sift(
                          byMeasure,
                          rupture.depthKm(),
                          distances,
                          rate * member.weightOfPart(part)));
        }
      }
    }
    if (!isWhole()) {
      kept.clear();
    }
  }

  /**
   * How far from a site the member can have a strong rupture, as seen from the batch's middle
   * alone.
   */
  private double reachKm(
      HazardInputs inputs, HazardInputs.Member member, SiteBatch sites, Field field) {
    if (sites.size() == 1 || member.needs().xeq()) {
      return inputs.maxKm();
    }
    double[] farthestKm = {0};
    inputs.findDistances(
        member,
        new SiteBatch(List.of(sites.middle().place())),
        field.rest(),
        inputs.maxKm() + sites.radiusKm(),
        (part, byMeasure, rupture, distances) -> {
          double km = nearestKm(distances);
          if (strongMagnitudes(
                      byMeasure,
                      rupture.depthKm(),
                      distances.discs(),
                      km / CELL_MARGIN - sites.radiusKm())
                  .length
              > 0) {
            farthestKm[0] =
                Math.max(farthestKm[0], CELL_MARGIN * (km + sites.radiusKm()) + LEAST_MARGIN_KM);
          }
        });
    return Math.min(inputs.maxKm(), farthestKm[0]);
  }

  private static double nearestKm(RuptureDistances distances) {
    Discs discs = distances.discs();
    return discs == null ? Math.sqrt(distances.leastKm2()) : discs.nearestFocusKm();
  }

  private MedianTable.Stack stack(MotionByMeasure byMeasure, double depthKm) {
    return tables.stack(
        byMeasure, measure, MedianTable.topKm(depthKm, byMeasure.key().motion().depthBreaksKm()));
  }

  /** Those that may reach the floor from a distance, which for discs is that of their focus. */
  private int[] strongMagnitudes(
      MotionByMeasure byMeasure, double depthKm, @Nullable Discs discs, double nearestKm) {
    Predictor predictor = byMeasure.of(measure).predictor();
    double highestZ = tables.tail(byMeasure.key().motion().truncation()).highestZ();
    double anomalyKm = predictor.anomalyDepthKm(depthKm);
    double neededLn =
        floorLn - (anomalyKm == 0 ? 0 : anomalyKm * shifts.most(shifts.anomalyLnPerKm(predictor)));
    MedianTable.Layer[] layers = stack(byMeasure, depthKm).layers();
    int[] strong = new int[layers.length];
    int count = 0;
    for (int m = 0; m < layers.length; m++) {
      double km = Math.max(0, nearestKm - (discs == null ? 0 : discs.radiiKm()[m]));
      if (km * km < layers[m].steadyKm2()
          || layers[m].mostLnMedian(km * km, depthKm) + highestZ * layers[m].sigma() > neededLn) {
        strong[count++] = m;
      }
    }
    return Arrays.copyOf(strong, count);
  }

  private void sift(
      MotionByMeasure byMeasure, double depthKm, RuptureDistances distances, double rate) {
    Discs discs = distances.discs();
    int[] strong = strongMagnitudes(byMeasure, depthKm, discs, nearestKm(distances));
    if (strong.length > 0 && isWhole()) {
      room -= distances.count() > 1 ? distances.count() : 0;
      Predictor predictor = byMeasure.of(measure).predictor();
      kept.add(
          new Kept(
              stack(byMeasure, depthKm),
              strong,
              tables.tail(byMeasure.key().motion().truncation()),
              depthKm,
              rate * distances.share(),
              Arrays.copyOf(distances.reachedSites(), distances.count()),
              discs == null
                  ? Arrays.copyOf(distances.squaredKm(), distances.count())
                  : new double[0],
              discs,
              distances.cutoff(),
              predictor.anomalyDepthKm(depthKm),
              shifts.anomalyLnPerKm(predictor)));
    }
  }

  /** False if they were too many to keep, so that each site must find its own. */
  boolean isWhole() {
    return room > 0;
  }

  /** What they add to the pool's curve at a site, by the log of the motion on reference ground. */
  DoubleUnaryOperator at(int site) {
    int most = kept.stream().mapToInt(one -> one.magnitudes().length).sum();
    double[] weights = new double[most];
    double[] lnMedians = new double[most];
    double[] perSigma = new double[most];
    NormalTailTable[] tails = new NormalTailTable[most];
    int count = 0;
    for (Kept one : kept) {
      int i =
          site < one.sites().length && one.sites()[site] == site
              ? site
              : Arrays.binarySearch(one.sites(), site);
      double anomalyLn = one.anomalyKm() * one.slopes()[site];
      for (int k = 0; i >= 0 && k < one.magnitudes().length; k++) {
        int m = one.magnitudes()[k];
        Discs discs = one.discs();
        double squaredKm = discs == null ? one.squaredKm()[i] : discs.squaredKm(m, i);
        MedianTable.Layer layer = one.stack().layers()[m];
        double sigma = layer.sigmaLn(squaredKm, one.depthKm());
        lnMedians[count] = layer.lnMedian(squaredKm, one.depthKm()) + anomalyLn;
        if (lnMedians[count] + one.tail().highestZ() * sigma > floorLn) {
          weights[count] =
              one.weight() * one.stack().shares()[m] * one.cutoff().partWithin(squaredKm);
          perSigma[count] = RuptureSum.perSigma(sigma);
          tails[count++] = one.tail();
        }
      }
    }
    int terms = count;
    return lnMotion -> {
      double sum = 0;
      for (int t = 0; t < terms; t++) {
        sum += weights[t] * tails[t].exceedance((lnMotion - lnMedians[t]) * perSigma[t]);
      }
      return sum;
    };
  }
}
