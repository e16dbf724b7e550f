package org.hazmap.geo;

import java.util.List;

/**
 * A plate surface from grids of depths, of which the first that has a value wins. A grid has one
 * throughout each node's cell, so grids that adjoin leave no seam; it is bilinear between nodes.
 */
public final class GriddedSurface implements DepthSurface {
  private final Raster[] rasters;
  private final NearestNode nearest;

  /** At least one of the rasters must have a value. */
  public GriddedSurface(List<Raster> depthsKm) {
    rasters = depthsKm.toArray(Raster[]::new);
    nearest = new NearestNode(depthsKm);
  }

  @Override
  public double depthKm(LonLat place) {
    for (Raster raster : rasters) {
      if (!Float.isNaN(raster.at(place))) {
        return bilinear(raster, place);
      }
    }
    return Double.NaN;
  }

  @Override
  public double nearestDepthKm(LonLat place) {
    double depthKm = depthKm(place);
    return Double.isNaN(depthKm) ? nearest.value(place) : depthKm;
  }

  /** The weights of missing nodes are shared among the others. */
  public static double bilinear(Raster raster, LonLat place) {
    Grid grid = raster.grid();
    double x = (place.lon() - grid.westDeg()) / grid.stepLonDeg() - 0.5;
    double y = (grid.northDeg() - place.lat()) / grid.stepLatDeg() - 0.5;
    int column = (int) (x + 1) - 1;
    int row = (int) (y + 1) - 1;
    double sum = 0;
    double weights = 0;
    for (int down = 0; down < 2; down++) {
      for (int right = 0; right < 2; right++) {
        float value = raster.at(column + right, row + down);
        if (!Float.isNaN(value)) {
          double weight =
              (right == 0 ? column + 1 - x : x - column) * (down == 0 ? row + 1 - y : y - row);
          sum += weight * value;
          weights += weight;
        }
      }
    }
    return sum / weights;
  }
}
