package org.hazmap.io.raster;

import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.GriddedSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.PlaceValues;
import org.hazmap.geo.Raster;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Limits;
import org.hazmap.io.crs.Reprojection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/**
 * The cells of a file as they are, in any reference system and at any angle. A place is taken to
 * them, rather than they to a grid of lon and lat, so no value is moved, repeated or lost.
 */
public final class PlacedRaster implements PlaceValues {
  private static final int OUTLINE_STEPS = 64;

  /** In lon and lat if there is no frame; otherwise a cell is 1 wide, and y is minus the row. */
  private final Raster cells;

  private final @Nullable Frame frame;

  private record Frame(
      AffineTransformation toSystem, AffineTransformation toCells, Optional<Reprojection> system) {
    LonLat place(double x, double y) {
      Coordinate point = toSystem.transform(new Coordinate(x, y), new Coordinate());
      return system
          .map(way -> way.place(point.x, point.y))
          .orElseGet(() -> new LonLat(point.x, point.y));
    }

    LonLat amongCells(LonLat place) {
      Coordinate point =
          system
              .map(way -> way.point(place))
              .orElseGet(() -> new Coordinate(place.lon(), place.lat()));
      toCells.transform(point, point);
      return Double.isNaN(point.x + point.y) ? new LonLat(-1, 1) : new LonLat(point.x, point.y);
    }
  }

  PlacedRaster(Raster lonLat) {
    this(lonLat, null);
  }

  private PlacedRaster(Raster cells, @Nullable Frame frame) {
    this.cells = cells;
    this.frame = frame;
  }

  /** {@code six} is a GeoTransform as GDAL has it. */
  static PlacedRaster of(
      float[] values, int columns, double[] six, Optional<Reprojection> system, String where) {
    int rows = values.length / columns;
    AffineTransformation toSystem =
        new AffineTransformation(six[1], -six[2], six[0], six[4], -six[5], six[3]);
    Coordinate middle =
        toSystem.transform(new Coordinate(columns / 2.0, -rows / 2.0), new Coordinate());
    system.ifPresent(way -> way.move(middle, () -> where));
    Coordinates.checked(middle.x, middle.y, where);
    if (system.isEmpty() && six[1] > 0 && six[2] == 0 && six[4] == 0 && six[5] < 0) {
      return new PlacedRaster(
          new Raster(new Grid(six[0], six[3], six[1], -six[5], columns, rows), values));
    }
    try {
      PlacedRaster placed =
          new PlacedRaster(
              new Raster(new Grid(0, 0, 1, 1, columns, rows), values),
              new Frame(toSystem, toSystem.getInverse(), system));
      if (!(placed.box().getArea() > 0)) {
        throw new InputException(where, FileMessage.GEOTIFF_BEYOND_CRS.of());
      }
      return placed;
    } catch (NoninvertibleTransformationException e) {
      throw new InputException(where, FileMessage.GEOTRANSFORM_UNREADABLE.of());
    }
  }

  /** Row by row as in the file; NaN is no value. */
  public float[] values() {
    return cells.values();
  }

  public int columns() {
    return cells.grid().columns();
  }

  public LonLat centre(int column, int row) {
    LonLat centre = cells.grid().centre(column, row);
    return frame == null ? centre : frame.place(centre.lon(), centre.lat());
  }

  /** The value of the cell that holds a place. */
  @Override
  public double at(LonLat place) {
    return cells.at(frame == null ? place : frame.amongCells(place));
  }

  /** A box of lon and lat round all the cells; an empty one if their system does not reach them. */
  public Envelope box() {
    Grid grid = cells.grid();
    if (frame == null) {
      return new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg());
    }
    Envelope box = new Envelope();
    for (int i = 0; i <= OUTLINE_STEPS; i++) {
      double x = grid.eastDeg() * i / OUTLINE_STEPS;
      double y = grid.southDeg() * i / OUTLINE_STEPS;
      for (LonLat place :
          List.of(
              frame.place(x, 0),
              frame.place(x, grid.southDeg()),
              frame.place(0, y),
              frame.place(grid.eastDeg(), y))) {
        if (!Double.isFinite(place.lon() + place.lat())) {
          return new Envelope();
        }
        box.expandToInclude(place.lon(), place.lat());
      }
    }
    // For the bulge between two steps.
    box.expandBy(box.getDiameter() / (OUTLINE_STEPS * OUTLINE_STEPS));
    return box;
  }

  /**
   * The raster itself if it is north up in lon and lat, or else a smooth copy at a third of its
   * step.
   */
  public Raster inLonLat() {
    if (frame == null) {
      return cells;
    }
    Envelope box = box();
    double stepDeg =
        Math.sqrt(
            box.getArea() / Math.min(Math.max(9.0 * values().length, 1e4), Limits.RESAMPLED_CELLS));
    Grid grid =
        new Grid(
            box.getMinX(),
            box.getMaxY(),
            stepDeg,
            stepDeg,
            (int) Math.ceil(box.getWidth() / stepDeg),
            (int) Math.ceil(box.getHeight() / stepDeg));
    float[] values = new float[(int) grid.cells()];
    for (int i = 0; i < values.length; i++) {
      LonLat among = frame.amongCells(grid.centre(i % grid.columns(), i / grid.columns()));
      values[i] =
          Float.isNaN(cells.at(among)) ? Float.NaN : (float) GriddedSurface.bilinear(cells, among);
    }
    return new Raster(grid, values);
  }
}
