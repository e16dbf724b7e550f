package org.hazmap.hazard;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Predictor;

/** What each site of a batch adds to the log of a median: its ground, and anomalous intensity. */
public final class SiteShifts {
  private final Sites sites;
  private final IdentityHashMap<Predictor, double[][]> groundTerms = new IdentityHashMap<>();
  private final IdentityHashMap<Predictor, double[]> anomalySlopes = new IdentityHashMap<>();

  private final IdentityHashMap<double[], Double> greatest = new IdentityHashMap<>();

  public SiteShifts(Sites sites) {
    this.sites = sites;
  }

  /** By site. Sites with no ground models lie on every model's own reference ground. */
  public synchronized double[] groundLn(Predictor predictor, int ground) {
    double[][] byGround =
        groundTerms.computeIfAbsent(
            predictor, key -> new double[Math.max(1, sites.grounds().length)][]);
    int index = Math.min(ground, byGround.length - 1);
    if (byGround[index] == null) {
      double[] terms = new double[sites.batch().size()];
      for (int site = 0; site < terms.length && sites.grounds().length > 0; site++) {
        Ground[] grounds = sites.grounds()[ground];
        boolean same = site > 0 && grounds[site].equals(grounds[site - 1]);
        terms[site] = same ? terms[site - 1] : predictor.siteTermLn(grounds[site]);
      }
      byGround[index] = terms;
    }
    return byGround[index];
  }

  /** By site, for each km of {@link Predictor#anomalyDepthKm}. */
  public synchronized double[] anomalyLnPerKm(Predictor predictor) {
    return anomalySlopes.computeIfAbsent(
        predictor,
        key -> {
          double[] slopes = new double[sites.batch().size()];
          for (int site = 0; site < slopes.length && predictor.anomalous(); site++) {
            slopes[site] = predictor.anomalySlope(sites.batch().place(site));
          }
          return slopes;
        });
  }

  /** At least what any site adds, for events at a depth. */
  public double mostLn(Predictor predictor, int ground, double depthKm) {
    double anomalyKm = predictor.anomalous() ? predictor.anomalyDepthKm(depthKm) : 0;
    return most(groundLn(predictor, ground))
        + (anomalyKm == 0 ? 0 : anomalyKm * most(anomalyLnPerKm(predictor)));
  }

  /** The greatest of some values that this gave. */
  public synchronized double most(double[] bySite) {
    return greatest.computeIfAbsent(bySite, key -> Arrays.stream(key).max().orElse(0));
  }

  /** Both together by site, for events at a depth. */
  public double[] of(Predictor predictor, int ground, double depthKm) {
    double[] terms = groundLn(predictor, ground);
    double anomalyKm = predictor.anomalous() ? predictor.anomalyDepthKm(depthKm) : 0;
    if (anomalyKm == 0) {
      return terms;
    }
    double[] slopes = anomalyLnPerKm(predictor);
    double[] shifts = new double[terms.length];
    for (int site = 0; site < shifts.length; site++) {
      shifts[site] = terms[site] + anomalyKm * slopes[site];
    }
    return shifts;
  }
}
