package org.hazmap.output.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.hazmap.text.Numbers;

/**
 * An axis with round ends.
 *
 * @param zeroLabel names a place for 0 before the start of a logarithmic axis; empty for none
 */
public record Axis(
    String title, double low, double high, boolean log, List<Tick> ticks, String zeroLabel) {
  private static final double ZERO_PART = 0.045;
  private static final double GAP_PART = 0.13;
  private static final double MOST_DECADES_SUBDIVIDED = 3.5;
  private static final int MOST_POWERS_NAMED = 10;

  /** A grid line. Its label is empty if it has none, and may have an exponent. */
  public record Tick(double value, String label, String exponent) {}

  /** Covers a range of positive values, widened to 1, 2 or 5 times a power of ten. */
  public static Axis log(String title, double least, double most) {
    return log(title, least, most, false);
  }

  /** The same, widened to whole powers of ten and labelled as such. */
  public static Axis powers(String title, double least, double most) {
    return log(title, least, most, true);
  }

  private static Axis log(String title, double least, double most, boolean powers) {
    List<Integer> leads = powers ? List.of(1) : List.of(1, 2, 5);
    int first = (int) Math.floor(Math.log10(least)) - 1;
    int last = (int) Math.log10(most) + 2;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (int exponent = first; exponent <= last; exponent++) {
      for (int lead : leads) {
        double end = times(lead, exponent);
        low = end <= least * 1.000001 ? end : low;
        high = end >= Math.max(most, least * 1.01) / 1.000001 ? Math.min(high, end) : high;
      }
    }
    double decades = Math.log10(high / low);
    List<Integer> named = decades > MOST_DECADES_SUBDIVIDED ? List.of(1) : leads;
    int every = (int) Math.ceil(decades / MOST_POWERS_NAMED);
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = first; exponent <= last; exponent++) {
      for (int lead = 1; lead < (every > 1 ? 2 : 10); lead++) {
        double value = times(lead, exponent);
        if (value >= low && value <= high) {
          ticks.add(
              named.contains(lead) && exponent % every == 0
                  ? tick(lead, exponent, powers || low < 1e-4)
                  : new Tick(value, "", ""));
        }
      }
    }
    return new Axis(title, low, high, true, ticks, "");
  }

  private static Tick tick(int lead, int exponent, boolean asPower) {
    double value = times(lead, exponent);
    return asPower
        ? new Tick(
            value, lead == 1 ? "10" : lead + "×10", Integer.toString(exponent).replace('-', '−'))
        : new Tick(value, plain(value), "");
  }

  /** Covers a range in about eight round steps at most. */
  public static Axis even(String title, double least, double most) {
    double span = most > least ? most - least : Math.max(1, Math.abs(most));
    double step = log("", span / 9, span / 9).high();
    long first = (long) Math.floor(least / step + 1e-9);
    long last = Math.max(first + 1, (long) Math.ceil(most / step - 1e-9));
    List<Tick> ticks =
        LongStream.rangeClosed(first, last)
            .mapToObj(i -> new Tick(i * step, plain(i * step), ""))
            .toList();
    return new Axis(title, first * step, last * step, false, ticks, "");
  }

  private static double times(int lead, int exponent) {
    return Double.parseDouble(lead + "e" + exponent);
  }

  private static String plain(double value) {
    return new BigDecimal(Numbers.format(value)).toPlainString().replace('-', '−');
  }

  /** This logarithmic axis with a place for 0, as a spectrum needs for the peak acceleration. */
  public Axis withZero(String label) {
    return new Axis(title, low, high, log, ticks, label);
  }

  /** Whether a value is the 0 that stands apart. */
  boolean isApart(double value) {
    return log && value == 0;
  }

  /** How far along the axis a value is, from 0 to 1. */
  double part(double value) {
    if (isApart(value)) {
      return ZERO_PART;
    }
    double part = log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    return zeroLabel.isEmpty() ? part : GAP_PART + part * (1 - GAP_PART);
  }
}
