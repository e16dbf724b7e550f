package org.hazmap.catalog;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Sphere;

/** Gaussian smoothing of rates on the 0.1° mesh (Frankel 1995, SRL 66(4), 8-21). */
public final class Smoothing {
  private static final double REACH = 3;
  private static final Comparator<MeshCell> BY_ROW =
      Comparator.comparingInt(MeshCell::north).thenComparingInt(MeshCell::east);

  private final List<MeshCell> covered;
  private final double smoothKm;
  private final int west;
  private final int south;
  // By row and column of the box around the covered cells.
  private final double[][] shares;
  private final double[][] rates;

  private Smoothing(Map<MeshCell, Double> coveredShare, double smoothKm) {
    this.smoothKm = smoothKm;
    covered =
        coveredShare.entrySet().stream()
            .filter(cell -> cell.getValue() > 0)
            .map(Map.Entry::getKey)
            .sorted(BY_ROW)
            .toList();
    if (covered.isEmpty()) {
      throw new IllegalArgumentException("there is no cell to spread the rates over");
    }
    IntSummaryStatistics columns = covered.stream().mapToInt(MeshCell::east).summaryStatistics();
    west = columns.getMin();
    south = covered.get(0).north();
    int rows = covered.get(covered.size() - 1).north() - south + 1;
    shares = new double[rows][columns.getMax() - west + 1];
    rates = new double[rows][columns.getMax() - west + 1];
    for (MeshCell cell : covered) {
      shares[cell.north() - south][cell.east() - west] = coveredShare.getOrDefault(cell, 0.0);
    }
  }

  /**
   * Spreads each event cell's rate over the covered cells with weights share × exp(−d²/smoothKm²)
   * between centres, out to three times smoothKm, scaled to sum to 1. With no cell in reach, the
   * nearest takes it all.
   *
   * @param coveredShare the part of each cell, up to 1, that the zones cover
   * @return the cells that get a rate, by rows from the south-west
   */
  public static Map<MeshCell, Double> spread(
      Map<MeshCell, Double> rateByEventCell, Map<MeshCell, Double> coveredShare, double smoothKm) {
    if (rateByEventCell.isEmpty()) {
      return Map.of();
    }
    Smoothing smoothing = new Smoothing(coveredShare, smoothKm);
    Map<Integer, double[][]> kernels = new HashMap<>();
    Map<MeshCell, Double> inOrder = new TreeMap<>(BY_ROW);
    inOrder.putAll(rateByEventCell);
    inOrder.forEach(
        (cell, rate) ->
            smoothing.add(cell, rate, kernels.computeIfAbsent(cell.north(), smoothing::kernel)));
    return smoothing.result();
  }

  /** The weights around a cell of one mesh row, by row of the box and columns apart. */
  private double[][] kernel(int north) {
    LonLat centre = new MeshCell(0, north).centre();
    double[][] kernel = new double[shares.length][];
    for (int row = 0; row < kernel.length; row++) {
      int otherNorth = south + row;
      kernel[row] =
          IntStream.range(0, (int) (180 / MeshCell.STEP_DEG))
              .mapToDouble(
                  east -> Sphere.distanceKm(centre, new MeshCell(east, otherNorth).centre()))
              .takeWhile(km -> km <= REACH * smoothKm)
              .map(km -> km == 0 ? 1 : Math.exp(-km * km / (smoothKm * smoothKm)))
              .toArray();
    }
    return kernel;
  }

  private void add(MeshCell from, double rate, double[][] kernel) {
    int centre = from.east() - west;
    double total = 0;
    for (int row = 0; row < kernel.length; row++) {
      int end = Math.min(shares[row].length, centre + kernel[row].length);
      for (int column = Math.max(0, centre - kernel[row].length + 1); column < end; column++) {
        total += shares[row][column] * kernel[row][Math.abs(column - centre)];
      }
    }
    if (total == 0) {
      MeshCell nearest =
          Collections.min(
              covered,
              Comparator.comparingDouble(cell -> Sphere.distanceKm(from.centre(), cell.centre())));
      rates[nearest.north() - south][nearest.east() - west] += rate;
      return;
    }
    double scale = rate / total;
    for (int row = 0; row < kernel.length; row++) {
      int end = Math.min(shares[row].length, centre + kernel[row].length);
      for (int column = Math.max(0, centre - kernel[row].length + 1); column < end; column++) {
        rates[row][column] += scale * shares[row][column] * kernel[row][Math.abs(column - centre)];
      }
    }
  }

  private Map<MeshCell, Double> result() {
    Map<MeshCell, Double> result = new LinkedHashMap<>();
    for (MeshCell cell : covered) {
      double rate = rates[cell.north() - south][cell.east() - west];
      if (rate > 0) {
        result.put(cell, rate);
      }
    }
    return result;
  }
}
