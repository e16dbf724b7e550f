package org.hazmap.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.geo.DepthSurface;
import org.hazmap.geo.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * The focal depths of scattered events: a few depths with shares, measured from the ground or from
 * a plate.
 *
 * @param plate where the plate has no value, {@code fallbackKm} serves if it is not NaN, and else
 *     the plate's nearest value
 */
public record Depths(
    List<Double> belowKm, List<Double> shares, @Nullable DepthSurface plate, double fallbackKm) {
  private static final double GAUSS_3 = Math.sqrt(0.6) / 2;

  /** Equally likely depths. */
  public static Depths of(double... depthsKm) {
    return new Depths(
        Arrays.stream(depthsKm).boxed().toList(),
        Collections.nCopies(depthsKm.length, 1.0 / depthsKm.length),
        null,
        Double.NaN);
  }

  public static Depths onPlate(DepthSurface plate, double belowKm, double fallbackKm) {
    return new Depths(List.of(belowKm), List.of(1.0), plate, fallbackKm);
  }

  public static Depths uniform(double topKm, double bottomKm) {
    return integrated(topKm, bottomKm, bottomKm - topKm, depthKm -> 1);
  }

  /**
   * A normal distribution, cut at the ground. Its shallow tail is followed farther, as it shakes
   * more.
   */
  public static Depths normal(double meanKm, double deviationKm) {
    return integrated(
        Math.max(0, meanKm - 6 * deviationKm),
        meanKm + 4 * deviationKm,
        2 * deviationKm,
        depthKm -> Math.exp(-0.5 * Math.pow((depthKm - meanKm) / deviationKm, 2)));
  }

  /** Three Gauss points in each of some layers, which are thin where depth matters most. */
  private static Depths integrated(
      double topKm, double bottomKm, double thickestKm, DoubleUnaryOperator density) {
    List<Double> depthsKm = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (double fromKm = topKm; fromKm < bottomKm - 1e-9; ) {
      double layerKm = Math.min(bottomKm - fromKm, Math.min(thickestKm, Math.max(4, fromKm / 2)));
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

  boolean varies() {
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

  double deepestKm(LonLat place) {
    return plate == null && count() > 1 ? Collections.max(belowKm) : depthKm(place, 0);
  }

  double shallowestKm(LonLat place) {
    return plate == null && count() > 1 ? Collections.min(belowKm) : depthKm(place, 0);
  }
}
