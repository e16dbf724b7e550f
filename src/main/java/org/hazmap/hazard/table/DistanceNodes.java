package org.hazmap.hazard.table;

/**
 * Distances at which tables are computed: 32 even steps in each doubling of the squared distance.
 * The node and the fraction beyond it are then the top bits of a double, with no log or root.
 */
final class DistanceNodes {
  private static final int BITS = 5;
  private static final int SHIFT = 52 - BITS;

  /** Added to every squared distance, so that 0 has a node. */
  private static final double OFFSET_KM2 = 1.0 / 16;

  private static final long FIRST = Double.doubleToRawLongBits(OFFSET_KM2) >>> SHIFT;

  /** Enough for any distance on the earth. */
  static final int COUNT = 34 << BITS;

  private DistanceNodes() {}

  static long bits(double squaredKm) {
    return Double.doubleToRawLongBits(squaredKm + OFFSET_KM2);
  }

  static int node(long bits) {
    return (int) ((bits >>> SHIFT) - FIRST);
  }

  /** How far the distance lies towards the next node, from 0 to 1. */
  static float fraction(long bits) {
    return Float.intBitsToFloat(0x3f800000 | ((int) (bits >>> (SHIFT - 23)) & 0x7fffff)) - 1;
  }

  static double km(int node) {
    return Math.sqrt(Double.longBitsToDouble((node + FIRST) << SHIFT) - OFFSET_KM2);
  }
}
