package org.hazmap.hazard;

import java.util.Arrays;
import java.util.List;
import org.hazmap.tree.StandIn;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * Reads rates and levels from one site's curves. Where a table's own error estimate endangers the
 * accuracy promise, the slots at fault are computed again, in the end by the exact path.
 */
public final class SiteHazard {
  /** The promise is 1% on rates of 1e-6 or more, and 0.5% on levels. These leave a margin. */
  private static final double RATE_TOLERANCE = 0.007;

  private static final double LEVEL_TOLERANCE = 0.003;

  /** What a stand-in for a fractile may add to the error of a level. */
  private static final double STAND_IN_TOLERANCE = 0.001;

  /** After so many stand-ins have failed, the fractile itself is searched. */
  private static final int MOST_STAND_INS = 3;

  private static final double LEAST_PROMISED_RATE = 1e-6;

  /** A curve is steeper than this only at its very end, where it is no guide to the error. */
  private static final double STEEPEST = 12;

  private Curves curves;
  private final LevelAxis axis;
  private final boolean smooth;

  private final double[] rates;
  private final double[] scratch;

  private double loadedPosition = Double.NaN;

  /** Smooth curves have no steps. */
  public SiteHazard(Curves curves, int slots, LevelAxis axis, boolean smooth) {
    this.smooth = smooth;
    this.curves = curves;
    this.axis = axis;

    rates = new double[slots];
    scratch = new double[slots];
  }

  /** Each statistic's annual rate of exceeding a level, all from the same slot rates. */
  public double[] rates(List<Statistic> statistics, double level) {
    double position = axis.position(level);
    double[] values = new double[statistics.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = statistics.get(i).of(load(position));
      double allowed = RATE_TOLERANCE * Math.max(values[i], LEAST_PROMISED_RATE);
      if (redoWorstSlot(statistics.get(i), position, allowed, LEAST_PROMISED_RATE)) {
        i = -1;
      }
    }
    return values;
  }

  /** Each slot's annual rate of exceeding a level. */
  public double[] slotRates(double level) {
    return load(axis.position(level)).clone();
  }

  /**
   * The highest level that a statistic exceeds at an annual rate or more, or 0 if there is none;
   * infinite if it lies above the whole axis. A guess, such as a neighbour's value, saves time; 0
   * is no guess.
   */
  public double level(Statistic statistic, double annualRate, double guess) {
    double start = guess > 0 ? axis.position(guess) : axis.typical();
    return level(
        root(
            statistic,
            annualRate,
            new LevelSearch.Root(start, LevelSearch.TYPICAL_STEEPNESS),
            false));
  }

  /**
   * The same level at the next cell of a map, with less work and no more digits than tables have.
   */
  public double level(Statistic statistic, double annualRate, Trail trail) {
    LevelSearch.Root root = root(statistic, annualRate, trail.start(axis), smooth);
    trail.note(root);
    return level(root);
  }

  private double level(LevelSearch.@Nullable Root root) {
    return root == null
        ? 0
        : root.position() >= axis.highest()
            ? Double.POSITIVE_INFINITY
            : axis.level(root.position());
  }

  private LevelSearch.@Nullable Root root(
      Statistic statistic, double annualRate, LevelSearch.Root guess, boolean coarse) {
    LevelSearch.Finish finish =
        coarse
            ? LevelSearch.Finish.COARSE
            : smooth ? LevelSearch.Finish.FINE : LevelSearch.Finish.NEVER;
    StandIn standIn = coarse ? statistic.standIn() : null;
    LevelSearch.Root start = guess;
    while (true) {
      LevelSearch.Root root = standIn == null ? null : byStandIn(standIn, annualRate, start);
      root = root != null ? root : search(statistic, annualRate, start, finish);
      if (root == null) {
        double shortfall = annualRate - statistic.of(load(axis.lowest()));
        if (!redoWorstSlot(statistic, axis.lowest(), shortfall, 0)) {
          return null;
        }
        continue;
      }
      if (root.position() >= axis.highest()
          || !redoWorstSlot(
              statistic, root.position(), LEVEL_TOLERANCE * fall(root, annualRate), 0)) {
        return root;
      }
      start = new LevelSearch.Root(root.position(), guess.steepness());
    }
  }

  /** The change in rate for a unit of position. */
  private static double fall(LevelSearch.Root root, double annualRate) {
    return Math.min(root.steepness(), STEEPEST) * annualRate;
  }

  private LevelSearch.@Nullable Root search(
      Statistic statistic, double annualRate, LevelSearch.Root start, LevelSearch.Finish finish) {
    return LevelSearch.find(
        position -> statistic.of(load(position)), annualRate, start, axis, finish);
  }

  /** The root of one end branch that is shown to be near enough to the fractile there, or null. */
  private LevelSearch.@Nullable Root byStandIn(
      StandIn standIn, double annualRate, LevelSearch.Root guess) {
    LevelSearch.Root start = guess;
    for (int i = 0; i < MOST_STAND_INS; i++) {
      standIn.pick(load(start.position()), annualRate);
      LevelSearch.Root root = search(standIn, annualRate, start, LevelSearch.Finish.COARSE);
      // The search ends a short step from the rates that it read last.
      if (root == null || standIn.mostError(rates) <= STAND_IN_TOLERANCE * fall(root, annualRate)) {
        return root;
      }
      start = new LevelSearch.Root(root.position(), guess.steepness());
    }
    return null;
  }

  private double[] load(double position) {
    if (position != loadedPosition) {
      loadedPosition = position;
      Arrays.fill(rates, 0);
      curves.addRates(position, rates);
    }
    return rates;
  }

  /** Whether the error of a rate that may reach the floor was too large, and a slot was redone. */
  private boolean redoWorstSlot(
      Statistic statistic, double position, double allowed, double floor) {
    double[] errors = scratch;
    Arrays.fill(errors, 0);
    curves.addErrors(position, errors);

    if (statistic.mostChange(errors) <= allowed) {
      return false;
    }
    double[] raised = load(position).clone();
    double value = statistic.of(raised);
    Arrays.setAll(raised, slot -> raised[slot] + errors[slot]);
    double highest = statistic.of(raised);
    if (highest - value <= allowed || highest < floor) {
      return false;
    }
    curves = curves.better(worstSlot(statistic, errors));
    loadedPosition = Double.NaN;
    return true;
  }

  private static int worstSlot(Statistic statistic, double[] errors) {
    double[] alone = new double[errors.length];
    int worst = 0;
    double most = 0;
    for (int slot = 0; slot < errors.length; slot++) {
      if (errors[slot] > most) {
        alone[slot] = errors[slot];
        double change = statistic.mostChange(alone);
        alone[slot] = 0;
        if (change > most) {
          worst = slot;
          most = change;
        }
      }
    }
    return worst;
  }
}
