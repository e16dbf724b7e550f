package org.hazmap.geo;

import org.locationtech.jts.geom.Envelope;

/** A north-up grid of cells in lon/lat. Row 0 is the northernmost; the edges are outer edges. */
public record Grid(
    double westDeg, double northDeg, double stepLonDeg, double stepLatDeg, int columns, int rows) {

  public double eastDeg() {
    return westDeg + columns * stepLonDeg;
  }

  public double southDeg() {
    return northDeg - rows * stepLatDeg;
  }

  public long cells() {
    return (long) columns * rows;
  }

  public LonLat centre(int column, int row) {
    return new LonLat(westDeg + (column + 0.5) * stepLonDeg, northDeg - (row + 0.5) * stepLatDeg);
  }

  public Envelope cell(int column, int row) {
    double west = westDeg + column * stepLonDeg;
    double north = northDeg - row * stepLatDeg;
    return new Envelope(west, west + stepLonDeg, north - stepLatDeg, north);
  }

  /** The column of a longitude, which may lie outside the grid. A west edge belongs to its cell. */
  public int column(double lon) {
    return (int) Math.floor((lon - westDeg) / stepLonDeg + 1e-9);
  }

  /** The row of a latitude, which may lie outside the grid. A south edge belongs to its cell. */
  public int row(double lat) {
    return (int) Math.ceil((northDeg - lat) / stepLatDeg - 1e-9) - 1;
  }

  public boolean has(int column, int row) {
    return column >= 0 && column < columns && row >= 0 && row < rows;
  }
}
