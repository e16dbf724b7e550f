package org.hazmap.convert.jshis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Envelope;

/** Columns of numbers by 250 m mesh code, from any number of J-SHIS's files. */
final class MeshTable {
  private static final JisMesh MESH = JisMesh.M_250;

  /** The cells along a first mesh. */
  private static final int SIDE = 320;

  /** By the first mesh's code: for each column, its cells row by row from the south-west. */
  private final Map<Integer, float[][]> blocks = new HashMap<>();

  private final List<String> columns;
  private final Envelope extent = new Envelope();

  /** Reads the named columns, where the first is above 0. Elsewhere all have no value. */
  MeshTable(List<Download.Member> files, List<String> columns) {
    this.columns = columns;
    files.forEach(member -> read(new ParameterFile(member)));
  }

  private void read(ParameterFile file) {
    if (!file.hasNext()) {
      return;
    }
    List<String> header =
        file.comments().isEmpty()
            ? List.of()
            : Stream.of(file.comments().get(file.comments().size() - 1).split(","))
                .map(String::strip)
                .toList();
    if (!header.containsAll(columns)) {
      throw new InputException(file.where(), ConvertMessage.JSHIS_COLUMNS_MISSING.of(columns));
    }
    int[] fields = columns.stream().mapToInt(header::indexOf).toArray();
    while (file.hasNext()) {
      ParameterFile.Line line = file.next();
      String code = line.text(0);
      if (code.length() != 10 || !JisMesh.isCode(code)) {
        throw line.error(ConvertMessage.JSHIS_MESH_CODE.of(Names.quoted(code)));
      }
      if (value(line, fields[0]) > 0) {
        put(JisMesh.cell(code), line, fields);
      }
    }
  }

  private static float value(ParameterFile.Line line, int field) {
    return line.text(field).equals("-") || line.number(field, 0, 1e6) == 0
        ? Float.NaN
        : (float) line.number(field);
  }

  private void put(Envelope cell, ParameterFile.Line line, int[] fields) {
    extent.expandToInclude(cell);
    int x = (int) (cell.centre().x / MESH.stepLonDeg());
    int y = (int) (cell.centre().y / MESH.stepLatDeg());
    float[][] block =
        blocks.computeIfAbsent(
            key(x, y),
            key -> {
              float[][] empty = new float[fields.length][SIDE * SIDE];
              Stream.of(empty).forEach(values -> Arrays.fill(values, Float.NaN));
              return empty;
            });
    int index = y % SIDE * SIDE + x % SIDE;
    if (block[0][index] > 0 && block[0][index] != value(line, fields[0])) {
      throw line.error(ConvertMessage.JSHIS_CELL_TWICE.of(line.text(0)));
    }
    for (int i = 0; i < fields.length; i++) {
      block[i][index] = value(line, fields[i]);
    }
  }

  private static int key(int x, int y) {
    return y / SIDE * 1000 + x / SIDE;
  }

  /** The outer edges of the cells that have a value. */
  Envelope extent() {
    return extent;
  }

  void write(String column, String unit, Path file) throws IOException {
    Grid grid = MESH.covering(extent);
    int west = (int) (grid.centre(0, 0).lon() / MESH.stepLonDeg());
    int north = (int) (grid.centre(0, 0).lat() / MESH.stepLatDeg());
    GeoTiffWriter.write(
        file,
        grid,
        column,
        unit,
        (row, values) -> {
          Arrays.fill(values, Float.NaN);
          for (int x = west; x < west + values.length; x += SIDE - x % SIDE) {
            float[][] block = blocks.get(key(x, north - row));
            if (block != null) {
              System.arraycopy(
                  block[columns.indexOf(column)],
                  (north - row) % SIDE * SIDE + x % SIDE,
                  values,
                  x - west,
                  Math.min(SIDE - x % SIDE, west + values.length - x));
            }
          }
        });
  }
}
