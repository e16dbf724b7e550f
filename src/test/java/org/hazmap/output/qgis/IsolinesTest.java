package org.hazmap.output.qgis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.output.style.ColourScale;
import org.hazmap.text.Numbers;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

class IsolinesTest {
  private static final Grid GRID = new Grid(139, 37, 0.02, 0.02, 100, 100);

  /** Has breaks at 0.3, 0.4 and so on. */
  private static final ColourScale SCALE = ColourScale.ramp(0.25, 0.95, Numbers::format);

  /** The distance in degrees from the middle of the grid, but for some columns in the west. */
  private static Raster cone(int blankColumns) {
    float[] values = new float[(int) GRID.cells()];
    for (int i = 0; i < values.length; i++) {
      LonLat place = GRID.centre(i % 100, i / 100);
      values[i] =
          i % 100 < blankColumns
              ? Float.NaN
              : (float) Math.hypot(place.lon() - 140, place.lat() - 36);
    }
    return new Raster(GRID, values);
  }

  @Test
  void aConeHasCircles() {
    Isolines isolines = new Isolines(cone(0), SCALE);
    assertEquals(8, SCALE.classes());
    for (int i = 0; i < 7; i++) {
      List<LineString> lines = isolines.at(i);
      assertEquals(1, lines.size());
      assertTrue(lines.get(0).isRing());
      for (Coordinate vertex : lines.get(0).getCoordinates()) {
        // A chord of the cone is off by at most step² / 8r, which is 1.7e-4 on the least circle.
        assertEquals(0.3 + 0.1 * i, vertex.distance(new Coordinate(140, 36)), 1.8e-4);
      }
    }
  }

  @Test
  void aLineEndsWhereTheValuesDo() {
    List<LineString> lines = new Isolines(cone(50), SCALE).at(2);
    assertEquals(1, lines.size());
    assertEquals(140.01, lines.get(0).getEnvelopeInternal().getMinX(), 1e-9);
    assertEquals(2 * 0.5 * Math.acos(0.01 / 0.5), lines.get(0).getLength(), 1e-3);
  }
}
