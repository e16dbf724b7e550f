package org.hazmap.hazard.table;

/**
 * Distances at which tables are computed: 32 even steps in each doubling of the squared distance.
 * The node and the fraction beyond it are then the top bits of a double, with no log or root.
 */
final class DistanceNodes {
  /** 2⁵ nodes in each doubling. */
  private static final int BITS = 5;

  private static final int DOUBLE_FRACTION_BITS = 52;
  private static final int FLOAT_FRACTION_BITS = 23;
  private static final int FLOAT_FRACTION = (1 << FLOAT_FRACTION_BITS) - 1;

  /** The bits of 1f. With a fraction put in, they make a number from 1 to 2. */
  private static final int FLOAT_ONE = 0x3f800000;

  private static final int SHIFT = DOUBLE_FRACTION_BITS - BITS;

  /** Added to every squared distance, so that 0 has a node. */
  private static final double OFFSET_KM2 = 1.0 / 16;

  private static final long FIRST = Double.doubleToRawLongBits(OFFSET_KM2) >>> SHIFT;

  private static final int FLOAT_SHIFT = FLOAT_FRACTION_BITS - BITS;
  private static final int FLOAT_FIRST =
      Float.floatToRawIntBits((float) OFFSET_KM2) >>> FLOAT_SHIFT;

  /** From the offset, 34 doublings reach any distance on the earth. */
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
    return Float.intBitsToFloat(
            FLOAT_ONE | ((int) (bits >>> (SHIFT - FLOAT_FRACTION_BITS)) & FLOAT_FRACTION))
        - 1;
  }

  /** The value at a distance, from those at the nodes. */
  static float interpolate(float[] byNode, float squaredKm) {
    int bits = Float.floatToRawIntBits(squaredKm + (float) OFFSET_KM2);
    int node = (bits >>> FLOAT_SHIFT) - FLOAT_FIRST;
    return byNode[node]
        + (bits & (1 << FLOAT_SHIFT) - 1)
            * (1f / (1 << FLOAT_SHIFT))
            * (byNode[node + 1] - byNode[node]);
  }

  static double km(int node) {
    return Math.sqrt(Double.longBitsToDouble((node + FIRST) << SHIFT) - OFFSET_KM2);
  }
}
