package org.hazmap.motion.models;

import java.util.function.Function;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Measure;
import org.hazmap.motion.PeriodInterpolation;

/** What is taken as linear in log period between a model's own periods. */
public enum Interpolated {
  /** The ln median and the sigma. */
  MOTION,
  /** Each coefficient, as OpenQuake does. */
  COEFFICIENTS;

  /** The equation of a measure, from a table and the equation of one of its rows. */
  public Equation equation(
      ByMeasure<Coefficients> table, Measure basis, Function<Coefficients, Equation> ofRow) {
    return this == MOTION
        ? table.at(basis, ofRow, PeriodInterpolation::new)
        : ofRow.apply(Coefficients.at(table, basis));
  }
}
