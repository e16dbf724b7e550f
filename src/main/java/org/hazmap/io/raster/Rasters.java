package org.hazmap.io.raster;

import java.nio.file.Path;
import java.util.List;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.Raster;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;

/** Reads a grid of values from a GeoTIFF, a table of lon, lat and value, or one of mesh codes. */
public final class Rasters {
  private Rasters() {}

  public static Raster read(Path file, Diagnostics diagnostics) {
    return read(file, List.of(), diagnostics);
  }

  /** As {@link #read(Path, Diagnostics)}, with the names to prefer for a table's value column. */
  public static Raster read(Path file, Diagnostics diagnostics, String... valueNames) {
    return read(file, List.of(valueNames), diagnostics);
  }

  private static Raster read(Path file, List<String> valueNames, Diagnostics diagnostics) {
    return Limits.withinMemory(
        file,
        () ->
            isGeoTiff(file)
                ? GeoTiffInput.read(file, diagnostics)
                : gridded(file, new NodeTable(file, valueNames, diagnostics), diagnostics));
  }

  public static boolean isGeoTiff(Path file) {
    return InputFiles.extension(file).matches("(geo)?tiff?");
  }

  private static Raster gridded(Path file, NodeTable nodes, Diagnostics diagnostics) {
    Grid grid =
        nodes
            .grid()
            .orElseThrow(
                () -> new InputException(file.toString(), FileMessage.IRREGULAR_GRID.of()));
    Raster raster = nodes.raster(grid);
    if (!nodes.fills(grid)) {
      diagnostics.warn(FileMessage.SPARSE_GRID.of(grid.stepLonDeg(), grid.stepLatDeg()).at(file));
    }
    return raster;
  }
}
