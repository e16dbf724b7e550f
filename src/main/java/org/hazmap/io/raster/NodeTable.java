package org.hazmap.io.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Limits;
import org.hazmap.io.Sidecars;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A table of values at places: {@code lon,lat,value}, headerless xyz, or by mesh code. */
public final class NodeTable {
  private static final String[] CODE_COLUMNS = {
    "code", "mesh", "meshcode", "mesh_code", "メッシュコード", "メッシュ"
  };
  private static final double NODATA = -9999;

  private final Path file;
  private final Table table;
  private double[] lons = new double[1024];
  private double[] lats = new double[1024];
  private float[] values = new float[1024];
  private int[] lines = new int[1024];
  private int count;

  /** The first cell of a table of mesh codes, whose size all must have. */
  private @Nullable Envelope meshCell;

  public NodeTable(TableFile source, List<String> valueNames, Diagnostics diagnostics) {
    file = source.path();
    table =
        Tables.forEachRow(source, diagnostics, columns -> reader(columns, valueNames, diagnostics));
    table.warnOfMentionedDatum();
    if (count == 0) {
      throw new InputException(file.toString(), FileMessage.GRID_EMPTY.of());
    }
  }

  private Consumer<Table.Row> reader(
      Table table, List<String> valueNames, Diagnostics diagnostics) {
    if (table.hasHeader()
        && table.column("lon", "x").isEmpty()
        && table.column(CODE_COLUMNS).isPresent()) {
      int code = table.require(CODE_COLUMNS);
      boolean jshis =
          table.headings().stream().anyMatch(heading -> heading.stem().matches("avs|arv"));
      if (valueNames.contains("arv")) {
        table.require(valueNames.toArray(String[]::new));
      }
      List<String> names = new ArrayList<>(valueNames);
      names.add("avs");
      int value = valueColumn(table, List.of(code), names, diagnostics);
      // J-SHIS writes 0 for no data.
      return row ->
          add(
              row,
              meshCentre(row, code),
              jshis && value(row, value) == 0 ? Double.NaN : value(row, value));
    }
    int lon = table.hasHeader() ? table.require("lon", "x") : 0;
    int lat = table.hasHeader() ? table.require("lat", "y") : 1;
    if (!table.hasHeader() && table.columns().size() > 1) {
      table.readAs(lon, "lon", ColumnNames.unit("lon").orElseThrow());
      table.readAs(lat, "lat", ColumnNames.unit("lat").orElseThrow());
    }
    int value = valueColumn(table, List.of(lon, lat), valueNames, diagnostics);
    Optional<String> crs = table.crs(lon, lat).or(() -> new Sidecars(file).prj(diagnostics));
    if (crs.flatMap(code -> ReferenceSystems.toLonLat(code, file.toString(), new Diagnostics()))
        .isPresent()) {
      throw new InputException(
          file.toString(), TableMessage.GRID_ON_OTHER_DATUM.of(Names.shortened(crs.orElseThrow())));
    }
    return row -> {
      LonLat place = new LonLat(row.degrees(lon), row.degrees(lat));
      add(
          row,
          Coordinates.isLonLat(place.lon(), place.lat())
              ? place
              : Coordinates.checked(place.lon(), place.lat(), row.where()),
          value(row, value));
    };
  }

  private int valueColumn(
      Table table, List<Integer> taken, List<String> names, Diagnostics diagnostics) {
    OptionalInt named =
        table.column(Stream.concat(names.stream(), Stream.of("value", "z")).toArray(String[]::new));
    int[] others =
        IntStream.range(0, table.columns().size())
            .filter(
                i ->
                    !taken.contains(i)
                        && !table.columns().get(i).isEmpty()
                        && !table.isPartOfAngle(i))
            .toArray();
    if (named.isPresent()) {
      return named.getAsInt();
    }
    if (others.length == 0) {
      throw new InputException(file.toString(), FileMessage.GRID_WITHOUT_VALUES.of());
    }
    int column =
        Arrays.stream(others).filter(i -> i > Collections.max(taken)).findFirst().orElse(others[0]);
    if (others.length > 1) {
      diagnostics.warn(
          FileMessage.VALUE_COLUMN_GUESSED.of(Names.quoted(table.columns().get(column))).at(file));
    }
    if (!names.isEmpty()) {
      table.readAs(column, names.get(0), ColumnNames.unit(names.get(0)).orElse(Unit.NONE));
    } else {
      table.readAs(
          column,
          "value",
          Objects.requireNonNullElse(table.headings().get(column).unit(), Unit.NONE));
    }
    return column;
  }

  private static double value(Table.Row row, int column) {
    String text = row.text(column);
    double value =
        text.equalsIgnoreCase("nan") || text.equals("NA")
            ? Double.NaN
            : row.optionalNumber(column).orElse(Double.NaN);
    if (Float.isInfinite((float) value)) {
      throw new InputException(row.where(), FileMessage.VALUE_TOO_LARGE.of(Names.quoted(text)));
    }
    return value == NODATA ? Double.NaN : value;
  }

  private LonLat meshCentre(Table.Row row, int column) {
    String code = Numbers.halfWidth(row.text(column)).replace("-", "");
    if (!JisMesh.isCode(code)) {
      throw new InputException(row.where(), FileMessage.BAD_MESH_CODE.of(Names.quoted(code)));
    }
    Envelope cell = JisMesh.cell(code);
    meshCell = meshCell == null ? cell : meshCell;
    if (Math.abs(cell.getWidth() - meshCell.getWidth()) > 1e-9) {
      throw new InputException(row.where(), FileMessage.MESH_SIZES_MIXED.of(code));
    }
    return new LonLat(cell.centre().x, cell.centre().y);
  }

  private void add(Table.Row row, LonLat place, double value) {
    if (count == lons.length) {
      lons = Arrays.copyOf(lons, count + count / 2);
      lats = Arrays.copyOf(lats, lons.length);
      values = Arrays.copyOf(values, lons.length);
      lines = Arrays.copyOf(lines, lons.length);
    }
    lons[count] = place.lon();
    lats[count] = place.lat();
    values[count] = (float) value;
    lines[count++] = row.line();
  }

  /** The table that was read, without its rows. */
  public Table table() {
    return table;
  }

  /** The box round the rows' places. */
  public Envelope box() {
    Envelope box = new Envelope();
    IntStream.range(0, count).forEach(i -> box.expandToInclude(lons[i], lats[i]));
    return box;
  }

  /** The values in the order of the rows. Changes to them are kept. */
  float[] values() {
    values = values.length == count ? values : Arrays.copyOf(values, count);
    return values;
  }

  /** The rows that have a value, with it as z. */
  List<Coordinate> points() {
    return IntStream.range(0, count)
        .filter(i -> !Float.isNaN(values[i]))
        .mapToObj(i -> new Coordinate(lons[i], lats[i], values[i]))
        .toList();
  }

  /** The grid whose cell centres the rows lie on, if there is one. */
  Optional<Grid> grid() {
    double[] x = Arrays.copyOf(lons, count);
    double[] y = Arrays.copyOf(lats, count);
    if (meshCell != null) {
      DoubleSummaryStatistics east = Arrays.stream(x).summaryStatistics();
      DoubleSummaryStatistics north = Arrays.stream(y).summaryStatistics();
      return Optional.of(
          grid(spanning(east, meshCell.getWidth()), spanning(north, meshCell.getHeight())));
    }
    return GridAxis.of(x)
        .flatMap(east -> GridAxis.of(y).map(north -> grid(east, north)))
        .filter(grid -> grid.cells() > 1);
  }

  private static GridAxis spanning(DoubleSummaryStatistics centres, double step) {
    return new GridAxis(
        centres.getMin(), step, (int) Math.round((centres.getMax() - centres.getMin()) / step) + 1);
  }

  private static Grid grid(GridAxis east, GridAxis north) {
    double stepLon = tidy(Double.isNaN(east.step()) ? north.step() : east.step());
    double stepLat = tidy(Double.isNaN(north.step()) ? east.step() : north.step());
    return new Grid(
        east.first() - stepLon / 2,
        north.first() + (north.count() - 0.5) * stepLat,
        stepLon,
        stepLat,
        east.count(),
        north.count());
  }

  /** A step without the noise of subtraction, if it is a whole fraction of a degree. */
  private static double tidy(double step) {
    return Math.abs(1 / step - Math.rint(1 / step)) < 1e-7 ? 1 / Math.rint(1 / step) : step;
  }

  /** Whether most rows have neighbours both ways on a grid, as merely rounded positions do not. */
  boolean fills(Grid grid) {
    if (meshCell != null || count == grid.cells()) {
      return true;
    }
    if (grid.cells() > Limits.RASTER_CELLS) {
      return false;
    }
    BitSet used = new BitSet();
    IntStream.range(0, count).forEach(i -> used.set(index(grid, i)));
    return 3 * used.stream().filter(i -> used.get(i + 1) && used.get(i + grid.columns())).count()
        >= used.cardinality();
  }

  Raster raster(Grid grid) {
    Limits.require(file, grid.cells(), Limits.RASTER_CELLS, FileMessage.TOO_MANY_NODES);
    float[] cells = new float[(int) grid.cells()];
    Arrays.fill(cells, Float.NaN);
    for (int i = 0; i < count; i++) {
      int index = index(grid, i);
      if (!Float.isNaN(cells[index]) && cells[index] != values[i]) {
        throw new InputException(
            file + ":" + lines[i],
            FileMessage.NODE_TWICE.of(Coordinates.text(new Coordinate(lons[i], lats[i]))));
      }
      cells[index] = values[i];
    }
    return new Raster(grid, cells);
  }

  private int index(Grid grid, int node) {
    return grid.row(lats[node]) * grid.columns() + grid.column(lons[node]);
  }
}
