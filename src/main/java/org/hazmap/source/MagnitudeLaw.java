package org.hazmap.source;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.hazmap.quake.MagnitudeScale;

/** The shape of a distribution of magnitudes. */
@FunctionalInterface
public interface MagnitudeLaw {
  /** The number of events between two magnitudes, up to a constant factor. */
  double between(double from, double to);

  static MagnitudeLaw gutenbergRichter(double b) {
    return b == 0 ? uniform() : (from, to) -> Math.pow(10, -b * from) - Math.pow(10, -b * to);
  }

  static MagnitudeLaw uniform() {
    return (from, to) -> to - from;
  }

  static MagnitudeLaw normal(double mean, double deviation) {
    double scale = deviation * Math.sqrt(2);
    return (from, to) -> Erf.erf((from - mean) / scale, (to - mean) / scale);
  }

  /**
   * Youngs and Coppersmith (1985): exponential up to mmax − 0.5, then flat at the density that the
   * exponential has at mmax − 1.5.
   */
  static MagnitudeLaw youngsCoppersmith(double b, double mmax) {
    double corner = mmax - 0.5;
    double density = b == 0 ? 1 : b * Math.log(10) * Math.pow(10, -b * (mmax - 1.5));
    return (from, to) ->
        gutenbergRichter(b).between(Math.min(from, corner), Math.min(to, corner))
            + density * (Math.max(to, corner) - Math.max(from, corner));
  }

  /** Events at mmin and each step above it up to mmax, in proportion to the density there. */
  default Magnitudes stepped(MagnitudeScale scale, double mmin, double mmax, double step) {
    double[] mags = new double[1 + (int) ((mmax - mmin) / step + 1e-6)];
    Arrays.setAll(mags, i -> Math.rint((mmin + i * step) * 1e9) / 1e9);
    return new Magnitudes(
        scale,
        mags,
        Arrays.stream(mags).map(mag -> between(mag - step / 2, mag + step / 2)).toArray());
  }

  /** Bins that start at mmin and act at their centres. The last one ends at mmax. */
  default Magnitudes binned(MagnitudeScale scale, double mmin, double mmax, double step) {
    int count = Math.max(1, (int) Math.ceil((mmax - mmin) / step - 1e-6));
    double[] centres = new double[count];
    double[] weights = new double[count];
    for (int i = 0; i < count; i++) {
      double from = mmin + i * step;
      double to = i == count - 1 ? mmax : from + step;
      centres[i] = Math.rint((from + to) / 2 * 1e9) / 1e9;
      weights[i] = between(from, to);
    }
    return new Magnitudes(scale, centres, weights);
  }
}
