package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.motion.Measure;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Scales;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.study.JshisColumn;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.study.Window;

/** A column of one of J-SHIS's maps as a GeoTIFF and its style, named and coloured as by a run. */
public final class JshisRasters {
  private final MapLayer layer;
  private final Window window;

  /** The group is empty for all earthquakes. */
  public JshisRasters(JshisColumn column, String group) {
    window = new Window(column.years(), Double.NaN, Window.Mean.UNSTATED);
    String label = column.bedrock() ? "BV" : column.measure().label();
    String unit = column.measure().equals(Measure.IJMA) ? "JMA" : "cm/s";
    Target target =
        column.isChance()
            ? null
            : new Target(-Math.log1p(-column.probability()) / column.years(), column.probability());
    layer =
        new MapLayer(
            label
                + "_"
                + MapLayer.at(target, column.threshold(), window)
                + "_"
                + (group.isEmpty() ? QuantityResult.MEAN : group),
            column.isChance() ? MapLayer.Kind.PROBABILITY : MapLayer.Kind.LEVEL,
            new Quantity(label, column.measure(), unit, 1, List.of(), List.of(), List.of()),
            QuantityResult.MEAN,
            group.isEmpty() ? QuantityResult.ALL : group,
            null,
            target,
            column.threshold());
  }

  public MapLayer layer() {
    return layer;
  }

  /** The raster's path within a folder. */
  public String rasterFile() {
    return layer.file();
  }

  public String styleFile() {
    return layer.file().replaceFirst("tif$", "qml");
  }

  public void writeRaster(Path file, Grid grid, RasterRows rows) throws IOException {
    GeoTiffWriter.write(file, grid, layer.title(window), layer.unit(), rows);
  }

  /** The colours span some of the map's values. */
  public void writeStyle(Path file, float[] values) throws IOException {
    ColourScale scale = Scales.alone(layer, values, new Words(Study.Language.EN, window));
    Files.writeString(file, Template.document(ScaleStyles.raster(scale, layer.unit())));
  }
}
