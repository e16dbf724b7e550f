package org.hazmap.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The maximum-likelihood Gutenberg-Richter b over periods of unequal completeness (Weichert 1980,
 * BSSA 70, 1337-1346). His sums over bins are taken in closed form with no upper end, so every
 * empty bin above the largest event counts. The bins are the steps that magnitudes are listed in.
 */
public record BValueFit(double b, double standardError, int events) {
  private static final double LN_10 = Math.log(10);
  private static final double LEAST_B = 0.05;
  private static final double MOST_B = 10;

  /**
   * The fit to the counted events of one zone or, pooled, of several. Fewer than two events, or
   * events that all lie in the lowest bin, have none.
   */
  public static Optional<BValueFit> of(Catalog catalog, List<Event> counted) {
    return of(catalog.completeness(), counted);
  }

  static Optional<BValueFit> of(Completeness completeness, List<Event> counted) {
    Likelihood likelihood = new Likelihood(completeness.bins(), counted);
    if (likelihood.events < 2
        || likelihood.slope(LEAST_B * LN_10) <= 0
        || likelihood.slope(MOST_B * LN_10) >= 0) {
      return Optional.empty();
    }
    double beta =
        new BrentSolver(1e-12).solve(1000, likelihood::slope, LEAST_B * LN_10, MOST_B * LN_10);
    double error = 1 / Math.sqrt(likelihood.information(beta));
    return Optional.of(new BValueFit(beta / LN_10, error / LN_10, likelihood.events));
  }

  /**
   * The derivatives in β = b ln 10 of Σ ln(2 sinh(β step / 2) exp(−β mag)) − N ln Σ years × exp(−β
   * lower edge), the first sum over events and the second over periods.
   */
  private static final class Likelihood {
    private final List<Completeness.Bins> bins;
    private final int[] counts;
    private final int events;
    private final double magSum;

    Likelihood(List<Completeness.Bins> bins, List<Event> counted) {
      this.bins = bins;
      counts = new int[bins.size()];
      double sum = 0;
      for (Event event : counted) {
        for (int i = 0; i < counts.length; i++) {
          if (bins.get(i).period().counts(event)) {
            counts[i]++;
            sum += event.mag();
          }
        }
      }
      events = Arrays.stream(counts).sum();
      magSum = sum;
    }

    double slope(double beta) {
      double slope = events * meanOverEdges(beta, edge -> edge) - magSum;
      for (int i = 0; i < counts.length; i++) {
        double half = bins.get(i).step() / 2;
        slope += counts[i] * (half == 0 ? 1 / beta : half / Math.tanh(beta * half));
      }
      return slope;
    }

    double information(double beta) {
      double mean = meanOverEdges(beta, edge -> edge);
      double information = events * meanOverEdges(beta, edge -> (edge - mean) * (edge - mean));
      for (int i = 0; i < counts.length; i++) {
        double half = bins.get(i).step() / 2;
        information +=
            counts[i] * Math.pow(half == 0 ? 1 / beta : half / Math.sinh(beta * half), 2);
      }
      return information;
    }

    /** A mean over the periods' lower edges, weighted by the events that each should hold. */
    private double meanOverEdges(double beta, DoubleUnaryOperator value) {
      double sum = 0;
      double weights = 0;
      for (Completeness.Bins each : bins) {
        double weight = each.period().years() * Math.exp(-beta * each.lowerEdge());
        sum += weight * value.applyAsDouble(each.lowerEdge());
        weights += weight;
      }
      return sum / weights;
    }
  }
}
