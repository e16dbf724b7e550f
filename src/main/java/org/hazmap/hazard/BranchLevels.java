package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The level that each of many end branches exceeds at one annual rate. One reading of a site's
 * curves gives the rates of them all, so they share a bisection, and are interpolated within it.
 */
public final class BranchLevels {
  /** On the axis: a twentieth of a percent, well within the accuracy promise. */
  private static final double TOLERANCE = 5e-4;

  /** A wider interval may hide a bend that its middle does not show. */
  private static final double WIDEST = 0.25;

  private final DoubleFunction<double[]> ratesAtLevel;
  private final LevelAxis axis;
  private final double annualRate;

  private record Reading(double position, double[] rates) {}

  public BranchLevels(DoubleFunction<double[]> ratesAtLevel, LevelAxis axis, double annualRate) {
    this.ratesAtLevel = ratesAtLevel;
    this.axis = axis;
    this.annualRate = annualRate;
  }

  /** As {@link SiteHazard#level} gives them: 0 for none, and infinite above the axis. */
  public double[] find(double guess) {
    Reading low = read(guess > 0 && Double.isFinite(guess) ? axis.position(guess) : axis.typical());
    Reading high = low;
    int count = low.rates().length;
    for (double step = WIDEST; low.position() > axis.lowest() && reaching(low) < count; step *= 2) {
      low = read(Math.max(axis.lowest(), low.position() - step));
    }
    for (double step = WIDEST; high.position() < axis.highest() && reaching(high) > 0; step *= 2) {
      high = read(Math.min(axis.highest(), high.position() + step));
    }
    double[] levels = new double[count];
    List<Integer> between = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (reaches(high, i)) {
        levels[i] = Double.POSITIVE_INFINITY;
      } else if (reaches(low, i)) {
        between.add(i);
      }
    }
    halve(low, high, between, levels);
    return levels;
  }

  private Reading read(double position) {
    return new Reading(position, ratesAtLevel.apply(axis.level(position)));
  }

  private boolean reaches(Reading reading, int branch) {
    return reading.rates()[branch] >= annualRate;
  }

  private long reaching(Reading reading) {
    return Arrays.stream(reading.rates()).filter(rate -> rate >= annualRate).count();
  }

  /** A branch is done when halving its interval no longer moves its level. */
  private void halve(Reading low, Reading high, List<Integer> branches, double[] levels) {
    if (branches.isEmpty()) {
      return;
    }
    double width = high.position() - low.position();
    Reading middle = read(low.position() + width / 2);
    List<Integer> below = new ArrayList<>();
    List<Integer> above = new ArrayList<>();
    for (int branch : branches) {
      boolean upper = reaches(middle, branch);
      double position = upper ? crossing(middle, high, branch) : crossing(low, middle, branch);
      boolean steady =
          width <= WIDEST
              && high.rates()[branch] > 0
              && Math.abs(position - crossing(low, high, branch)) < TOLERANCE;
      if (steady || width < TOLERANCE) {
        levels[branch] = axis.level(position);
      } else {
        (upper ? above : below).add(branch);
      }
    }
    halve(low, middle, below, levels);
    halve(middle, high, above, levels);
  }

  private double crossing(Reading low, Reading high, int branch) {
    double part =
        Math.log(low.rates()[branch] / annualRate)
            / Math.log(low.rates()[branch] / high.rates()[branch]);
    return low.position() + part * (high.position() - low.position());
  }
}
