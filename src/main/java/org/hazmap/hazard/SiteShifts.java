package org.hazmap.hazard;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Predictor;

/** What each site of a batch adds to the log of a median: its ground, and anomalous intensity. */
public final class SiteShifts {
  private final Sites sites;
  private final Map<Key, double[]> shiftsLn = new HashMap<>();
  private final Map<Predictor, double[]> anomalySlopes = new HashMap<>();

  private record Key(Predictor predictor, int ground, double anomalyKm) {}

  public SiteShifts(Sites sites) {
    this.sites = sites;
  }

  /** By site, for events at a depth. */
  public double[] of(Predictor predictor, int ground, double depthKm) {
    Key key =
        new Key(predictor, ground, predictor.anomalous() ? predictor.anomalyDepthKm(depthKm) : 0);
    double[] shifts = shiftsLn.get(key);
    if (shifts == null) {
      shifts =
          key.anomalyKm() == 0 ? siteTerms(predictor, sites.grounds()[ground]) : withAnomaly(key);
      shiftsLn.put(key, shifts);
    }
    return shifts;
  }

  private static double[] siteTerms(Predictor predictor, Ground[] grounds) {
    double[] terms = new double[grounds.length];
    for (int site = 0; site < terms.length; site++) {
      boolean same = site > 0 && grounds[site].equals(grounds[site - 1]);
      terms[site] = same ? terms[site - 1] : predictor.siteTermLn(grounds[site]);
    }
    return terms;
  }

  private double[] withAnomaly(Key key) {
    double[] terms = of(key.predictor(), key.ground(), 0);
    double[] slopes =
        anomalySlopes.computeIfAbsent(
            key.predictor(),
            predictor ->
                IntStream.range(0, terms.length)
                    .mapToDouble(site -> predictor.anomalySlope(sites.batch().place(site)))
                    .toArray());
    double[] shifts = new double[terms.length];
    Arrays.setAll(shifts, site -> terms[site] + key.anomalyKm() * slopes[site]);
    return shifts;
  }
}
