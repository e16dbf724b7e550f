package org.hazmap.records;

import java.util.List;
import java.util.Map;
import org.hazmap.motion.ByMeasure;
import org.hazmap.motion.Measure;

/**
 * What one record measures.
 *
 * @param peaks by horizontal measure
 * @param intensity NaN if it is not known
 */
public record Observed(Map<Measure, Peaks> peaks, double intensity) {
  /** Noda's control periods, and enough between them to follow a site's resonances. */
  public static final List<Double> USUAL_PERIODS_S =
      List.of(
          0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.13, 0.15, 0.17, 0.2,
          0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0);

  public static final double SHORTEST_PERIOD_S = 0.01;
  public static final double LONGEST_PERIOD_S = 20;

  public List<Double> periodsS() {
    return peaks.keySet().stream().map(Measure::periodS).filter(s -> s > 0).sorted().toList();
  }

  /** Only what was measured or listed. */
  public Peaks own(Measure measure) {
    return peaks.getOrDefault(measure, Peaks.NONE);
  }

  /** The value of an amplitude, as any table by period gives it; NaN beyond the record's. */
  double at(Measure measure) {
    Measure listed = new Measure(measure.kind(), measure.periodS(), false);
    ByMeasure<Peaks> table = new ByMeasure<>(peaks);
    return table.refusal(listed).isPresent()
        ? Double.NaN
        : table.at(listed, each -> each, Peaks::mixed).value(measure);
  }
}
