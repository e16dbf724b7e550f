package org.hazmap.records;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;
import org.jspecify.annotations.Nullable;

/** Ground acceleration in cm/s2 at even steps, in up to three directions, each less its mean. */
public final class Accelerogram {
  private final double stepS;
  private final Map<Channel, double[]> channels = new EnumMap<>(Channel.class);

  /** Channels start together. One that ends early is at rest from then on. */
  public Accelerogram(double stepS, Map<Channel, double[]> samples) {
    this.stepS = stepS;
    int length = samples.values().stream().mapToInt(each -> each.length).max().orElseThrow();
    samples.forEach(
        (channel, raw) -> {
          double mean = Arrays.stream(raw).average().orElseThrow();
          channels.put(
              channel,
              Arrays.copyOf(Arrays.stream(raw).map(value -> value - mean).toArray(), length));
        });
  }

  public Set<Channel> channels() {
    return Collections.unmodifiableSet(channels.keySet());
  }

  /** PGA, PGV or SA, in every direction whichever the measure names. */
  public Peaks peaks(Measure measure, Component component) {
    Map<Channel, History> histories = new EnumMap<>(Channel.class);
    channels.forEach((channel, ground) -> histories.put(channel, history(measure, ground)));
    History ns = histories.get(Channel.NS);
    History ew = histories.get(Channel.EW);
    Peaks apart = Peaks.of(peak(ns), peak(ew), peak(histories.get(Channel.UD)), component);
    if (ns == null
        || ew == null
        || (component != Component.VECTOR && component != Component.ROTD50)) {
      return apart;
    }
    return new Peaks(
        apart.ns(),
        apart.ew(),
        apart.ud(),
        component == Component.VECTOR ? History.vectorPeak(ns, ew) : History.rotatedMedian(ns, ew));
  }

  private static double peak(@Nullable History history) {
    return history == null ? Double.NaN : history.peak();
  }

  private History history(Measure measure, double[] ground) {
    return switch (measure.kind()) {
      // Without slopes the cubic keeps to the straight line between samples.
      case PGA -> new History(stepS, ground, new double[ground.length]);
      case PGV -> Filters.velocity(ground, stepS);
      case SA -> Oscillator.response(ground, stepS, measure.periodS());
      case IJMA -> throw new IllegalArgumentException("intensity has no direction");
    };
  }

  /** JMA's instrumental intensity; NaN without all three directions. */
  public double intensity() {
    return channels.size() < 3 ? Double.NaN : Filters.intensity(channels.values(), stepS);
  }

  /** The peaks, the intensity and the spectrum at some periods. */
  public Observed observed(List<Double> periodsS, Component component) {
    Map<Measure, Peaks> peaks = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(Measure.PGA, Measure.PGV),
            periodsS.stream().map(s -> Measure.acceleration(s, false)))
        .forEach(measure -> peaks.put(measure, peaks(measure, component)));
    return new Observed(peaks, intensity());
  }
}
