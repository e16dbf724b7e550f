package org.hazmap.output.qgis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Shapes;
import org.hazmap.output.style.ColourScale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Lines of equal value between the centres of a raster's cells, by marching squares. */
final class Isolines {
  private static final byte NO_VALUE = -1;

  private final Raster raster;
  private final ColourScale scale;
  private final int columns;

  /**
   * For each break, where a line that enters a square by one side leaves it, with the higher values
   * always on the same hand. Side 2i joins cell i to its east neighbour, and 2i + 1 to its south.
   */
  private final List<Map<Integer, Integer>> exits = new ArrayList<>();

  Isolines(Raster raster, ColourScale scale) {
    this.raster = raster;
    this.scale = scale;
    columns = raster.grid().columns();
    for (int i = 1; i < scale.classes(); i++) {
      exits.add(new LinkedHashMap<>());
    }
    byte[] above = classes(0);
    for (int row = 1; row < raster.grid().rows(); row++) {
      byte[] below = classes(row);
      march(row - 1, above, below);
      above = below;
    }
  }

  private byte[] classes(int row) {
    float[] values = raster.values();
    byte[] classes = new byte[columns];
    for (int column = 0; column < columns; column++) {
      float value = values[row * columns + column];
      classes[column] = Float.isNaN(value) ? NO_VALUE : (byte) scale.classOf(value);
    }
    return classes;
  }

  private void march(int row, byte[] above, byte[] below) {
    for (int c = 0; c + 1 < columns; c++) {
      if (above[c] != above[c + 1] || above[c] != below[c] || above[c] != below[c + 1]) {
        cross(row * columns + c, new byte[] {above[c], above[c + 1], below[c + 1], below[c]});
      }
    }
  }

  /** The corners and the sides go clockwise from the north-west. */
  private void cross(int cell, byte[] corners) {
    int least = Math.min(Math.min(corners[0], corners[1]), Math.min(corners[2], corners[3]));
    int most = Math.max(Math.max(corners[0], corners[1]), Math.max(corners[2], corners[3]));
    int[] sides = {2 * cell, 2 * (cell + 1) + 1, 2 * (cell + columns), 2 * cell + 1};
    for (int level = least; least != NO_VALUE && level < most; level++) {
      for (int in = 0; in < 4; in++) {
        if (corners[in] <= level && corners[(in + 1) % 4] > level) {
          int out = (in + 1) % 4;
          while (corners[(out + 1) % 4] > level) {
            out = (out + 1) % 4;
          }
          exits.get(level).put(sides[in], sides[out]);
        }
      }
    }
  }

  /** The lines at the upper end of a class. */
  List<LineString> at(int index) {
    Map<Integer, Integer> left = new HashMap<>(exits.get(index));
    Set<Integer> reached = new HashSet<>(left.values());
    List<LineString> lines = new ArrayList<>();
    // Open lines first, from their starts; whatever is then left is rings.
    for (boolean rings : new boolean[] {false, true}) {
      for (Integer start : exits.get(index).keySet()) {
        if (left.containsKey(start) && (rings || !reached.contains(start))) {
          List<Coordinate> line = new ArrayList<>();
          for (Integer side = start; side != null; side = left.remove(side)) {
            line.add(crossing(side, scale.upper(index)));
          }
          lines.add(Shapes.FACTORY.createLineString(line.toArray(new Coordinate[0])));
        }
      }
    }
    return lines;
  }

  private Coordinate crossing(int side, double level) {
    int cell = side / 2;
    boolean south = side % 2 == 1;
    double from = raster.values()[cell];
    double part = (level - from) / (raster.values()[cell + (south ? columns : 1)] - from);
    Grid grid = raster.grid();
    LonLat centre = grid.centre(cell % columns, cell / columns);
    double lon = centre.lon() + (south ? 0 : part * grid.stepLonDeg());
    double lat = centre.lat() - (south ? part * grid.stepLatDeg() : 0);
    return new Coordinate(Math.rint(lon * 1e5) / 1e5, Math.rint(lat * 1e5) / 1e5);
  }
}
