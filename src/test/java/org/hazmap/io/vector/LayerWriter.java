package org.hazmap.io.vector;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hazmap.io.text.CsvWriter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;

/**
 * Makes inputs for tests: writes a layer in the format that a file's extension names, in WGS 84,
 * with its numbers in full.
 */
public final class LayerWriter {
  private LayerWriter() {}

  /** {@code name} is that of the layer inside a zip or a GeoPackage. */
  public static void write(Layer layer, Path file, String name) throws IOException {
    switch (LayerFormat.of(file)) {
      case SHAPEFILE -> shapefile(layer, file);
      case ZIP -> zip(layer, file, name);
      case GEOJSON -> GeoJsonWriter.write(layer, file);
      case GEOPACKAGE -> GeoPackageWriter.write(layer, file, name);
      case KML, KMZ -> throw new UnsupportedOperationException();
      case TABLE -> table(layer, file);
    }
  }

  private static void shapefile(Layer layer, Path file) throws IOException {
    BitSet numeric = layer.numericFields();
    try (ShapefileWriter out = new ShapefileWriter(file)) {
      for (Feature feature : layer.features()) {
        out.feature(feature.geometry());
        for (int i = 0; i < layer.fields().size(); i++) {
          if (numeric.get(i)) {
            out.spelt(layer.fields().get(i), GeoJsonWriter.digits(feature, i));
          } else {
            out.text(layer.fields().get(i), feature.text(i).orElse(""));
          }
        }
        out.end();
      }
    }
  }

  private static void zip(Layer layer, Path file, String name) throws IOException {
    Path folder = Files.createTempDirectory("hazmap");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      shapefile(layer, folder.resolve("layer.shp"));
      for (String extension : ShapefileParts.EXTENSIONS) {
        zip.putNextEntry(new ZipEntry(name.replaceAll(".*[/\\\\]", "") + "." + extension));
        Files.copy(folder.resolve("layer." + extension), zip);
      }
    } finally {
      for (String extension : ShapefileParts.EXTENSIONS) {
        Files.deleteIfExists(folder.resolve("layer." + extension));
      }
      Files.delete(folder);
    }
  }

  private static void table(Layer layer, Path file) throws IOException {

    int wkt =
        Arrays.stream(TableLayerReader.WKT_COLUMNS)
            .mapToInt(layer::index)
            .filter(index -> index >= 0)
            .findFirst()
            .orElse(-1);
    try (CsvWriter out = new CsvWriter(file, layer.fields().toArray(String[]::new))) {
      for (Feature feature : layer.features()) {
        Geometry shape = feature.geometry();
        for (int i = 0; i < layer.fields().size(); i++) {
          out.text(
              i == wkt && shape != null
                  ? new WKTWriter().write(shape)
                  : feature.text(i).orElse(""));
        }
        out.endRow();
      }
    }
  }
}
