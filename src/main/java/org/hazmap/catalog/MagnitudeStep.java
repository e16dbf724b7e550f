package org.hazmap.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values that magnitudes are listed at.
 *
 * @param size 0 if they are not rounded
 * @param centred whether they lie halfway between multiples of the size, as the centres of bins do
 */
record MagnitudeStep(double size, boolean centred) {
  static final double USUAL = 0.1;

  /** Each step, the coarsest first, and the finer one that can pass for it by chance. */
  private static final double[][] STEPS = {
    {1, 0.5}, {0.5, 0.1}, {0.4, 0.2}, {0.3, 0.1}, {0.25, 0.1}, {0.2, 0.1}, {0.1, 0.01}, {0.05, 0.01}
  };

  static List<MagnitudeStep> candidates() {
    return Arrays.stream(STEPS)
        .flatMap(
            step -> Stream.of(new MagnitudeStep(step[0], false), new MagnitudeStep(step[0], true)))
        .toList();
  }

  /** The coarsest step that nearly all lie on, if they are too many to do so by chance. */
  static Optional<MagnitudeStep> evident(List<Event> events, double chance) {
    if (events.stream().mapToDouble(Event::mag).distinct().limit(2).count() < 2) {
      return Optional.empty();
    }
    return candidates().stream()
        .filter(
            step ->
                Math.pow(step.chanceOfOne(), events.size()) < chance && step.share(events) >= 0.95)
        .findFirst();
  }

  /** Tenths or hundredths, if most lie on them. */
  static MagnitudeStep decimal(List<Event> events) {
    return Stream.of(new MagnitudeStep(USUAL, false), new MagnitudeStep(0.01, false))
        .filter(step -> step.share(events) >= 0.5)
        .findFirst()
        .orElse(new MagnitudeStep(0, false));
  }

  /** The share of magnitudes on the finer step that lie on this one too, for a b of 1. */
  private double chanceOfOne() {
    double finer =
        Arrays.stream(STEPS).filter(step -> step[0] == size).findFirst().orElseThrow()[1];
    return (1 - Math.pow(10, -finer)) / (1 - Math.pow(10, -size));
  }

  private double share(List<Event> events) {
    return events.isEmpty()
        ? 1
        : (double) events.stream().filter(this::has).count() / events.size();
  }

  boolean has(Event event) {
    return listedFrom(event.mag()) - event.mag() < Event.MAG_NOISE;
  }

  /** The least listed value that reaches a magnitude. */
  double listedFrom(double mag) {
    double offset = centred ? size / 2 : 0;
    return size == 0 ? mag : Math.ceil((mag - offset - Event.MAG_NOISE) / size) * size + offset;
  }
}
