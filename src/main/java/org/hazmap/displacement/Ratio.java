package org.hazmap.displacement;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The distribution of slip at a site over the average or maximum slip, as masses on fixed nodes.
 * The nodes are even in a variable in which the density is smooth and dies away at both ends, so
 * the trapezoid rule converges faster than any power of the step.
 */
public record Ratio(Family family, double a, double b) {
  /** No scatter of its own: the ratio is always 1. */
  public static final Ratio ONE = new Ratio(Family.CONSTANT, 0, 0);

  private static final double STEP = 0.125;
  private static final double FIRST = -32;

  /** A kind of distribution, with the nodes that all of its members share. */
  @SuppressWarnings("ImmutableEnumChecker")
  enum Family {
    CONSTANT(FIRST, t -> 0),
    /** Even in ln y. */
    GAMMA(6, t -> t),
    /** Even in ln(y / (1 − y)). */
    BETA(24, t -> -Math.log1p(Math.exp(-t)));

    private final double[] lnRatios;

    Family(double last, DoubleUnaryOperator lnRatio) {
      lnRatios = new double[(int) ((last - FIRST) / STEP) + 1];
      Arrays.setAll(lnRatios, node -> lnRatio.applyAsDouble(FIRST + node * STEP));
    }

    int nodes() {
      return lnRatios.length;
    }

    double lnRatio(int node) {
      return lnRatios[node];
    }
  }

  public static Ratio gamma(double shape, double scale) {
    return new Ratio(Family.GAMMA, shape, scale);
  }

  public static Ratio beta(double a, double b) {
    return new Ratio(Family.BETA, a, b);
  }

  /** The probability on each of the family's nodes. */
  double[] masses() {
    double[] masses = new double[family.nodes()];
    Arrays.setAll(masses, node -> Math.exp(lnDensity(node)));
    double sum = Arrays.stream(masses).sum();
    Arrays.setAll(masses, node -> masses[node] / sum);
    return masses;
  }

  /** In the family's own variable, and up to a constant. */
  private double lnDensity(int node) {
    double lnY = family.lnRatio(node);
    return switch (family) {
      case CONSTANT -> 0;
      case GAMMA -> a * lnY - Math.exp(lnY) / b;
      case BETA -> a * lnY + b * (lnY - (FIRST + node * STEP));
    };
  }
}
