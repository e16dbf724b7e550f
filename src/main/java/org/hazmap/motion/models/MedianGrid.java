package org.hazmap.motion.models;

import java.util.Arrays;
import java.util.List;
import org.hazmap.motion.Equation;
import org.hazmap.motion.Polyline;
import org.hazmap.motion.Prediction;
import org.hazmap.motion.Validity;

/**
 * A user's medians for one measure, with ln median linear in magnitude and in ln distance. The end
 * segments are continued, except that the nearest distance is held. Sigma is held at every edge.
 */
public final class MedianGrid implements Equation {
  private final double[] mags;
  private final double[] distancesKm;
  private final double[] knots;
  private final double[][] lnMedians;
  private final double[][] sigmas;

  /** The values at one magnitude and distance. Sigma is NaN where the user gives none. */
  public record Cell(double mag, double distanceKm, double median, double sigmaLn) {}

  /** Needs one cell for each pair of two or more magnitudes and two or more distances. */
  public MedianGrid(List<Cell> cells) {
    mags = cells.stream().mapToDouble(Cell::mag).distinct().sorted().toArray();
    distancesKm = cells.stream().mapToDouble(Cell::distanceKm).distinct().sorted().toArray();
    knots = Arrays.stream(distancesKm).map(this::axis).toArray();
    lnMedians = new double[mags.length][knots.length];
    sigmas = new double[mags.length][knots.length];
    for (Cell cell : cells) {
      int m = Arrays.binarySearch(mags, cell.mag);
      int d = Arrays.binarySearch(distancesKm, cell.distanceKm);
      lnMedians[m][d] = Math.log(cell.median);
      sigmas[m][d] = cell.sigmaLn;
    }
  }

  /** ln distance, but linear in a first segment that starts at 0 km. */
  private double axis(double km) {
    if (distancesKm[0] == 0 && km < distancesKm[1]) {
      return Math.log(distancesKm[1]) + km / distancesKm[1] - 1;
    }
    return Math.log(Math.max(km, distancesKm[0]));
  }

  Validity validity() {
    return new Validity(
        mags[0],
        mags[mags.length - 1],
        distancesKm[0],
        distancesKm[knots.length - 1],
        Validity.UNLIMITED);
  }

  boolean hasSigma() {
    return !Double.isNaN(sigmas[0][0]);
  }

  @Override
  public Prediction at(double mag) {
    int m = Polyline.segment(mags, mag);
    double share = Polyline.share(mags, m, mag);
    Polyline median = new Polyline(knots, Polyline.between(lnMedians[m], lnMedians[m + 1], share));
    Polyline sigma =
        new Polyline(
            knots, Polyline.between(sigmas[m], sigmas[m + 1], Math.max(0, Math.min(1, share))));
    return new Prediction(
        (km, depthKm) -> median.continued(axis(km)), (km, depthKm) -> sigma.held(axis(km)));
  }
}
