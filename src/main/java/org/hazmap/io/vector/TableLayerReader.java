package org.hazmap.io.vector;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.io.Limits;
import org.hazmap.io.Nesting;
import org.hazmap.io.Sidecars;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Heading;
import org.hazmap.text.Names;
import org.hazmap.text.Unit;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A table as a layer: shapes from a WKT column, points from lon and lat, or no geometry. */
public final class TableLayerReader implements Consumer<Table.Row> {
  static final String[] WKT_COLUMNS = {"wkt", "wkt_geom", "geometry", "geom", "the_geom"};

  private final LayerBuilder layer;
  private final Diagnostics faults;
  private final int width;
  private final OptionalInt wkt;
  private final OptionalInt east;
  private final OptionalInt north;
  private final OptionalInt datum;
  private int count;

  private TableLayerReader(Table table, LayerBuilder layer, Diagnostics faults) {
    this.layer = layer;
    this.faults = faults;
    if (!table.hasHeader()) {
      throw new InputException(layer.file.toString(), FileMessage.NO_HEADER.of());
    }
    table.columns().forEach(layer::field);
    width = table.columns().size();
    wkt = table.column(WKT_COLUMNS);
    boolean hasCrs = layer.options.crs() != null;
    Optional<String> prj = new Sidecars(layer.file).prj(layer.diagnostics);
    if ((hasCrs || prj.isPresent()) && table.column("easting").isPresent()) {
      east = table.column("easting");
      north = OptionalInt.of(table.require("northing"));
    } else if (table.column("lon").isPresent() || table.column("lat").isPresent()) {
      east = OptionalInt.of(table.require("lon"));
      north = OptionalInt.of(table.require("lat"));
    } else {
      boolean inMetres =
          prj.isPresent()
              && table.headings().stream()
                  .anyMatch(
                      column ->
                          column.stem().equals("x")
                              && column.unit() != null
                              && column.unit().kind() == Unit.Kind.LENGTH);
      Unit unit = ColumnNames.unit(inMetres ? "easting" : "lon").orElseThrow();
      east = table.column(unit, "x");
      north = table.column(unit, "y");
      if (hasCrs && wkt.isEmpty() && east.isPresent()) {
        throw new InputException(layer.file.toString(), FileMessage.X_Y_AMBIGUOUS.of());
      }
    }
    Optional<String> noted =
        wkt.isPresent() ? table.crs(wkt.getAsInt(), wkt.getAsInt()) : Optional.empty();
    if (noted.isEmpty() && east.isPresent() && north.isPresent()) {
      noted = table.crs(east.getAsInt(), north.getAsInt());
    }
    if (noted.isEmpty() && (wkt.isPresent() || east.isPresent())) {
      noted = prj;
    }
    noted.ifPresent(layer::crs);
    datum = hasCrs || noted.isPresent() ? OptionalInt.empty() : table.column("datum", "測地系");
  }

  /** Has a table take its columns of positions, as it does when it is read as a layer. */
  public static void takePlaces(Table table, LayerOptions options) {
    new TableLayerReader(
        table, new LayerBuilder(table.file(), options, new Diagnostics()), new Diagnostics());
  }

  static void read(LayerBuilder layer) {
    Diagnostics faults = new Diagnostics();
    Table read =
        Tables.forEachRow(
            new TableFile(layer.file, layer.options.layer(), layer.options.encoding()),
            layer.diagnostics,
            table -> new TableLayerReader(table, layer, faults));
    faults.failOnErrors();
    if (layer.options.crs() == null) {
      read.warnOfMentionedDatum();
    }
  }

  @Override
  public void accept(Table.Row row) {
    count++;
    String[] values = new String[width];
    Optional<Geometry> geometry =
        faults.attempt(
            () -> {
              Arrays.setAll(values, row::respelt);
              return geometry(row);
            });
    geometry.ifPresent(shape -> layer.add(count, row.line(), values, shape));
  }

  private Geometry geometry(Table.Row row) {
    if (datum.isPresent()
        && Heading.of(row.text(datum.getAsInt())).crs().equals(Heading.TOKYO_DATUM)) {
      throw new InputException(
          row.where(),
          TableMessage.DATUM_BY_ROW.of(Names.quoted(row.table().columns().get(datum.getAsInt()))));
    }
    if (wkt.isPresent() && !row.text(wkt.getAsInt()).isEmpty()) {
      return parsed(row.text(wkt.getAsInt()), row.where());
    }
    if (east.isEmpty()
        || north.isEmpty()
        || (row.text(east.getAsInt()).isEmpty() && row.text(north.getAsInt()).isEmpty())) {
      return Shapes.FACTORY.createPoint();
    }
    return Shapes.point(new LonLat(row.degrees(east.getAsInt()), row.degrees(north.getAsInt())));
  }

  private static Geometry parsed(String text, String where) {
    Limits.require(
        where, Nesting.depth(text, '(', ')'), Limits.NESTING, FileMessage.TOO_MANY_BRACKETS);
    WKTReader reader = new WKTReader(Shapes.FACTORY);
    reader.setFixStructure(true);
    try {
      return reader.read(text);
    } catch (ParseException | RuntimeException e) {
      throw new InputException(where, FileMessage.NOT_WKT.of(Names.quoted(text)));
    }
  }
}
