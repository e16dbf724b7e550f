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
import org.hazmap.io.text.TableFile;

/** Reads a grid of values from a GeoTIFF, a table of lon, lat and value, or one of mesh codes. */
public final class Rasters {
  private Rasters() {}

  /** A north-up grid in lon and lat, to which cells of any other kind are resampled. */
  public static Raster read(Path file, Diagnostics diagnostics, String... valueNames) {
    return cells(file, diagnostics, valueNames).inLonLat();
  }

  /** The file's own cells. The names are those to prefer for a table's column of values. */
  public static PlacedRaster cells(Path file, Diagnostics diagnostics, String... valueNames) {
    return cells(TableFile.of(file), diagnostics, valueNames);
  }

  public static PlacedRaster cells(
      TableFile source, Diagnostics diagnostics, String... valueNames) {
    Path file = source.path();
    if (isGeoTiff(file) && source.sheet() != null) {
      throw new InputException(file.toString(), FileMessage.SINGLE_LAYER.of());
    }
    return Limits.withinMemory(
        file,
        () ->
            isGeoTiff(file)
                ? GeoTiffInput.read(file, diagnostics).cells()
                : new PlacedRaster(
                    gridded(
                        file,
                        new NodeTable(source, List.of(valueNames), diagnostics),
                        diagnostics)));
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
