package org.hazmap.records;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** What takes a filter: the velocity of the ground, and JMA's intensity. */
final class Filters {
  private static final double LOW_CUT_HZ = 0.1;

  /** Room at each end for a filter to ring in. */
  private static final double PAD_S = 30;

  private static final double INTENSITY_DURATION_S = 0.3;

  /** JMA's high cut, as a polynomial in the square of the frequency over 10 Hz. */
  private static final double[] HIGH_CUT = {1, 0.694, 0.241, 0.0557, 0.009664, 0.00134, 0.000155};

  private Filters() {}

  /** The integral, after a low cut without phase shift, as raw records drift. */
  static History velocity(double[] ground, double stepS) {
    double[] cut = filtered(ground, stepS, hz -> 1 / (1 + Math.pow(LOW_CUT_HZ / hz, 8)));
    double[] velocity = new double[cut.length];
    for (int i = 1; i < cut.length; i++) {
      velocity[i] = velocity[i - 1] + stepS * (cut[i - 1] + cut[i]) / 2;
    }
    return new History(stepS, velocity, cut);
  }

  /** JMA's notification no. 4 of 1996, without its rounding. */
  static double intensity(Collection<double[]> channels, double stepS) {
    List<double[]> felt =
        channels.stream().map(each -> filtered(each, stepS, Filters::feltGain)).toList();
    double[] squares = new double[felt.get(0).length];
    for (double[] channel : felt) {
      for (int i = 0; i < squares.length; i++) {
        squares[i] += channel[i] * channel[i];
      }
    }
    Arrays.sort(squares);
    int samples = (int) Math.ceil(INTENSITY_DURATION_S / stepS - 1e-3);
    return Math.log10(squares[squares.length - samples]) + 0.94;
  }

  private static double feltGain(double hz) {
    double highCut = 0;
    for (int i = HIGH_CUT.length - 1; i >= 0; i--) {
      highCut = highCut * hz * hz / 100 + HIGH_CUT[i];
    }
    return Math.sqrt(-Math.expm1(-Math.pow(hz / 0.5, 3)) / hz / highCut);
  }

  private static double[] filtered(double[] samples, double stepS, DoubleUnaryOperator gain) {
    int size = 2 * Integer.highestOneBit(samples.length + (int) (2 * PAD_S / stepS));
    double[][] parts = new double[2][size];
    System.arraycopy(samples, 0, parts[0], (size - samples.length) / 2, samples.length);
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int i = 0; i < size; i++) {
      double factor = i == 0 ? 0 : gain.applyAsDouble(Math.min(i, size - i) / (size * stepS));
      parts[0][i] *= factor;
      parts[1][i] *= factor;
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return parts[0];
  }
}
