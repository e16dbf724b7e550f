package org.hazmap.hazard.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.hazmap.source.Discs;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/**
 * The rates of a batch's ruptures by sigma, site and median, for one measure. It suits ruptures
 * whose distance or shift differs by magnitude or depth, which would need too many tables by
 * distance.
 */
final class MedianHistogram {
  /** A sigma that varies is shared between nodes whose logs lie this far apart. */
  private static final double SIGMA_STEP = 0.0125;

  /** Far below that of any source that is tabulated. */
  private static final double LEAST_SIGMA = 0.02;

  private static final int SPARE_BINS = 24;

  /** Distances this near to the maximum are compared with it in doubles. */
  private static final float BELOW_ROUNDING = 1 - 1e-5f;

  private final RowPool pool;
  private final double highestZ;
  private double rimLn = Double.NEGATIVE_INFINITY;
  private final Map<Double, Bins> bySigma = new TreeMap<>();
  private @Nullable Bins[] bySigmaNode = {};
  private @Nullable Bins latest;
  private LevelSums.@Nullable Product paired;

  // The rupture being added, by magnitude.
  private float[] rises = {};
  private float[] rates = {};
  private float[] found = {};

  /**
   * A rupture at some sites, each of which raises its log median by {@code anomalyKm} times its
   * slope.
   */
  record Arrival(
      RuptureDistances distances,
      MedianTable.Stack stack,
      double depthKm,
      double anomalyKm,
      double[] slopes) {
    float shift(int site) {
      return (float) (anomalyKm * (1 / MedianTable.STEP_LN) * slopes[site]);
    }

    float tabulatedKm2() {
      return BELOW_ROUNDING * (float) Math.min(1e30, distances.cutoff().allWithinKm2());
    }
  }

  MedianHistogram(RowPool pool, double highestZ) {
    this.pool = pool;
    this.highestZ = highestZ;
  }

  /** The highest log motion that the maximum distance has cut off. */
  double rimLn() {
    return rimLn;
  }

  void add(Arrival arrival, double rate) {
    MedianTable.Layer[] layers = arrival.stack().layers();
    if (rises.length < layers.length) {
      rises = new float[layers.length];
      rates = new float[layers.length];
      found = new float[layers.length];
    }
    for (int m = 0; m < layers.length; m++) {
      rises[m] = layers[m].riseInSteps(arrival.depthKm());
      rates[m] = (float) (rate * arrival.stack().shares()[m]);
    }
    Discs discs = arrival.distances().discs();
    for (int from = 0, to = 1; from < layers.length; from = to++) {
      while (to < layers.length && layers[to].sigma() == layers[from].sigma()) {
        to++;
      }
      Bins bins =
          latest != null && latest.sigma == layers[from].sigma()
              ? latest
              : bySigma.computeIfAbsent(layers[from].sigma(), Bins::new);
      latest = bins;
      if (discs == null && to == from + 1) {
        addMagnitude(arrival, from, bins);
      } else {
        for (int i = 0; i < arrival.distances().count(); i++) {
          addUntabulated(arrival, i, addSite(arrival, i, from, to, bins), to, bins);
        }
      }
    }
  }

  private void addMagnitude(Arrival arrival, int m, Bins bins) {
    float[] medians = arrival.stack().atSurface()[m];
    float steadyKm2 = arrival.stack().steadyKm2()[m];
    float mostKm2 = arrival.tabulatedKm2();
    double[] squaredKm = arrival.distances().squaredKm();
    int[] sites = arrival.distances().reachedSites();
    for (int i = 0; i < arrival.distances().count(); i++) {
      float km2 = (float) squaredKm[i];
      if (km2 >= steadyKm2 && km2 <= mostKm2) {
        bins.add(
            sites[i],
            DistanceNodes.interpolate(medians, km2) + (rises[m] + arrival.shift(sites[i])),
            rates[m]);
      } else {
        addUntabulated(arrival, i, m, m + 1, bins);
      }
    }
  }

  /**
   * The hottest loop of a national map, which makes no call. It takes magnitudes while the tables
   * hold and there is room, and gives the first that it left.
   */
  private int addSite(Arrival arrival, int i, int from, int to, Bins bins) {
    Discs discs = arrival.distances().discs();
    int site = arrival.distances().reachedSites()[i];
    float offPlaneKm2 =
        (float) (discs == null ? arrival.distances().squaredKm()[i] : discs.offPlaneKm2(i));
    float offAxisKm = discs == null ? 0 : (float) discs.offAxisKm(i);
    // With no offset from an axis, any radii will do.
    float[] radiiKm = discs == null ? rates : discs.radiiKm();
    float[][] medians = arrival.stack().atSurface();
    float[] steadyKm2 = arrival.stack().steadyKm2();
    float mostKm2 = arrival.tabulatedKm2();
    float shift = arrival.shift(site);
    float[] rise = rises;
    float[] median = found;
    int end = from;
    for (; end < to; end++) {
      float beyondKm = offAxisKm - radiiKm[end];
      beyondKm += Math.abs(beyondKm);
      float km2 = offPlaneKm2 + 0.25f * beyondKm * beyondKm;
      if (km2 < steadyKm2[end] || km2 > mostKm2) {
        break;
      }
      median[end] = DistanceNodes.interpolate(medians[end], km2) + (rise[end] + shift);
    }
    return bins.addWhileRoom(site, median, rates, from, end);
  }

  /** By the model itself where the tables do not hold. */
  private void addUntabulated(Arrival arrival, int i, int from, int to, Bins usual) {
    Discs discs = arrival.distances().discs();
    int site = arrival.distances().reachedSites()[i];
    for (int m = from; m < to; m++) {
      double km2 = discs == null ? arrival.distances().squaredKm()[i] : discs.squaredKm(m, i);
      float rate = rates[m] * (float) arrival.distances().cutoff().partWithin(km2);
      MedianTable.Layer layer = arrival.stack().layers()[m];
      if (km2 > arrival.distances().cutoff().allWithinKm2() && pool.sites() > 1) {
        double lnMedian =
            layer.lnMedian(km2, arrival.depthKm()) + arrival.shift(site) * MedianTable.STEP_LN;
        rimLn = Math.max(rimLn, lnMedian + highestZ * layer.sigma());
      }
      if (rate > 0) {
        float median =
            MedianTable.inSteps(layer.lnMedian(km2, arrival.depthKm())) + arrival.shift(site);
        addWithSigma(site, median, layer.sigmaLn(km2, arrival.depthKm()), rate, usual);
      }
    }
  }

  private void addWithSigma(int site, float median, double sigma, float rate, Bins usual) {
    if (sigma == usual.sigma) {
      usual.add(site, median, rate);
      return;
    }
    double position = Math.log(Math.max(1, sigma / LEAST_SIGMA)) / SIGMA_STEP;
    int node = (int) position;
    float wider = rate * (float) (position - node);
    atSigmaNode(node).add(site, median, rate - wider);
    atSigmaNode(node + 1).add(site, median, wider);
  }

  private Bins atSigmaNode(int node) {
    if (node >= bySigmaNode.length) {
      bySigmaNode = Arrays.copyOf(bySigmaNode, node + SPARE_BINS);
    }
    Bins bins = bySigmaNode[node];
    if (bins == null) {
      bins = bySigma.computeIfAbsent(LEAST_SIGMA * Math.exp(node * SIGMA_STEP), Bins::new);
      bySigmaNode[node] = bins;
    }
    return bins;
  }

  /**
   * Lists each median in use, with its rates by site and its chances. Nothing may be added after.
   */
  void pair(DoubleFunction<List<ExceedanceTable.Row>> phasesOfSigma, LevelSums.Product product) {
    LevelSums.Product own = paired == null ? new LevelSums.Product() : paired;
    bySigma.values().forEach(bins -> bins.pair(phasesOfSigma.apply(bins.sigma), own));
    product.addAll(own);
    // A lone site's sums take less room than its rows would.
    if (pool.sites() > 1) {
      paired = own;
      bySigma.clear();
      Arrays.fill(bySigmaNode, null);
      latest = null;
    }
  }

  /** The rates with one sigma: for each site, {@code width} medians from the {@code first}. */
  private final class Bins {
    private final double sigma;
    private float[] sums = {};
    private int first;
    private int width;

    Bins(double sigma) {
      this.sigma = sigma;
    }

    void add(int site, float median, float rate) {
      int bin = (int) median;
      if (bin < first || bin + 1 >= first + width) {
        makeRoom(bin);
      }
      float higher = rate * (median - bin);
      int at = site * width + bin - first;
      sums[at] += rate - higher;
      sums[at + 1] += higher;
    }

    /** Apart from finding the medians, as the processor would wait for each before the next. */
    int addWhileRoom(int site, float[] medians, float[] byMedian, int from, int to) {
      float[] own = sums;
      int row = site * width;
      for (int m = from; m < to; m++) {
        int bin = (int) medians[m];
        int at = bin - first;
        if (at < 0 || at >= width - 1) {
          return m;
        }
        float higher = byMedian[m] * (medians[m] - bin);
        own[row + at] += byMedian[m] - higher;
        own[row + at + 1] += higher;
      }
      return to;
    }

    private void makeRoom(int bin) {
      int spare = SPARE_BINS + width / 4;
      int from = width == 0 || bin < first ? bin - spare : first;
      int wider = (width == 0 || bin >= first ? bin + spare : first + width) - from;
      float[] more = new float[pool.sites() * wider];
      for (int site = 0; width > 0 && site < pool.sites(); site++) {
        System.arraycopy(sums, site * width, more, site * wider + first - from, width);
      }
      sums = more;
      first = from;
      width = wider;
    }

    void pair(List<ExceedanceTable.Row> phases, LevelSums.Product product) {
      int floorLevels = (int) Math.round(MedianTable.FLOOR_LN / ExceedanceTable.LEVEL_STEP);
      for (int at = 0; at < width; at++) {
        float[] row = null;
        for (int site = 0, i = at; i < sums.length; site++, i += width) {
          if (sums[i] != 0) {
            row = row == null ? pool.take() : row;
            row[site] = sums[i];
          }
        }
        if (row != null) {
          product.add(
              row,
              phases
                  .get(Math.floorMod(first + at, phases.size()))
                  .raised(Math.floorDiv(first + at, phases.size()) - floorLevels));
        }
      }
    }
  }
}
