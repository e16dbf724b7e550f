package org.hazmap.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hazmap.study.Study;

/** The order of the sites, from rank 1 for the least hazard, and how far it can be trusted. */
public final class Ranking {
  /** The accuracy promise, as a fraction of a level and of an annual rate. */
  private static final double LEVEL_ERROR = 0.005;

  private static final double RATE_ERROR = 0.01;

  /** A site this near to a trace is flagged. It is hazmap's own figure, and no regulator's. */
  public static final double NEAR_TRACE_KM = 2;

  /**
   * A site's rank, which equal scores share.
   *
   * @param best the least rank that it could have within the accuracy of the scores
   * @param order its index among the model's sites
   */
  public record Place(SiteResult site, int order, int rank, int best, int worst) {}

  private Ranking() {}

  /** The ratio up to which two scores cannot be told apart, as each may err. */
  public static double tieRatio(Study study) {
    double error = study.hazard() == null ? RATE_ERROR : LEVEL_ERROR;
    return (1 + error) / (1 - error);
  }

  /** By rank; equal sites keep the model's order. */
  public static List<Place> of(Results results) {
    List<SiteResult> sites = results.sites();
    List<Integer> order =
        IntStream.range(0, sites.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> sites.get(i).standing().score()))
            .toList();
    double[] scores = order.stream().mapToDouble(i -> sites.get(i).standing().score()).toArray();
    double ratio = tieRatio(results.study());
    List<Place> places = new ArrayList<>();
    int[] ranks = SiteResult.ranks(sites);
    int best = 0;
    int worst = 0;
    for (int i = 0; i < scores.length; i++) {
      int rank = ranks[order.get(i)];
      while (best + 1 < rank && scores[best] * ratio < scores[i]) {
        best++;
      }
      while (worst < i || (worst + 1 < scores.length && scores[worst + 1] <= scores[i] * ratio)) {
        worst++;
      }
      places.add(new Place(sites.get(order.get(i)), order.get(i), rank, best + 1, worst + 1));
    }
    return places;
  }
}
