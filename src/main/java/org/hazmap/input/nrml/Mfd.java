package org.hazmap.input.nrml;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A magnitude-frequency distribution of NRML. */
public sealed interface Mfd {
  /** NRML's constant in log M0 = 1.5 Mw + 9.05, in N·m. */
  double LOG_MOMENT = 9.05;

  /**
   * The rates in bins of a width, whose edges are its multiples. With a width of NaN the bins are
   * narrow, and fill the range exactly.
   */
  Listed binned(double width);

  /**
   * Summed step by step as OpenQuake sums them: the rounding decides the side of a centre that is
   * on a limit.
   */
  static double[] centres(double first, double width, long count) {
    return DoubleStream.iterate(first, mag -> mag + width).limit(count).toArray();
  }

  /** Annual rates at listed magnitudes. */
  record Listed(double[] mags, double[] rates) implements Mfd {
    @Override
    public Listed binned(double width) {
      return this;
    }

    public double annualRate() {
      return Arrays.stream(rates).sum();
    }
  }

  /** The a-value is that of the untruncated cumulative law, so a rate is a difference. */
  record GutenbergRichter(double a, double b, double mmin, double mmax) implements Mfd {
    private static final double NARROW = 0.05;

    public double annualRate() {
      return between(mmin, mmax);
    }

    private double between(double from, double to) {
      return Math.pow(10, a - b * from) - Math.pow(10, a - b * to);
    }

    /** The width of the bins that are asked for with a width. */
    double step(double width) {
      return Double.isNaN(width) ? (mmax - mmin) / Math.ceil((mmax - mmin) / NARROW - 1e-9) : width;
    }

    @Override
    public Listed binned(double width) {
      double step = step(width);
      double from = Double.isNaN(width) ? mmin : Math.round(mmin / step) * step;
      double to = Double.isNaN(width) ? mmax : Math.round(mmax / step) * step;
      int bins = (int) Math.round((to - from) / step);
      double[] mags = centres(bins == 0 ? from : from + step / 2, step, Math.max(1, bins));
      return new Listed(
          mags, Arrays.stream(mags).map(m -> between(m - step / 2, m + step / 2)).toArray());
    }

    private double momentRate() {
      double slope = 1.5 - b;
      double integral =
          slope == 0
              ? (mmax - mmin) * Math.log(10)
              : (Math.pow(10, slope * mmax) - Math.pow(10, slope * mmin)) / slope;
      return Math.pow(10, LOG_MOMENT + a) * b * integral;
    }

    /** Another slope and greatest magnitude, with the a-value that keeps the rate of moment. */
    GutenbergRichter balanced(double otherB, double otherMmax) {
      double ratio = momentRate() / new GutenbergRichter(a, otherB, mmin, otherMmax).momentRate();
      return new GutenbergRichter(a + Math.log10(ratio), otherB, mmin, otherMmax);
    }

    /**
     * With the a-value that releases some N·m a year: Youngs and Coppersmith (1985), equation 11,
     * from Mw 0.
     */
    GutenbergRichter releasing(double momentRate, double logMoment) {
      double tail = Math.pow(10, -b * mmax);
      double rate =
          momentRate * (1.5 - b) * (1 - tail) / (b * Math.pow(10, 1.5 * mmax + logMoment) * tail);
      return new GutenbergRichter(Math.log10(rate), b, mmin, mmax);
    }
  }

  /** The tapered Pareto law of Kagan (2002), as the ratio to one whose corner is at Mw 9.05. */
  record Tapered(GutenbergRichter plain, double cornerMag) implements Mfd {
    @Override
    public Listed binned(double width) {
      Listed bins = plain.binned(width);
      double half = plain.step(width) / 2;
      double[] rates = new double[bins.mags().length];
      for (int i = 0; i < rates.length; i++) {
        double mag = bins.mags()[i];
        rates[i] =
            bins.rates()[i]
                * (above(mag - half, cornerMag) - above(mag + half, cornerMag))
                / (above(mag - half, 9.05) - above(mag + half, 9.05));
      }
      return new Listed(bins.mags(), rates);
    }

    /** The share of the events from Mw 4 that exceed a magnitude. */
    private double above(double mag, double corner) {
      return Math.pow(10, plain.b() * (4 - mag))
          * Math.exp(Math.pow(10, 1.5 * (4 - corner)) - Math.pow(10, 1.5 * (mag - corner)));
    }
  }
}
