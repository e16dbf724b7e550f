package org.hazmap.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;

/** Things listed by measure, which also serve the periods between their own. */
public final class ByMeasure<T> {
  /** Spectra on rock have come down to the peak acceleration at this period. */
  public static final double RIGID_PERIOD_S = 0.02;

  private final Map<Measure, T> items;

  /** Makes the thing for a period between two, given the longer one's share in log period. */
  public interface Mixer<R> {
    R mix(R shorter, R longer, double share);
  }

  public ByMeasure(Map<Measure, T> items) {
    this.items = new LinkedHashMap<>(items);
  }

  /** Why there is nothing for a measure, as words that follow the name of the owner. */
  public Optional<Message> refusal(Measure measure) {
    return find(measure, item -> item, (shorter, longer, share) -> shorter).isPresent()
        ? Optional.empty()
        : Optional.of(MotionMessage.MEASURE_NOT_COVERED.of(measure.label(), coverage()));
  }

  /** What a measure's own item gives, or else a mix of what its neighbours give. */
  public <R> R at(Measure measure, Function<T, R> use, Mixer<R> mixer) {
    return find(measure, use, mixer)
        .orElseThrow(() -> new IllegalArgumentException(measure.label()));
  }

  private <R> Optional<R> find(Measure measure, Function<T, R> use, Mixer<R> mixer) {
    T own = items.get(measure);
    if (own != null) {
      return Optional.of(use.apply(own));
    }
    if (measure.kind() == Measure.Kind.PGA) {
      return find(Measure.acceleration(RIGID_PERIOD_S, measure.vertical()), use, mixer);
    }
    NavigableMap<Measure, T> spectrum = spectrum(measure.vertical());
    Map.Entry<Measure, T> shorter = spectrum.lowerEntry(measure);
    Map.Entry<Measure, T> longer = spectrum.higherEntry(measure);
    if (shorter == null || longer == null) {
      return Optional.empty();
    }
    double fromS = shorter.getKey().periodS();
    double share =
        Math.log(measure.periodS() / fromS) / Math.log(longer.getKey().periodS() / fromS);
    return Optional.of(
        mixer.mix(use.apply(shorter.getValue()), use.apply(longer.getValue()), share));
  }

  private NavigableMap<Measure, T> spectrum(boolean vertical) {
    NavigableMap<Measure, T> spectrum = new TreeMap<>(Comparator.comparingDouble(Measure::periodS));
    items.forEach(
        (measure, item) -> {
          if (measure.kind() == Measure.Kind.SA && measure.vertical() == vertical) {
            spectrum.put(measure, item);
          }
        });
    return spectrum;
  }

  private String coverage() {
    List<String> parts = new ArrayList<>();
    items.keySet().stream()
        .filter(m -> m.kind() != Measure.Kind.SA)
        .forEach(m -> parts.add(m.label()));
    for (NavigableMap<Measure, T> spectrum : List.of(spectrum(false), spectrum(true))) {
      if (!spectrum.isEmpty()) {
        String last = spectrum.size() > 1 ? " to " + spectrum.lastKey().label() : "";
        parts.add(spectrum.firstKey().label() + last);
      }
    }
    return String.join(", ", parts);
  }
}
