package org.hazmap.hazard.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.motion.Attenuation;

/** The log median of one magnitude by distance node and depth, counted in {@link #STEP_LN}s. */
final class MedianTable {
  static final int STEPS_PER_LEVEL = 2;
  static final double STEP_LN = ExceedanceTable.LEVEL_STEP / STEPS_PER_LEVEL;

  /** Medians are held above e to minus this, and counted from there so that they are positive. */
  static final double FLOOR_LN = 40;

  private static final double LAYER_KM = 10;
  private static final double BESIDE_KM = 1e-7;
  private static final int PROBED_EVERY = 8;
  private static final double ROUNDING = 1e-6;

  private final MotionByMagnitude byMagnitude;
  private final int magnitude;
  private final Attenuation attenuation;
  private final float[] atSurface = new float[DistanceNodes.COUNT];
  private final float[] mostBeyond = new float[DistanceNodes.COUNT];
  private final Map<Double, Layer> layers = new ConcurrentHashMap<>();

  /**
   * Depths over which the median rises evenly. From {@code steadyKm2} outwards it does so alike at
   * every distance, with one sigma. Nearer, the table does not hold.
   */
  record Layer(
      MedianTable table,
      double topKm,
      double riseLn,
      double risePerKm,
      double steadyKm2,
      double sigma) {
    /** The greatest log median at a distance or beyond, where the table holds. */
    double mostLnMedian(double squaredKm, double depthKm) {
      return (table.mostBeyond[DistanceNodes.node(DistanceNodes.bits(squaredKm))]
                  + riseInSteps(depthKm))
              * STEP_LN
          - FLOOR_LN;
    }

    double lnMedian(double squaredKm, double depthKm) {
      return squaredKm < steadyKm2
          ? table.lnMedian(Math.sqrt(squaredKm), depthKm)
          : (DistanceNodes.interpolate(table.atSurface, (float) squaredKm) + riseInSteps(depthKm))
                  * STEP_LN
              - FLOOR_LN;
    }

    double sigmaLn(double squaredKm, double depthKm) {
      return squaredKm < steadyKm2 ? table.sigmaLn(Math.sqrt(squaredKm), depthKm) : sigma;
    }

    float riseInSteps(double depthKm) {
      return (float) ((riseLn + risePerKm * (depthKm - topKm)) * (1 / STEP_LN));
    }
  }

  /** One layer of each magnitude of a rupture, with what the inner loops read in arrays. */
  record Stack(Layer[] layers, double[] shares, float[][] atSurface, float[] steadyKm2) {
    static Stack of(MotionByMagnitude byMagnitude, IntFunction<Layer> layer) {
      int size = byMagnitude.size();
      Stack stack =
          new Stack(new Layer[size], new double[size], new float[size][], new float[size]);
      for (int m = 0; m < size; m++) {
        stack.layers[m] = layer.apply(m);
        stack.shares[m] = byMagnitude.share(m);
        stack.atSurface[m] = stack.layers[m].table().atSurface;
        stack.steadyKm2[m] = (float) stack.layers[m].steadyKm2();
      }
      return stack;
    }
  }

  MedianTable(MotionByMagnitude byMagnitude, int magnitude) {
    this.byMagnitude = byMagnitude;
    this.magnitude = magnitude;
    attenuation = byMagnitude.attenuation(magnitude);
    float most = 0;
    for (int node = atSurface.length - 1; node >= 0; node--) {
      atSurface[node] = inSteps(lnMedian(DistanceNodes.km(node), 0));
      most = Math.max(most, atSurface[node]);
      mostBeyond[node] = most;
    }
  }

  static float inSteps(double lnMedian) {
    return (float)
        ((Math.max(-FLOOR_LN / 2, Math.min(FLOOR_LN / 2, lnMedian)) + FLOOR_LN) / STEP_LN);
  }

  private double lnMedian(double ruptureKm, double depthKm) {
    return attenuation.lnMedian(byMagnitude.distanceKm(magnitude, ruptureKm), depthKm);
  }

  private double sigmaLn(double ruptureKm, double depthKm) {
    return attenuation.sigmaLn(byMagnitude.distanceKm(magnitude, ruptureKm), depthKm);
  }

  /** The top of the layer that holds a depth. The depth of a break is a layer of its own. */
  static double topKm(double depthKm, double[] breaksKm) {
    double topKm = Math.floor(depthKm / LAYER_KM) * LAYER_KM;
    for (double breakKm : breaksKm) {
      if (breakKm >= topKm && breakKm <= depthKm) {
        topKm = breakKm == depthKm ? breakKm : breakKm + BESIDE_KM;
      }
    }
    return topKm;
  }

  Layer layer(double topKm, double[] breaksKm) {
    return layers.computeIfAbsent(topKm, key -> probed(topKm, bottomKm(topKm, breaksKm)));
  }

  private static double bottomKm(double topKm, double[] breaksKm) {
    double bottomKm = (Math.floor(topKm / LAYER_KM) + 1) * LAYER_KM;
    for (double breakKm : breaksKm) {
      bottomKm = breakKm >= topKm ? Math.min(bottomKm, breakKm) : bottomKm;
    }
    return Math.max(topKm, bottomKm - BESIDE_KM);
  }

  private Layer probed(double topKm, double bottomKm) {
    int node = DistanceNodes.COUNT - 1;
    double farKm = DistanceNodes.km(node);
    double riseLn = lnMedian(farKm, topKm) - lnMedian(farKm, 0);
    double perKm =
        bottomKm > topKm
            ? (lnMedian(farKm, bottomKm) - lnMedian(farKm, topKm)) / (bottomKm - topKm)
            : 0;
    double sigma = sigmaLn(farKm, topKm);
    double steadyKm2 = Double.POSITIVE_INFINITY;
    for (; node >= 0; node -= PROBED_EVERY) {
      double km = DistanceNodes.km(node);
      double surfaceLn = lnMedian(km, 0);
      for (double belowKm : new double[] {0, (bottomKm - topKm) / 2, bottomKm - topKm}) {
        if (sigmaLn(km, topKm + belowKm) != sigma
            || !(Math.abs(lnMedian(km, topKm + belowKm) - surfaceLn - riseLn - perKm * belowKm)
                < ROUNDING)) {
          return new Layer(this, topKm, riseLn, perKm, steadyKm2, sigma);
        }
      }
      steadyKm2 = km * km;
    }
    return new Layer(this, topKm, riseLn, perKm, 0, sigma);
  }
}
