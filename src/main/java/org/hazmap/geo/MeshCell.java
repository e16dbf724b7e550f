package org.hazmap.geo;

import org.locationtech.jts.geom.Envelope;

/**
 * A cell of the 0.1° mesh that carries seismicity rates, counted from the equator and Greenwich.
 */
public record MeshCell(int east, int north) {
  public static final double STEP_DEG = 0.1;

  /** The cell that holds a place; its west and south edges belong to it. */
  public static MeshCell of(LonLat place) {
    return new MeshCell(
        (int) Math.floor(place.lon() * 10 + 1e-9), (int) Math.floor(place.lat() * 10 + 1e-9));
  }

  public LonLat centre() {
    return new LonLat((east + 0.5) / 10, (north + 0.5) / 10);
  }

  public Envelope envelope() {
    return new Envelope(east / 10.0, (east + 1) / 10.0, north / 10.0, (north + 1) / 10.0);
  }
}
