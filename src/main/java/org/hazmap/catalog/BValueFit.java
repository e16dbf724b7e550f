package org.hazmap.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The maximum-likelihood Gutenberg-Richter b over periods of unequal completeness (Weichert 1980,
 * BSSA 70, 1337-1346). His sums over bins are taken in closed form, so every empty bin up to the
 * law's end counts. The bins are the steps that magnitudes are listed in.
 */
public record BValueFit(double b, double standardError, int events) {
  private static final double LN_10 = Math.log(10);
  private static final double LEAST_B = 0.05;
  private static final double MOST_B = 10;

  /**
   * The counted events of one zone.
   *
   * @param topMag where its law stops being exponential, or infinity. If events lie above it, only
   *     the whole bins below it are fitted.
   */
  public record Sample(List<Event> counted, double topMag) {}

  /**
   * The b that zones share, each with a rate of its own. Fewer than two events, or events that all
   * lie in the lowest bin, have none.
   */
  public static Optional<BValueFit> of(Completeness completeness, List<Sample> samples) {
    List<Likelihood> zones =
        samples.stream()
            .map(sample -> new Likelihood(completeness, sample))
            .filter(zone -> zone.events > 0)
            .toList();
    int events = zones.stream().mapToInt(zone -> zone.events).sum();
    UnivariateFunction slope = beta -> zones.stream().mapToDouble(zone -> zone.slope(beta)).sum();
    // With one bin in all, the slope is nothing but rounding error.
    if (events < 2
        || slope.value(LEAST_B * LN_10) <= 1e-9 * events
        || slope.value(MOST_B * LN_10) >= 0) {
      return Optional.empty();
    }
    double beta = new BrentSolver(1e-12).solve(1000, slope, LEAST_B * LN_10, MOST_B * LN_10);
    double information = zones.stream().mapToDouble(zone -> zone.information(beta)).sum();
    return Optional.of(new BValueFit(beta / LN_10, 1 / Math.sqrt(information) / LN_10, events));
  }

  /** A range of magnitudes, and its moments under the density exp(−β mag). */
  private record Span(double from, double width) {
    double mass(double beta) {
      return -Math.exp(-beta * from) * Math.expm1(-beta * width);
    }

    double mean(double beta) {
      return width == 0
          ? from
          : from + 1 / beta - (Double.isInfinite(width) ? 0 : width / Math.expm1(beta * width));
    }

    double variance(double beta) {
      return width == 0
          ? 0
          : 1 / (beta * beta)
              - (Double.isInfinite(width)
                  ? 0
                  : Math.pow(width / 2 / Math.sinh(beta * width / 2), 2));
    }
  }

  /**
   * The derivatives in β = b ln 10 of Σ ln(mass of an event's bin) − N ln Σ years × mass of a
   * period's range.
   */
  private static final class Likelihood {
    private final Map<Span, Integer> eventsByBin = new LinkedHashMap<>();
    private final Map<Span, Integer> yearsByRange = new LinkedHashMap<>();
    private final int events;

    Likelihood(Completeness completeness, Sample sample) {
      double end = sample.topMag() + Event.MAG_NOISE;
      boolean cut = sample.counted().stream().anyMatch(event -> event.mag() > end);
      for (Completeness.Bins bins : completeness.bins()) {
        double step = bins.step().size();
        double top =
            cut && step > 0
                ? bins.lowerEdge() + Math.floor((end - bins.lowerEdge()) / step) * step
                : sample.topMag();
        if (top <= bins.lowerEdge()) {
          continue;
        }
        yearsByRange.merge(
            new Span(bins.lowerEdge(), top - bins.lowerEdge()),
            bins.period().years(),
            Integer::sum);
        for (Event event : sample.counted()) {
          if (bins.period().counts(event) && event.mag() <= top + Event.MAG_NOISE) {
            double from = event.mag() - step / 2;
            eventsByBin.merge(
                new Span(from, Math.max(0, Math.min(step, top - from))), 1, Integer::sum);
          }
        }
      }
      events = eventsByBin.values().stream().mapToInt(Integer::intValue).sum();
    }

    double slope(double beta) {
      return events * expected(beta, range -> range.mean(beta))
          - sum(eventsByBin, bin -> bin.mean(beta));
    }

    double information(double beta) {
      double mean = expected(beta, range -> range.mean(beta));
      return events
              * expected(beta, range -> range.variance(beta) + Math.pow(range.mean(beta) - mean, 2))
          - sum(eventsByBin, bin -> bin.variance(beta));
    }

    /** A mean over the periods' ranges, weighted by the events that each should hold. */
    private double expected(double beta, ToDoubleFunction<Span> value) {
      return sum(yearsByRange, range -> range.mass(beta) * value.applyAsDouble(range))
          / sum(yearsByRange, range -> range.mass(beta));
    }

    private static double sum(Map<Span, Integer> counts, ToDoubleFunction<Span> value) {
      return counts.entrySet().stream()
          .mapToDouble(each -> each.getValue() * value.applyAsDouble(each.getKey()))
          .sum();
    }
  }
}
