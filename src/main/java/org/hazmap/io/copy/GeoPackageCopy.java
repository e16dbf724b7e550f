package org.hazmap.io.copy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.vector.Sqlite;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;

/**
 * Copies a whole GeoPackage, and changes rows of one table. The file's triggers are programs, so
 * they are not run: the spatial index and GDAL's count of features are kept up here.
 */
final class GeoPackageCopy {
  private final Connection database;
  private final String table;

  private GeoPackageCopy(Connection database, String table) {
    this.database = database;
    this.table = table;
  }

  /** {@code copy} must not exist. */
  static void write(ShapeEdits edits, Path copy) throws IOException {
    String table = edits.original().origin().members().get(0);
    try (Connection original = Sqlite.toRead(edits.original().file(), new Diagnostics())) {
      new GeoPackageCopy(original, table)
          .run("VACUUM INTO ?", copy.toAbsolutePath().toUri().toString());
      try (Connection database = Sqlite.toWrite(copy)) {
        database.setAutoCommit(false);
        if (!edits.changed().isEmpty() || !edits.removed().isEmpty()) {
          new GeoPackageCopy(database, table).edit(edits);
        }
        database.commit();
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void edit(ShapeEdits edits) throws SQLException {
    List<String> triggers = run("SELECT sql FROM sqlite_master WHERE type = 'trigger'");
    for (String name : run("SELECT name FROM sqlite_master WHERE type = 'trigger'")) {
      run("DROP TRIGGER " + Sqlite.quoted(name));
    }
    String column =
        run("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", table).get(0);
    int system =
        Integer.parseInt(
            run(
                    "SELECT CAST(ifnull(srs_id, 0) AS INTEGER) FROM gpkg_geometry_columns WHERE"
                        + " table_name = ?",
                    table)
                .get(0));
    String features = Sqlite.quoted(table);
    Optional<String> index = existing("rtree_" + table + "_" + column);
    List<String> ids = run("SELECT _rowid_ FROM " + features + " ORDER BY 1");
    for (int number : edits.removed()) {
      for (String holder : Stream.concat(Stream.of(features), index.stream()).toList()) {
        run("DELETE FROM " + holder + " WHERE _rowid_ = ?", Long.valueOf(ids.get(number - 1)));
      }
    }
    for (Map.Entry<Integer, Geometry> change : edits.changed().entrySet()) {
      long id = Long.parseLong(ids.get(change.getKey() - 1));
      Envelope box = change.getValue().getEnvelopeInternal();
      run(
          "UPDATE " + features + " SET " + Sqlite.quoted(column) + " = ? WHERE _rowid_ = ?",
          blob(change.getValue(), system),
          id);
      if (index.isPresent()) {
        run(
            "INSERT OR REPLACE INTO " + index.get() + " VALUES (?, ?, ?, ?, ?)",
            id,
            box.getMinX(),
            box.getMaxX(),
            box.getMinY(),
            box.getMaxY());
      }
    }
    if (existing("gpkg_ogr_contents").isPresent()) {
      run(
          "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE lower(table_name) = lower(?)",
          ids.size() - edits.removed().size(),
          table);
    }
    for (String trigger : triggers) {
      run(trigger);
    }
  }

  private Optional<String> existing(String name) throws SQLException {
    return run(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND lower(name) = lower(?)", name)
        .stream()
        .findFirst()
        .map(Sqlite::quoted);
  }

  /** Runs one statement, and returns its first column. */
  private List<String> run(String sql, Object... values) throws SQLException {
    List<String> column = new ArrayList<>();
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < values.length; i++) {
        statement.setObject(i + 1, values[i]);
      }
      if (statement.execute()) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            column.add(rows.getString(1));
          }
        }
      }
    }
    return column;
  }

  /** OGC 12-128, 2.1.3: a header with a box, then ISO's WKB, which JTS does not write. */
  private static byte[] blob(Geometry shape, int system) {
    boolean z = ShapeEdits.hasZ(shape);
    boolean m = ShapeEdits.hasM(shape);
    int type = (z ? 1000 : 0) + (m ? 2000 : 0) + shape.getDimension() + 1;
    List<List<LineString>> parts = ShapeEdits.parts(shape, false);
    Envelope box = shape.getEnvelopeInternal();
    ByteBuffer out =
        ByteBuffer.allocate(64 + 48 * shape.getNumPoints()).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {'G', 'P', 0, 3}).putInt(system);
    out.putDouble(box.getMinX())
        .putDouble(box.getMaxX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxY());
    if (shape instanceof GeometryCollection) {
      out.put((byte) 1).putInt(type + 3).putInt(parts.size());
    }
    for (List<LineString> part : parts) {
      out.put((byte) 1).putInt(type);
      if (shape.getDimension() == 2) {
        out.putInt(part.size());
      }
      for (LineString line : part) {
        out.putInt(line.getNumPoints());
        Arrays.stream(line.getCoordinates())
            .flatMapToDouble(vertex -> Arrays.stream(ShapeEdits.ordinates(vertex, z, m)))
            .forEach(out::putDouble);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
