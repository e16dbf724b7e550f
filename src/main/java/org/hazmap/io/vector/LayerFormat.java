package org.hazmap.io.vector;

import java.nio.file.Path;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;

/** The kinds of file that hold a layer, told apart by extension. */
public enum LayerFormat {
  SHAPEFILE,
  ZIP,
  GEOJSON,
  GEOPACKAGE,
  KML,
  KMZ,
  TABLE;

  public static LayerFormat of(Path file) {
    return switch (InputFiles.extension(file)) {
      case "shp" -> SHAPEFILE;
      case "zip" -> ZIP;
      case "geojson", "json" -> GEOJSON;
      case "gpkg" -> GEOPACKAGE;
      case "kml" -> KML;
      case "kmz" -> KMZ;
      case "csv", "tsv", "txt", "tab", "dat", "xyz", "xlsx", "xlsm" -> TABLE;
      case "xls", "xlsb", "ods" ->
          throw new InputException(file.toString(), FileMessage.WORKBOOK.of());
      default -> throw new InputException(file.toString(), FileMessage.UNKNOWN_FORMAT.of());
    };
  }
}
