package org.hazmap.hazard.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/** Adds one member's ruptures into the histograms of their tables. */
final class HistogramFiller implements HazardInputs.Receiver {
  private final HazardInputs.Member member;
  private final boolean far;
  private final TableCache tables;
  private final Function<TabulatedPart.Key, TabulatedPart> parts;
  private final double rate;
  private final Map<MotionByMeasure, Layers> layersByMotion = new HashMap<>();
  private @Nullable Layers last;

  HistogramFiller(
      HazardInputs.Member member,
      boolean far,
      TableCache tables,
      Function<TabulatedPart.Key, TabulatedPart> parts) {
    this.member = member;
    this.far = far;
    this.tables = tables;
    this.parts = parts;
    rate = member.isLinear() ? member.weight() * member.occurrence().annualRate() : 1;
  }

  @Override
  public void receive(
      int part,
      MotionByMeasure byMeasure,
      RuptureDistances.Rupture rupture,
      RuptureDistances distances) {
    Layers layers = last;
    if (layers == null || !layers.byMeasure.equals(byMeasure)) {
      layers = layersByMotion.computeIfAbsent(byMeasure, Layers::new);
      last = layers;
    }
    layers.add(rupture, distances);
  }

  /** The histograms of one forecast, at the two depth nodes about the latest rupture. */
  private final class Layers {
    private final MotionByMeasure byMeasure;
    private final DepthNodes nodes;
    private final boolean usesDepth;
    private final Map<Double, Histogram> byDepth = new HashMap<>();
    private double aboveKm = Double.NaN;
    private double belowKm = Double.NaN;
    private @Nullable Histogram above;
    private @Nullable Histogram below;

    Layers(MotionByMeasure byMeasure) {
      this.byMeasure = byMeasure;
      nodes = tables.depthNodes(byMeasure);
      usesDepth = byMeasure.key().motion().usesDepth();
    }

    void add(RuptureDistances.Rupture rupture, RuptureDistances distances) {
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
      Histogram histogram = byDepth.get(depthKm);
      if (histogram == null) {
        MotionByMeasure.Key kind = byMeasure.key();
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
            parts.apply(key).histogram(byMeasure, depthKm, between ? nodes.stepLn() : 0, far);
        byDepth.put(depthKm, histogram);
      }
      return histogram;
    }
  }
}
