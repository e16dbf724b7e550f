package org.hazmap.compare;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Sphere;
import org.locationtech.jts.geom.Envelope;

/**
 * The cells of the coarser of two grids whose centres lie in the finer. Values hold at centres, so
 * two cells stand for one place only as far as their centres are near.
 *
 * @param ofB whether they are cells of B
 * @param apartKm the farthest that one of those centres lies from that of the cell which holds it
 */
record SharedCells(Grid grid, boolean ofB, double apartKm) {
  static Optional<SharedCells> of(Grid a, Grid b) {
    boolean ofB = b.stepLonDeg() * b.stepLatDeg() > 1.001 * a.stepLonDeg() * a.stepLatDeg();
    Grid coarse = ofB ? b : a;
    Grid fine = ofB ? a : b;
    int[] columns =
        IntStream.range(0, coarse.columns())
            .filter(x -> fine.has(fine.column(coarse.centre(x, 0).lon()), 0))
            .toArray();
    int[] rows =
        IntStream.range(0, coarse.rows())
            .filter(y -> fine.has(0, fine.row(coarse.centre(0, y).lat())))
            .toArray();
    if (columns.length == 0 || rows.length == 0) {
      return Optional.empty();
    }
    Envelope corner = coarse.cell(columns[0], rows[0]);
    Grid grid =
        new Grid(
            corner.getMinX(),
            corner.getMaxY(),
            coarse.stepLonDeg(),
            coarse.stepLatDeg(),
            columns.length,
            rows.length);
    double lonDeg =
        IntStream.of(columns)
            .mapToDouble(x -> coarse.centre(x, 0).lon())
            .map(lon -> Math.abs(lon - fine.centre(fine.column(lon), 0).lon()))
            .max()
            .orElseThrow();
    double latDeg =
        IntStream.of(rows)
            .mapToDouble(y -> coarse.centre(0, y).lat())
            .map(lat -> Math.abs(lat - fine.centre(0, fine.row(lat)).lat()))
            .max()
            .orElseThrow();
    double shrink = Math.cos(Math.toRadians((grid.northDeg() + grid.southDeg()) / 2));
    return Optional.of(
        new SharedCells(grid, ofB, Sphere.KM_PER_DEG * Math.hypot(lonDeg * shrink, latDeg)));
  }
}
