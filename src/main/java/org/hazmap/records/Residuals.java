package org.hazmap.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hazmap.geo.LonLat;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.motion.Validity;

/** One record against a model, for each measure that both give. */
public record Residuals(Recording recording, Map<Measure, Pair> byMeasure) {
  /** The band whose mean colours the maps of the Tokai No.2 study. */
  private static final double[] SHORT_PERIODS_S = {0.02, 0.1};

  /** In cm/s2 or cm/s; for intensity, the amplitude that a factor acts on. */
  public record Pair(double observed, double predicted) {
    public double ratio() {
      return observed / predicted;
    }
  }

  /** The site and the model that records are compared at and with. */
  public record Setting(Motion motion, LonLat site, Ground ground) {
    /** Those of PGA, PGV, intensity and some periods that take a factor of their own. */
    public List<Measure> measures(List<Double> periodsS) {
      List<Measure> all = new ArrayList<>();
      for (boolean vertical : new boolean[] {false, true}) {
        all.add(Measure.acceleration(0, vertical));
        periodsS.forEach(periodS -> all.add(Measure.acceleration(periodS, vertical)));
      }
      all.addAll(List.of(Measure.PGV, Measure.IJMA));
      return all.stream().filter(measure -> motion.basis(measure).equals(measure)).toList();
    }

    double lnMedian(Recording recording, Measure measure) {
      Predictor predictor = motion.predictor(measure, recording.type(), recording.rakeDeg());
      return predictor.at(recording.mag(motion), ground).of(recording.view(motion)).lnMedian()
          + predictor.anomalySlope(site) * predictor.anomalyDepthKm(recording.depthKm());
    }
  }

  public static Residuals of(Recording recording, Setting setting, List<Measure> measures) {
    Map<Measure, Pair> pairs = new LinkedHashMap<>();
    for (Measure measure : measures) {
      double observed =
          measure.equals(Measure.IJMA)
              ? Math.exp(setting.motion().lnThreshold(measure, recording.observed().intensity()))
              : recording.observed().at(measure);
      if (observed > 0 && setting.motion().refusal(measure, recording.type()).isEmpty()) {
        pairs.put(measure, new Pair(observed, Math.exp(setting.lnMedian(recording, measure))));
      }
    }
    return new Residuals(recording, pairs);
  }

  /** NaN for a measure that it lacks. */
  public double ratio(Measure measure) {
    Pair pair = byMeasure.get(measure);
    return pair == null ? Double.NaN : pair.ratio();
  }

  /** The geometric mean of the ratios that it has among some measures; NaN if none. */
  public double meanRatio(List<Measure> measures) {
    return Math.exp(
        measures.stream()
            .mapToDouble(measure -> Math.log(ratio(measure)))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }

  /** The horizontal measures from 0.02 to 0.1 s or, if there are none, the first of all. */
  static List<Measure> shortPeriods(List<Measure> measures) {
    List<Measure> band =
        measures.stream()
            .filter(
                m ->
                    !m.vertical()
                        && Validity.within(m.periodS(), SHORT_PERIODS_S[0], SHORT_PERIODS_S[1]))
            .toList();
    return band.isEmpty() ? measures.subList(0, 1) : band;
  }
}
