package org.hazmap.study;

import java.util.Arrays;
import java.util.Map;
import org.hazmap.geo.Grid;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Raster;

/** The annual rates, on the 0.1° mesh, behind an entry that takes them from a catalogue. */
public record RateGrid(String entry, Raster annualRates) {
  public static RateGrid of(String entry, Map<MeshCell, Double> rates) {
    int west = rates.keySet().stream().mapToInt(MeshCell::east).min().orElse(0);
    int east = rates.keySet().stream().mapToInt(MeshCell::east).max().orElse(0);
    int south = rates.keySet().stream().mapToInt(MeshCell::north).min().orElse(0);
    int north = rates.keySet().stream().mapToInt(MeshCell::north).max().orElse(0);
    double step = MeshCell.STEP_DEG;
    Grid grid =
        new Grid(west / 10.0, (north + 1) / 10.0, step, step, east - west + 1, north - south + 1);
    float[] values = new float[(int) grid.cells()];
    Arrays.fill(values, Float.NaN);
    rates.forEach(
        (cell, rate) ->
            values[(north - cell.north()) * grid.columns() + cell.east() - west] =
                rate.floatValue());
    return new RateGrid(entry, new Raster(grid, values));
  }
}
