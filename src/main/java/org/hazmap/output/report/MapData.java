package org.hazmap.output.report;

import java.io.IOException;
import java.util.zip.Deflater;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Raster;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Scales;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.Target;

/** The maps of the page: their legends, and their values to the three digits that it shows. */
public final class MapData {
  /** Rough values pack to about 1.2 characters each, and smooth ones to a third of that. */
  private static final int MOST_VALUES = 3_200_000;

  private static final int MOST_CELLS_IN_BOX = 3_000_000;

  private MapData() {}

  static void write(Look look, Json json) throws IOException {
    json.whole("opening", look.opening()).array("maps");
    for (int channel = 0; channel < look.mapCount(); channel++) {
      begin(look, channel, json);
      writePoint(look, look.layers().get(channel), json);
      json.end();
    }
    CellCurves.write(look, json.end());
  }

  static void writeGrid(Grid grid, int stride, Json json) throws IOException {
    json.whole("stride", stride).whole("columns", grid.columns()).whole("rows", grid.rows());
    json.exact("west", grid.westDeg()).exact("north", grid.northDeg());
    json.exact("stepLon", grid.stepLonDeg()).exact("stepLat", grid.stepLatDeg());
  }

  /** A map of the mean of all sources holds one point of each cell's curve. */
  private static void writePoint(Look look, MapLayer layer, Json json) throws IOException {
    json.whole("curve", CellCurves.quantities(look).indexOf(layer.quantity()));
    if (layer.statistic().equals(QuantityResult.MEAN)
        && layer.group().equals(QuantityResult.ALL)
        && layer.branch() == null) {
      Target target = layer.target();
      json.object("point")
          .exact("level", layer.threshold())
          .exact("years", look.study().window().years());
      json.exact("rate", target == null ? Double.NaN : target.annualRate()).end();
    }
  }

  /** Writes the object of one map, and leaves it open for more. */
  public static void begin(MapSet maps, int channel, Json json) throws IOException {
    MapSet.Shown map = maps.shown(channel);
    int stride =
        Math.max(
            Scales.stride((double) map.cells() * maps.mapCount(), MOST_VALUES),
            Scales.stride((double) map.values().grid().cells(), MOST_CELLS_IN_BOX));
    json.object(null).text("title", map.title()).text("file", map.file());
    json.text("quantity", map.quantity()).text("kind", map.kind().name());
    json.text("unit", Words.unit(map.unit())).text("legend", map.legend());
    writeClasses(map.scale(), json);
    Raster raster = map.values().sampled(channel, stride);
    writeGrid(raster.grid(), stride, json);
    json.text("values", packed(raster));
  }

  private static void writeClasses(ColourScale scale, Json json) throws IOException {
    json.array("classes");
    for (int i = 0; i < scale.classes(); i++) {
      json.object(null).exact("upper", scale.upper(i)).text("label", scale.label(i));
      json.text("colour", ColourScale.hex(scale.rgb(i))).end();
    }
    json.end();
  }

  static String packed(Raster raster) throws IOException {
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
