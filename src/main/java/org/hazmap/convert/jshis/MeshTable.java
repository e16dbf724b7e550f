package org.hazmap.convert.jshis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.RasterRows;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Columns of numbers by mesh code, from any number of J-SHIS's files. */
final class MeshTable {
  /** The cells along a block. Small blocks keep the sea out of memory. */
  private static final int SIDE = 20;

  private static final Map<Integer, JisMesh> MESH_BY_DIGITS =
      Map.of(6, JisMesh.KM_10, 8, JisMesh.KM_1, 9, JisMesh.M_500, 10, JisMesh.M_250);
  private static final int MOST_SAMPLED = 40_000;

  /** For each column, its cells row by row from the south-west; null until it has a value. */
  private final Map<Cell, float[][]> blocks = new HashMap<>();

  private final Map<Cell, Cell> shiftByBlock = new HashMap<>();
  private final List<String> columns;
  private final double least;
  private final Diagnostics diagnostics;
  private final Envelope extent = new Envelope();
  private JisMesh mesh = JisMesh.M_250;
  private String firstCode = "";
  private @Nullable Reprojection fromTokyo;

  /** A cell or block, counted from the equator and Greenwich; or a step from one to another. */
  private record Cell(int x, int y) {
    Cell block() {
      return new Cell(x / SIDE, y / SIDE);
    }

    int index() {
      return y % SIDE * SIDE + x % SIDE;
    }
  }

  /** Reads the named columns. A number below {@code least}, such as 0 or -9999, is no value. */
  MeshTable(
      List<Download.Member> files, List<String> columns, double least, Diagnostics diagnostics) {
    this.columns = columns;
    this.least = least;
    this.diagnostics = diagnostics;
    files.forEach(member -> ParameterFile.streamed(member, this::read));
  }

  private MeshTable read(ParameterFile file) {
    List<String> header = file.header();
    if (file.hasNext() && !header.containsAll(columns)) {
      throw new InputException(file.where(), ConvertMessage.JSHIS_COLUMNS_MISSING.of(columns));
    }
    int[] fields = columns.stream().mapToInt(header::indexOf).toArray();
    while (file.hasNext()) {
      ParameterFile.Line line = file.next();
      if (line.width() < header.size()) {
        throw line.error(ConvertMessage.JSHIS_ROW_CUT.of(line.width(), header.size()));
      }
      put(line, fields);
    }
    return this;
  }

  /** A code that ends in N is on the Tokyo datum. The first code sets the datum and the mesh. */
  private Envelope box(ParameterFile.Line line) {
    String code = line.text(0);
    boolean tokyo = code.endsWith("N");
    String digits = tokyo ? code.substring(0, code.length() - 1) : code;
    JisMesh own = MESH_BY_DIGITS.get(digits.length());
    if (own == null || !JisMesh.isCode(digits)) {
      throw line.error(ConvertMessage.JSHIS_MESH_CODE.of(Names.quoted(code)));
    }
    if (firstCode.isEmpty()) {
      firstCode = code;
      mesh = own;
      fromTokyo =
          tokyo
              ? ReferenceSystems.toLonLat("EPSG:4301", line.file(), diagnostics).orElseThrow()
              : null;
    } else if (own != mesh || tokyo != onTokyoDatum()) {
      throw line.error(ConvertMessage.JSHIS_MESHES_MIXED.of(code, firstCode));
    }
    return JisMesh.cell(digits);
  }

  private void put(ParameterFile.Line line, int[] fields) {
    Envelope box = box(line);
    Cell cell = cellAt(box.centre().x, box.centre().y);
    float[][] block = blocks.computeIfAbsent(cell.block(), key -> new float[fields.length][]);
    boolean any = false;
    for (int i = 0; i < fields.length; i++) {
      String text = fields[i] < line.fields().size() ? line.text(fields[i]) : "";
      float value =
          text.isEmpty() || text.equals("-")
              ? Float.NaN
              : (float) line.number(fields[i], -9999, 1e6);
      if (value >= least) {
        if (block[i] == null) {
          block[i] = new float[SIDE * SIDE];
          Arrays.fill(block[i], Float.NaN);
        }
        if (Math.abs(block[i][cell.index()] - value) > 0) {
          throw line.error(ConvertMessage.JSHIS_CELL_TWICE.of(line.text(0)));
        }
        block[i][cell.index()] = value;
        any = true;
      }
    }
    if (any) {
      Cell shift = shift(cell.block());
      box.translate(shift.x() * mesh.stepLonDeg(), shift.y() * mesh.stepLatDeg());
      extent.expandToInclude(box);
    }
  }

  private Cell cellAt(double lon, double lat) {
    return new Cell((int) (lon / mesh.stepLonDeg()), (int) (lat / mesh.stepLatDeg()));
  }

  /** By how many whole cells the files' datum moves a place in a block. */
  private Cell shift(Cell block) {
    Reprojection datum = fromTokyo;
    return datum == null
        ? new Cell(0, 0)
        : shiftByBlock.computeIfAbsent(
            block,
            key -> {
              Coordinate from =
                  new Coordinate(
                      (key.x() + 0.5) * SIDE * mesh.stepLonDeg(),
                      (key.y() + 0.5) * SIDE * mesh.stepLatDeg());
              Coordinate to = from.copy();
              datum.move(to, () -> firstCode);
              return new Cell(
                  (int) Math.round((to.x - from.x) / mesh.stepLonDeg()),
                  (int) Math.round((to.y - from.y) / mesh.stepLatDeg()));
            });
  }

  boolean onTokyoDatum() {
    return fromTokyo != null;
  }

  /** The outer edges of the cells that have a value, on the world datum. */
  Envelope extent() {
    return extent;
  }

  Grid grid() {
    return mesh.covering(extent);
  }

  boolean has(String column) {
    return blocksOf(column).findAny().isPresent();
  }

  /** Whether any cell that a box touches has a value. */
  boolean has(String column, Envelope box) {
    if (!box.intersects(extent)) {
      return false;
    }
    Grid grid = mesh.covering(box.intersection(extent));
    float[] values = new float[grid.columns()];
    for (int row = 0; row < grid.rows(); row++) {
      fill(column, grid, row, values);
      if (IntStream.range(0, values.length).anyMatch(i -> values[i] >= least)) {
        return true;
      }
    }
    return false;
  }

  private Stream<float[]> blocksOf(String column) {
    int index = columns.indexOf(column);
    return blocks.values().stream().map(block -> block[index]).filter(Objects::nonNull);
  }

  /** Some cells from every part of a column. */
  float[] sample(String column) {
    List<float[]> all = blocksOf(column).toList();
    int stride = all.size() * SIDE * SIDE / MOST_SAMPLED + 1;
    float[] some = new float[all.size() * SIDE * SIDE / stride];
    for (int i = 0; i < some.length; i++) {
      some[i] = all.get(i * stride / (SIDE * SIDE))[i * stride % (SIDE * SIDE)];
    }
    return some;
  }

  /** A column on the mesh of the world datum. A cell takes the value at its centre. */
  RasterRows rows(String column) {
    Grid grid = grid();
    return (row, values) -> fill(column, grid, row, values);
  }

  private void fill(String column, Grid grid, int row, float[] values) {
    int index = columns.indexOf(column);
    Cell first = cellAt(grid.centre(0, 0).lon(), grid.centre(0, 0).lat());
    Arrays.fill(values, Float.NaN);
    for (int at = 0; at < values.length; ) {
      Cell to = new Cell(first.x() + at, first.y() - row);
      Cell shift = shift(to.block());
      Cell from = new Cell(to.x() - shift.x(), to.y() - shift.y());
      int run = Math.min(SIDE - Math.max(to.x() % SIDE, from.x() % SIDE), values.length - at);
      float[][] block = blocks.get(from.block());
      if (block != null && block[index] != null) {
        System.arraycopy(block[index], from.index(), values, at, run);
      }
      at += run;
    }
  }

  void write(String column, String unit, Path file) throws IOException {
    GeoTiffWriter.write(file, grid(), column, unit, rows(column));
  }
}
