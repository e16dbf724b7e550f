package org.hazmap.hazard;

import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;

/** The scale on which levels are searched: their natural log, or JMA intensity itself. */
public enum LevelAxis {
  LOGARITHMIC(-13.5, 13.5, 4),
  INTENSITY(-5, 12, 5);

  private final double lowest;
  private final double highest;
  private final double typical;

  LevelAxis(double lowest, double highest, double typical) {
    this.lowest = lowest;
    this.highest = highest;
    this.typical = typical;
  }

  public static LevelAxis of(Measure measure) {
    return measure.kind() == Measure.Kind.IJMA ? INTENSITY : LOGARITHMIC;
  }

  public double position(double level) {
    return this == INTENSITY ? level : Math.log(level);
  }

  public double level(double position) {
    return this == INTENSITY ? position : Math.exp(position);
  }

  double lowest() {
    return lowest;
  }

  double highest() {
    return highest;
  }

  double typical() {
    return typical;
  }

  /** The log of the predicted variable at which a measure reaches a position on its axis. */
  public static double lnThreshold(Motion motion, Measure measure, double position) {
    return of(measure) == INTENSITY ? motion.lnThreshold(measure, position) : position;
  }
}
