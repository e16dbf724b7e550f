package org.hazmap.output.report;

import java.io.IOException;
import java.util.zip.Deflater;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Raster;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Scales;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;

/** The maps of the page: their legends, and their values to the three digits that it shows. */
final class MapData {
  /** Rough values pack to about 1.2 characters each, and smooth ones to a third of that. */
  private static final int MOST_VALUES = 3_200_000;

  private static final int MOST_CELLS_IN_BOX = 3_000_000;

  private MapData() {}

  static void write(Look look, Json json) throws IOException {
    json.whole("opening", look.opening()).array("maps");
    int count = look.layers().size();
    for (int channel = 0; channel < count; channel++) {
      Results.Maps maps = look.maps();
      int stride =
          Math.max(
              Scales.stride((double) maps.cells() * count, MOST_VALUES),
              Scales.stride((double) maps.values().grid().cells(), MOST_CELLS_IN_BOX));
      MapLayer layer = look.layers().get(channel);
      json.object(null).text("title", look.title(channel)).text("file", layer.file());
      json.text("quantity", look.words().quantity(layer.quantity()))
          .text("kind", layer.kind().name());
      json.text("unit", Words.unit(layer.unit())).text("legend", look.words().legend(layer));
      writeClasses(look.scale(channel), json);
      Raster raster = maps.values().sampled(channel, stride);
      Grid grid = raster.grid();
      json.whole("stride", stride).whole("columns", grid.columns()).whole("rows", grid.rows());
      json.exact("west", grid.westDeg()).exact("north", grid.northDeg());
      json.exact("stepLon", grid.stepLonDeg()).exact("stepLat", grid.stepLatDeg());
      json.text("values", packed(raster)).end();
    }
    json.end();
  }

  private static void writeClasses(ColourScale scale, Json json) throws IOException {
    json.array("classes");
    for (int i = 0; i < scale.classes(); i++) {
      json.object(null).exact("upper", scale.upper(i)).text("label", scale.label(i));
      json.text("colour", ColourScale.hex(scale.rgb(i))).end();
    }
    json.end();
  }

  private static String packed(Raster raster) throws IOException {
    int columns = raster.grid().columns();
    byte[] bytes = new byte[4 * columns];
    try (Packer packer = new Packer(Deflater.BEST_SPEED)) {
      for (int row = 0; row < raster.grid().rows(); row++) {
        packer.write(bytes, 0, encodeRow(raster.values(), row * columns, columns, bytes));
      }
      return packer.text();
    }
  }

  /**
   * A number for each cell, seven bits a byte, lowest first: 0 for no data, else 1 more than the
   * change of code since the row's last value, with the sign in its lowest bit.
   */
  private static int encodeRow(float[] values, int start, int count, byte[] bytes) {
    int length = 0;
    int last = 0;
    for (int i = start; i < start + count; i++) {
      int number = 0;
      if (Float.isFinite(values[i])) {
        int change = ThreeDigits.code(values[i]) - last;
        last += change;
        number = 1 + ((change << 1) ^ (change >> 31));
      }
      for (; number >= 0x80; number >>>= 7) {
        bytes[length++] = (byte) (number | 0x80);
      }
      bytes[length++] = (byte) number;
    }
    return length;
  }
}
