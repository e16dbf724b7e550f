package org.hazmap.hazard;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.hazmap.source.Survey;
import org.jspecify.annotations.Nullable;

/** Adds one member's ruptures into the histograms of their tables. */
final class HistogramFiller implements Job.Receiver {
  private final Job.Member member;
  private final boolean far;
  private final Tables tables;
  private final Function<TabulatedPart.Key, TabulatedPart> parts;
  private final double rate;
  private final Map<Forecasts, Layers> layersByForecasts = new HashMap<>();
  private @Nullable Layers last;

  HistogramFiller(
      Job.Member member,
      boolean far,
      Tables tables,
      Function<TabulatedPart.Key, TabulatedPart> parts) {
    this.member = member;
    this.far = far;
    this.tables = tables;
    this.parts = parts;
    rate = member.isLinear() ? member.weight() * member.occurrence().annualRate() : 1;
  }

  @Override
  public void receive(int part, Forecasts forecasts, Survey.Rupture rupture, Survey survey) {
    Layers layers = last;
    if (layers == null || !layers.forecasts.equals(forecasts)) {
      layers = layersByForecasts.computeIfAbsent(forecasts, Layers::new);
      last = layers;
    }
    layers.add(rupture, survey);
  }

  /** The histograms of one forecast, at the two depth nodes about the latest rupture. */
  private final class Layers {
    private final Forecasts forecasts;
    private final DepthNodes nodes;
    private final boolean usesDepth;
    private final Map<Double, Histogram> byDepth = new HashMap<>();
    private double aboveKm = Double.NaN;
    private double belowKm = Double.NaN;
    private @Nullable Histogram above;
    private @Nullable Histogram below;

    Layers(Forecasts forecasts) {
      this.forecasts = forecasts;
      nodes = tables.depthNodes(forecasts);
      usesDepth = forecasts.key().motion().usesDepth();
    }

    void add(Survey.Rupture rupture, Survey survey) {
      double depthKm = usesDepth ? rupture.depthKm() : 0;
      if (above == null || below == null || !(depthKm >= aboveKm && depthKm <= belowKm)) {
        boolean between = usesDepth && rupture.depthVaries();
        aboveKm = between ? nodes.above(depthKm) : depthKm;
        belowKm = between ? nodes.below(depthKm) : depthKm;
        above = histogram(aboveKm, between);
        below = histogram(belowKm, between);
      }
      double lower = belowKm > aboveKm ? (depthKm - aboveKm) / (belowKm - aboveKm) : 0;
      above.add(survey, rate * (1 - lower));
      if (lower > 0) {
        below.add(survey, rate * lower);
      }
    }

    private Histogram histogram(double depthKm, boolean between) {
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
            parts.apply(key).histogram(forecasts, depthKm, between ? nodes.stepLn() : 0, far);
        byDepth.put(depthKm, histogram);
      }
      return histogram;
    }
  }
}
