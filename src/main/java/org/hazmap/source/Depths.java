package org.hazmap.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * The focal depths of scattered events: a few depths with shares, measured from the ground or from
 * a plate.
 *
 * @param belowKm in order, the shallowest first
 * @param plate where the plate has no value, {@code fallbackKm} serves if it is not NaN, and else
 *     the plate's nearest value
 */
public record Depths(
    List<Double> belowKm, List<Double> shares, @Nullable DepthSurface plate, double fallbackKm) {
  private static final double GAUSS_3 = Math.sqrt(0.6) / 2;
  private static final double MOST_SQUARED_RATIO = 1.2 * 1.2;

  /** Equally likely depths. */
  public static Depths of(double... depthsKm) {
    return new Depths(
        Arrays.stream(depthsKm).sorted().boxed().toList(),
        Collections.nCopies(depthsKm.length, 1.0 / depthsKm.length),
        null,
        Double.NaN);
  }

  public static Depths onPlate(DepthSurface plate, double belowKm, double fallbackKm) {
    return new Depths(List.of(belowKm), List.of(1.0), plate, fallbackKm);
  }

  /** The breaks are the depths at which the ground motion jumps or bends. */
  public static Depths uniform(double topKm, double bottomKm, double[] breaksKm) {
    return integrated(topKm, bottomKm, bottomKm - topKm, breaksKm, depthKm -> 1);
  }

  /**
   * A normal distribution, cut at the ground. Its shallow tail is followed farther, as it shakes
   * more.
   */
  public static Depths normal(double meanKm, double deviationKm, double[] breaksKm) {
    return integrated(
        Math.max(0, meanKm - 6 * deviationKm),
        meanKm + 4 * deviationKm,
        2 * deviationKm,
        breaksKm,
        depthKm -> Math.exp(-0.5 * Math.pow((depthKm - meanKm) / deviationKm, 2)));
  }

  /** Three Gauss points in each of some layers, which are thin where depth matters most. */
  private static Depths integrated(
      double topKm,
      double bottomKm,
      double thickestKm,
      double[] breaksKm,
      DoubleUnaryOperator density) {
    List<Double> depthsKm = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (double fromKm = topKm; fromKm < bottomKm - 1e-9; ) {
      double layerKm = Math.min(bottomKm - fromKm, Math.min(thickestKm, Math.max(4, fromKm / 2)));
      for (double breakKm : breaksKm) {
        layerKm = breakKm > fromKm + 1e-9 ? Math.min(layerKm, breakKm - fromKm) : layerKm;
      }
      for (int i = -1; i <= 1; i++) {
        double depthKm = fromKm + layerKm * (0.5 + i * GAUSS_3);
        depthsKm.add(depthKm);
        weights.add(layerKm * (i == 0 ? 8 : 5) * density.applyAsDouble(depthKm));
      }
      fromKm += layerKm;
    }
    double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
    return new Depths(depthsKm, weights.stream().map(w -> w / sum).toList(), null, Double.NaN);
  }

  public int count() {
    return belowKm.size();
  }

  /** The depths between two indices, with their shares of the whole. */
  Depths part(int from, int to) {
    return new Depths(belowKm.subList(from, to), shares.subList(from, to), plate, fallbackKm);
  }

  /**
   * Fewer depths that give the same hazard from a distance along the ground, if depth acts through
   * distance alone. Each run of depths over which the distance grows by under a fifth becomes the
   * two-point Gauss rule of its squared depths.
   */
  Depths seenFrom(double groundKm2) {
    List<Double> depthsKm = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int from = 0; from < count(); ) {
      double mostKm2 = MOST_SQUARED_RATIO * (groundKm2 + squaredKm(from)) - groundKm2;
      int to = from + 1;
      while (to < count() && squaredKm(to) <= mostKm2) {
        to++;
      }
      Depths run = to - from > 2 ? part(from, to).gaussPair() : part(from, to);
      depthsKm.addAll(run.belowKm);
      weights.addAll(run.shares);
      from = to;
    }
    return new Depths(depthsKm, weights, plate, fallbackKm);
  }

  /** Two depths whose squares have the share, mean, variance and skewness of these. */
  private Depths gaussPair() {
    double share = moment(0, 0);
    double mean = moment(1, 0) / share;
    double variance = moment(2, mean) / share;
    if (!(variance > 1e-12)) {
      return this;
    }
    double skew = moment(3, mean) / (2 * share * variance);
    double half = Math.sqrt(skew * skew + variance);
    return new Depths(
        List.of(Math.sqrt(Math.max(0, mean + skew - half)), Math.sqrt(mean + skew + half)),
        List.of(share * (half + skew) / (2 * half), share * (half - skew) / (2 * half)),
        plate,
        fallbackKm);
  }

  public double meanKm() {
    return IntStream.range(0, count()).mapToDouble(i -> shares.get(i) * belowKm.get(i)).sum();
  }

  private double moment(int power, double aboutKm2) {
    double sum = 0;
    for (int i = 0; i < count(); i++) {
      sum += shares.get(i) * Math.pow(squaredKm(i) - aboutKm2, power);
    }
    return sum;
  }

  private double squaredKm(int i) {
    return belowKm.get(i) * belowKm.get(i);
  }

  public boolean varies() {
    return plate != null || count() > 1;
  }

  /** The depth with the given index below a place. */
  public double depthKm(LonLat place, int i) {
    if (plate == null) {
      return belowKm.get(i);
    }
    double plateKm = plate.depthKm(place);
    if (Double.isNaN(plateKm)) {
      return Double.isNaN(fallbackKm) ? plate.nearestDepthKm(place) + belowKm.get(i) : fallbackKm;
    }
    return plateKm + belowKm.get(i);
  }

  /** The greatest anywhere, which on a plate is unknown and so infinite. */
  double mostKm() {
    return plate == null ? belowKm.get(count() - 1) : Double.POSITIVE_INFINITY;
  }

  double deepestKm(LonLat place) {
    return depthKm(place, count() - 1);
  }

  double shallowestKm(LonLat place) {
    return depthKm(place, 0);
  }
}
