package org.hazmap.results;

import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One map. It has either a target or a threshold.
 *
 * @param name its file's name, without folder or extension
 * @param group {@code all}, or one group of sources
 * @param branch such as {@code mmax=revised}, for the mean on one branch
 * @param threshold in the quantity's unit; NaN for a map at a target
 */
public record MapLayer(
    String name,
    Kind kind,
    Quantity quantity,
    String statistic,
    String group,
    @Nullable String branch,
    @Nullable Target target,
    double threshold) {

  /** What the cells hold. */
  public enum Kind {
    /** The level that is exceeded at the target rate. */
    LEVEL,
    /** The probability of reaching the threshold in the study's window. */
    PROBABILITY,
    /** The annual rate of exceeding the threshold. */
    ANNUAL_RATE,
    /** Which of the study's groups adds most, counted from 1; 0 where none adds anything. */
    DOMINANT_GROUP
  }

  /** The part of a name that tells the target or the threshold, such as 10pct50yr. */
  public static String at(@Nullable Target target, double threshold, Window window) {
    if (target == null) {
      return "over" + Numbers.format(threshold);
    }
    if (target.givenAsPeriod()) {
      return Numbers.format(target.returnPeriodYears()) + "yr";
    }
    return Double.isNaN(target.probability())
        ? "rate" + Numbers.format(target.annualRate())
        : Numbers.format(100 * target.probability())
            + "pct"
            + Numbers.format(window.years())
            + "yr";
  }

  /** The raster's path within the result folder. */
  public String file() {
    return "maps/" + name + ".tif";
  }

  public String unit() {
    return switch (kind) {
      case LEVEL -> quantity.unit();
      case ANNUAL_RATE -> "1/year";
      case PROBABILITY, DOMINANT_GROUP -> "";
    };
  }

  /** In plain English, such as "PGA, 10% in 50 years (475-year return period)". */
  public String title(Window window) {
    String years =
        " in " + Numbers.format(window.years()) + (window.years() == 1 ? " year" : " years");
    String what = quantity.isDisplacement() ? "Fault displacement" : quantity.label();
    String at;
    if (target == null) {
      String level = (what + " ≥ " + Numbers.format(threshold) + " " + quantity.unit()).strip();
      at = level + (quantity.isDisplacement() ? ", annual rate" : ", probability" + years);
    } else {
      String period = target.returnPeriodLabel() + "-year return period";
      String given =
          Double.isNaN(target.probability())
              ? "annual rate " + Numbers.format(target.annualRate())
              : Numbers.format(100 * target.probability()) + "%" + years;
      at = what + ", " + (target.givenAsPeriod() ? period : given + " (" + period + ")");
    }
    return at
        + (kind == Kind.DOMINANT_GROUP ? ", dominant group" : "")
        + (statistic.startsWith("q") ? ", fractile " + statistic.substring(1) : "")
        + (group.equals(QuantityResult.ALL) ? "" : ", " + group)
        + (branch == null ? "" : ", " + branch);
  }
}
