package org.hazmap.displacement;

import java.util.List;
import java.util.Map;

/** Turns distributions of slip into terms: exactly, or through tables. Thread-safe. */
interface Evaluation {
  Tail tail(Scatter scatter);

  /** The ruptures over which to sum. */
  RupturesThroughSite ruptures(RupturesThroughSite coverage, DisplacementModel model);

  /** Terms for some slips, each with its chance per event. */
  List<Term> terms(Map<Slip, Double> slips, boolean inRange);
}
