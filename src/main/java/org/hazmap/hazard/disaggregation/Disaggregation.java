package org.hazmap.hazard.disaggregation;

import java.util.Map;
import org.hazmap.motion.Motion;
import org.hazmap.quake.TectonicType;

/**
 * The mean rate of exceeding one level at one site, split by source, magnitude, distance and
 * epsilon: the number of sigmas by which the level lies above a rupture's median.
 *
 * @param meanEpsilon of the ruptures that have scatter; NaN if none has
 * @param outOfRange the share that came from outside each ground-motion model's range
 */
public record Disaggregation(
    Map<Bin, Double> shares,
    double meanMag,
    double meanDistanceKm,
    double meanEpsilon,
    Map<Use, Double> outOfRange) {

  public static final double MAG_STEP = 0.5;
  private static final double[] DISTANCE_EDGES_KM = {
    0, 10, 20, 30, 50, 75, 100, 150, 200, 300, 500
  };
  private static final int MOST_EPSILON = 3;
  private static final int EPSILONS = 2 * MOST_EPSILON + 3;

  /** A ground-motion entry as applied to one type of earthquake. */
  public record Use(Motion motion, TectonicType type) {}

  /** Epsilon runs from {@code epsilon} to one more; the first and last bins have no outer end. */
  public record Bin(int source, int mag, int distance, int epsilon) {
    public double magFrom() {
      return mag * MAG_STEP;
    }

    public double distanceFromKm() {
      return DISTANCE_EDGES_KM[distance];
    }

    /** NaN for the last bin. */
    public double distanceToKm() {
      return distance + 1 < DISTANCE_EDGES_KM.length ? DISTANCE_EDGES_KM[distance + 1] : Double.NaN;
    }

    /** Ruptures without scatter have none, and a bin of their own. */
    public boolean hasEpsilon() {
      return epsilon <= MOST_EPSILON;
    }

    /** NaN for the first bin. */
    public double epsilonFrom() {
      return epsilon < -MOST_EPSILON || !hasEpsilon() ? Double.NaN : epsilon;
    }

    /** NaN for the last bin. */
    public double epsilonTo() {
      return epsilon >= MOST_EPSILON ? Double.NaN : epsilon + 1;
    }

    /** Numbers the bins of one source from 0, for magnitudes that are not negative. */
    static int index(double mag, double km) {
      int distance = 0;
      while (distance + 1 < DISTANCE_EDGES_KM.length && km >= DISTANCE_EDGES_KM[distance + 1]) {
        distance++;
      }
      int step = (int) (mag / MAG_STEP + 1e-9);
      return (step * DISTANCE_EDGES_KM.length + distance) * EPSILONS;
    }

    /** What an epsilon, or NaN for none, adds to the index. */
    static int offset(double epsilon) {
      if (Double.isNaN(epsilon)) {
        return EPSILONS - 1;
      }
      return epsilon >= MOST_EPSILON
          ? EPSILONS - 2
          : epsilon < -MOST_EPSILON ? 0 : (int) (epsilon + MOST_EPSILON + 1);
    }

    static Bin at(int source, int index) {
      int cell = index / EPSILONS;
      return new Bin(
          source,
          cell / DISTANCE_EDGES_KM.length,
          cell % DISTANCE_EDGES_KM.length,
          index % EPSILONS - MOST_EPSILON - 1);
    }
  }
}
