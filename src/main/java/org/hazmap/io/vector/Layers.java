package org.hazmap.io.vector;

import java.nio.file.Path;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;

/** Reads a vector layer or a table, in WGS 84 longitude and latitude whatever its file uses. */
public final class Layers {
  private Layers() {}

  public static Layer read(Path file, LayerOptions options, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.FILE_BYTES, diagnostics);
    LayerFormat format = LayerFormat.of(file);
    if (options.layer() != null
        && (format == LayerFormat.SHAPEFILE || format == LayerFormat.GEOJSON)) {
      throw new InputException(file.toString(), FileMessage.SINGLE_LAYER.of());
    }
    return Limits.withinMemory(
        file,
        () -> {
          LayerBuilder layer = new LayerBuilder(file, options, diagnostics);
          switch (format) {
            case SHAPEFILE -> ShapefileReader.read(ShapefileParts.beside(file, diagnostics), layer);
            case ZIP -> ShapefileReader.read(ShapefileParts.zipped(layer), layer);
            case GEOJSON -> GeoJsonReader.read(layer);
            case GEOPACKAGE -> GeoPackageReader.read(layer);
            case KML, KMZ -> KmlReader.read(layer);
            case TABLE -> TableLayerReader.read(layer);
          }
          return layer.build();
        });
  }
}
