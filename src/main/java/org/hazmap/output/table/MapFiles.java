package org.hazmap.output.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.RasterRows;
import org.hazmap.geo.Shapes;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.results.MapLayer;
import org.hazmap.results.MapValues;
import org.hazmap.results.Results;

/** Writes the rasters of a map, and its cells as a vector layer or a table of mesh codes. */
public final class MapFiles {
  public static final String CELLS = "maps/cells.geojson";
  static final String MESH = "maps/mesh.csv";

  /** Beyond this many cells a vector layer is slow to open, and only the rasters are written. */
  static final int MOST_VECTOR_CELLS = 50_000;

  /** Takes a cell that has data, with its mesh code or its column and row as a name. */
  @FunctionalInterface
  interface CellVisitor {
    void visit(int column, int row, String name, float[] values) throws IOException;
  }

  private MapFiles() {}

  public static void writeRaster(Results results, int channel, Path folder) throws IOException {
    Results.Maps maps = Objects.requireNonNull(results.maps());
    MapLayer layer = maps.layers().get(channel);
    String cell =
        layer.quantity().isDisplacement() ? ", " + results.displacementCell() + " m cells" : "";
    GeoTiffWriter.write(
        folder.resolve(layer.file()),
        maps.values().grid(),
        layer.title(results.study().window()) + cell,
        layer.unit(),
        maps.values().rows(channel));
  }

  /** Whether the cells are written as a vector layer. */
  public static boolean hasCells(Results.Maps maps) {
    return maps.cells() <= MOST_VECTOR_CELLS;
  }

  public static void writeCells(Results results, Path folder) throws IOException {
    Results.Maps maps = Objects.requireNonNull(results.maps());
    List<MapLayer> layers = maps.layers();
    boolean meshed = Objects.requireNonNull(results.study().map()).mesh() != null;
    if (hasCells(maps)) {
      try (GeoJsonWriter cells = new GeoJsonWriter(folder.resolve(CELLS))) {
        forEachCell(
            results,
            0,
            layers.size(),
            (column, row, name, values) -> {
              cells.feature(Shapes.FACTORY.toGeometry(maps.values().grid().cell(column, row)));
              cells.text(meshed ? "mesh" : "cell", name);
              for (int i = 0; i < values.length; i++) {
                cells.number(layers.get(i).name(), values[i]);
              }
              cells.end();
            });
      }
    }
    if (meshed) {
      writeMesh(results, maps, folder.resolve(MESH));
    }
  }

  private static void writeMesh(Results results, Results.Maps maps, Path file) throws IOException {
    Stream<String> names = maps.layers().stream().map(MapLayer::name);
    try (CsvWriter csv =
        new CsvWriter(
            file, Stream.concat(Stream.of("mesh", "lon", "lat"), names).toArray(String[]::new))) {
      forEachCell(
          results,
          0,
          maps.layers().size(),
          (column, row, name, values) -> {
            CurveFiles.place(csv, name, maps.values().grid().centre(column, row));
            for (float value : values) {
              csv.number(value);
            }
            csv.endRow();
          });
    }
  }

  /** Visits the cells row by row, with their values in some consecutive channels. */
  static void forEachCell(Results results, int firstChannel, int channels, CellVisitor visitor)
      throws IOException {
    MapValues map = Objects.requireNonNull(results.maps()).values();
    JisMesh mesh = Objects.requireNonNull(results.study().map()).mesh();
    Grid grid = map.grid();
    List<RasterRows> sources =
        IntStream.range(0, channels).mapToObj(i -> map.rows(firstChannel + i)).toList();
    float[][] rows = new float[channels][grid.columns()];
    float[] values = new float[channels];
    for (int row = 0; row < grid.rows(); row++) {
      for (int i = 0; i < channels; i++) {
        sources.get(i).fill(row, rows[i]);
      }
      for (int column = 0; column < grid.columns(); column++) {
        boolean any = false;
        for (int i = 0; i < channels; i++) {
          values[i] = rows[i][column];
          any |= !Float.isNaN(values[i]);
        }
        if (any) {
          String name =
              mesh != null ? mesh.code(grid.centre(column, row)) : "cell " + column + "_" + row;
          visitor.visit(column, row, name, values);
        }
      }
    }
  }
}
