package org.hazmap.records;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.hazmap.motion.Measure;

/**
 * The records of a region, of a class of magnitude, or of both, and what they say of the model.
 *
 * @param key fit for a file's name; empty for all the records
 */
public record RecordGroup(String name, String key, List<Residuals> members) {
  /** With fewer, sigma is uncertain by a quarter or more. */
  public static final int ENOUGH = 10;

  /** The geometric mean of some ratios, and the standard deviation of their ln: NaN for one. */
  public record Estimate(int count, double factor, double sigmaLn) {
    /** Of the factor's ln. */
    public double factorError() {
      return sigmaLn / Math.sqrt(count);
    }

    public double sigmaError() {
      return sigmaLn / Math.sqrt(2.0 * (count - 1));
    }
  }

  public Estimate estimate(Measure measure) {
    return estimate(List.of(measure));
  }

  /** Of each record's mean over some measures. */
  public Estimate estimate(List<Measure> measures) {
    SummaryStatistics ln = new SummaryStatistics();
    members.stream()
        .mapToDouble(each -> Math.log(each.meanRatio(measures)))
        .filter(Double::isFinite)
        .forEach(ln::addValue);
    return new Estimate(
        (int) ln.getN(),
        Math.exp(ln.getMean()),
        ln.getN() > 1 ? ln.getStandardDeviation() : Double.NaN);
  }

  /** The fewest records behind any measure that has one. */
  public int fewest(List<Measure> measures) {
    return measures.stream()
        .mapToInt(measure -> estimate(measure).count())
        .filter(count -> count > 0)
        .min()
        .orElse(0);
  }
}
