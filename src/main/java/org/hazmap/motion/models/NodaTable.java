package org.hazmap.motion.models;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Validity;

/**
 * The control points of Noda et al. (2002). Each magnitude has its own distances, one in each class
 * from very near to far. Magnitude is interpolated first, then distance, in logarithms.
 */
public final class NodaTable {
  /** The columns of pseudo-velocity are named by this and their period. */
  public static final String COLUMN_PREFIX = "psv_";

  private final double[] lnPeriods;
  private final double[] mags;
  private final double[][] lnXeq;
  private final Polyline[][] lnPsvByLnPeriod;
  private final List<Double> periodsS;

  /** A row of the table: pseudo-velocity in cm/s at each control period. */
  public record Point(double mj, double xeqKm, List<Double> psv) {}

  /**
   * Needs increasing periods, and the same number of distances, two or more, at two or more
   * magnitudes.
   */
  public NodaTable(List<Double> periodsS, List<Point> points) {
    this.periodsS = List.copyOf(periodsS);
    lnPeriods = logs(periodsS);
    mags = points.stream().mapToDouble(Point::mj).distinct().sorted().toArray();
    lnXeq = new double[mags.length][];
    lnPsvByLnPeriod = new Polyline[mags.length][];
    for (int m = 0; m < mags.length; m++) {
      double mj = mags[m];
      List<Point> row =
          points.stream()
              .filter(p -> p.mj == mj)
              .sorted(Comparator.comparingDouble(Point::xeqKm))
              .toList();
      lnXeq[m] = logs(row.stream().map(Point::xeqKm).toList());
      lnPsvByLnPeriod[m] =
          row.stream().map(p -> new Polyline(lnPeriods, logs(p.psv))).toArray(Polyline[]::new);
    }
  }

  static NodaTable packaged() {
    List<Coefficients> rows = Coefficients.rows("noda2002.csv");
    List<String> columns =
        rows.get(0).columns().stream().filter(c -> c.startsWith(COLUMN_PREFIX)).toList();
    return new NodaTable(
        columns.stream().map(c -> Double.valueOf(c.substring(COLUMN_PREFIX.length()))).toList(),
        rows.stream()
            .map(
                row ->
                    new Point(
                        row.get("mj"), row.get("xeq_km"), columns.stream().map(row::get).toList()))
            .toList());
  }

  private static double[] logs(List<Double> values) {
    return values.stream().mapToDouble(Math::log).toArray();
  }

  double shortestPeriodS() {
    return periodsS.get(0);
  }

  double longestPeriodS() {
    return periodsS.get(periodsS.size() - 1);
  }

  double leastMag() {
    return mags[0];
  }

  double mostMag() {
    return mags[mags.length - 1];
  }

  /** Whether a distance lies from the nearest to the farthest class of a magnitude in the table. */
  boolean spans(double mj, double xeqKm) {
    int m = Polyline.segment(mags, mj);
    double[] classes = Polyline.between(lnXeq[m], lnXeq[m + 1], Polyline.share(mags, m, mj));
    return Validity.within(Math.log(xeqKm), classes[0], classes[classes.length - 1]);
  }

  /**
   * ln pSv against ln Xeq, with the end segments continued. Magnitudes above the table are capped.
   * Below it, the two lowest rows are extrapolated at equal distance, because their classes would
   * cross if those were extrapolated too.
   */
  DoubleUnaryOperator lnPsv(double mj, double periodS) {
    int m = Polyline.segment(mags, mj);
    double share = Math.min(1, Polyline.share(mags, m, mj));
    double[] lower = column(m, periodS);
    double[] upper = column(m + 1, periodS);
    if (share >= 0) {
      return new Polyline(
              Polyline.between(lnXeq[m], lnXeq[m + 1], share),
              Polyline.between(lower, upper, share))
          ::continued;
    }
    Polyline lowest = new Polyline(lnXeq[0], lower);
    Polyline next = new Polyline(lnXeq[1], upper);
    return lnKm -> (1 - share) * lowest.continued(lnKm) + share * next.continued(lnKm);
  }

  private double[] column(int magIndex, double periodS) {
    return Arrays.stream(lnPsvByLnPeriod[magIndex])
        .mapToDouble(line -> line.continued(Math.log(periodS)))
        .toArray();
  }
}
