package org.hazmap.geo;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;

/**
 * Finds the value of the nearest node for a place that no raster covers.
 *
 * <p>The nearest node has the greatest dot product with the place on the unit sphere. Within a 0.1°
 * cell that product is linear in lon and lat, but for a term that near rivals share. So each cell,
 * when first asked, keeps the planes of the few nodes that can win somewhere in it.
 */
final class NearestNode {
  private static final int ROWS = 1801;
  private static final int COLUMNS = 3601;
  private static final double HALF_CELL_DEG = MeshCell.STEP_DEG / 2;

  /** For each node at the rim of its raster: x, y, z and the value. */
  private final double[] nodes;

  private final AtomicReferenceArray<AtomicReferenceArray<double[]>> cells =
      new AtomicReferenceArray<>(ROWS);

  NearestNode(List<Raster> rasters) {
    DoubleStream.Builder rim = DoubleStream.builder();
    for (Raster raster : rasters) {
      for (int row = 0; row < raster.grid().rows(); row++) {
        for (int column = 0; column < raster.grid().columns(); column++) {
          if (isRim(raster, column, row)) {
            Vec3 unit = Vec3.of(raster.grid().centre(column, row));
            rim.add(unit.x()).add(unit.y()).add(unit.z()).add(raster.at(column, row));
          }
        }
      }
    }
    nodes = rim.build().toArray();
  }

  private static boolean isRim(Raster raster, int column, int row) {
    return !Float.isNaN(raster.at(column, row))
        && Float.isNaN(
            raster.at(column - 1, row)
                + raster.at(column + 1, row)
                + raster.at(column, row - 1)
                + raster.at(column, row + 1));
  }

  double value(LonLat place) {
    MeshCell cell = MeshCell.of(place);
    double[] planes = planes(cell);
    LonLat centre = cell.centre();
    double east = place.lon() - centre.lon();
    double north = place.lat() - centre.lat();
    double best = Double.NEGATIVE_INFINITY;
    double value = Double.NaN;
    for (int i = 0; i < planes.length; i += 4) {
      double closeness = planes[i] + planes[i + 1] * east + planes[i + 2] * north;
      if (closeness > best) {
        best = closeness;
        value = planes[i + 3];
      }
    }
    return value;
  }

  /** Threads may race to fill a cell, harmlessly: they compute the same. */
  private double[] planes(MeshCell cell) {
    AtomicReferenceArray<double[]> row = cells.get(cell.north() + ROWS / 2);
    if (row == null) {
      row = new AtomicReferenceArray<>(COLUMNS);
      cells.set(cell.north() + ROWS / 2, row);
    }
    int column = Math.floorMod(cell.east(), COLUMNS - 1);
    double[] planes = row.get(column);
    if (planes == null) {
      planes = contenders(cell.centre());
      row.set(column, planes);
    }
    return planes;
  }

  private double[] contenders(LonLat centre) {
    Vec3 up = Vec3.of(centre);
    Vec3 east = new Vec3(-up.y(), up.x(), 0).times(Math.toRadians(1));
    Vec3 north = up.cross(east).times(1 / Math.cos(Math.toRadians(centre.lat())));
    int nearest = 0;
    for (int i = 0; i < nodes.length; i += 4) {
      nearest = dot(i, up) > dot(nearest, up) ? i : nearest;
    }
    DoubleStream.Builder planes = DoubleStream.builder();
    for (int i = 0; i < nodes.length; i += 4) {
      double gain =
          Math.abs(dot(i, east) - dot(nearest, east))
              + Math.abs(dot(i, north) - dot(nearest, north));
      if (dot(i, up) + gain * HALF_CELL_DEG >= dot(nearest, up)) {
        planes.add(dot(i, up)).add(dot(i, east)).add(dot(i, north)).add(nodes[i + 3]);
      }
    }
    return planes.build().toArray();
  }

  private double dot(int node, Vec3 direction) {
    return nodes[node] * direction.x()
        + nodes[node + 1] * direction.y()
        + nodes[node + 2] * direction.z();
  }
}
