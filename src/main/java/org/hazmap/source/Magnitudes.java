package org.hazmap.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.jspecify.annotations.Nullable;

/** A source's magnitudes and the share of its events at each. The shares sum to 1. */
public final class Magnitudes {
  private final MagnitudeScale scale;
  private final double[] values;
  private final double[] shares;
  private final int hash;

  /** Magnitudes in proportion to weights; one with no weight is left out. */
  public Magnitudes(MagnitudeScale scale, double[] values, double[] weights) {
    double sum = Arrays.stream(weights).sum();
    int[] kept = IntStream.range(0, values.length).filter(i -> weights[i] > 0).toArray();
    this.scale = scale;
    this.values = Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    this.shares = Arrays.stream(kept).mapToDouble(i -> weights[i] / sum).toArray();
    hash = Objects.hash(scale.ordinal(), Arrays.hashCode(this.values), Arrays.hashCode(shares));
  }

  public static Magnitudes of(Magnitude magnitude) {
    return new Magnitudes(magnitude.scale(), new double[] {magnitude.value()}, new double[] {1});
  }

  /** Several distributions on one scale as one, in proportion to weights. */
  public static Magnitudes mixture(List<Magnitudes> parts, double[] weights) {
    Map<Double, Double> sums = new TreeMap<>();
    for (int part = 0; part < weights.length; part++) {
      Magnitudes mags = parts.get(part);
      for (int i = 0; i < mags.size(); i++) {
        sums.merge(mags.values[i], weights[part] * mags.shares[i], Double::sum);
      }
    }
    return new Magnitudes(
        parts.get(0).scale,
        sums.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        sums.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  public MagnitudeScale scale() {
    return scale;
  }

  public int size() {
    return values.length;
  }

  public Magnitude get(int i) {
    return new Magnitude(values[i], scale);
  }

  public double share(int i) {
    return shares[i];
  }

  public double largest() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  /** The mean of a function of magnitude. */
  public double mean(ToDoubleFunction<Magnitude> function) {
    return IntStream.range(0, size())
        .mapToDouble(i -> shares[i] * function.applyAsDouble(get(i)))
        .sum();
  }

  /** What is left when each magnitude keeps the given part of its events. */
  public Magnitudes thinned(ToDoubleFunction<Magnitude> kept) {
    double[] weights = new double[size()];
    Arrays.setAll(weights, i -> shares[i] * kept.applyAsDouble(get(i)));
    return new Magnitudes(scale, values, weights);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Magnitudes that
            && hash == that.hash
            && scale == that.scale
            && Arrays.equals(values, that.values)
            && Arrays.equals(shares, that.shares));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
