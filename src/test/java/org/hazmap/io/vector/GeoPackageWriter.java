package org.hazmap.io.vector;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;

/** Writes a GeoPackage that holds one layer in WGS 84. */
final class GeoPackageWriter {
  /** "GP", version 0, big-endian without an envelope, and the reference system 4326. */
  private static final byte[] BLOB_HEADER = {'G', 'P', 0, 0, 0, 0, 0x10, (byte) 0xe6};

  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id = 1196444487",
          "PRAGMA user_version = 10200",
          "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL"
              + " PRIMARY KEY, organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT"
              + " NULL, definition TEXT NOT NULL, description TEXT)",
          "INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1,"
              + " 'undefined', NULL), ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),"
              + " ('WGS 84', 4326, 'EPSG', 4326, '"
              + ShapefileWriter.WGS_84
              + "', NULL)",
          "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT"
              + " NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME"
              + " NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y"
              + " DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES"
              + " gpkg_spatial_ref_sys (srs_id))",
          "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES"
              + " gpkg_contents (table_name), column_name TEXT NOT NULL, geometry_type_name TEXT"
              + " NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z"
              + " TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))");

  private GeoPackageWriter() {}

  static void write(Layer layer, Path file, String table) throws IOException {
    Files.deleteIfExists(file);
    String geometry = unused("geom", layer);
    String literal = "'" + table.replace("'", "''") + "'";
    BitSet numeric = layer.numericFields();
    StringBuilder columns =
        new StringBuilder(
            unused("fid", layer) + " INTEGER PRIMARY KEY NOT NULL, " + geometry + " GEOMETRY");
    for (int i = 0; i < layer.fields().size(); i++) {
      int field = i;
      boolean whole =
          layer.features().stream()
              .allMatch(feature -> feature.text(field).orElse("").matches("-?\\d*"));
      columns
          .append(", ")
          .append(Sqlite.quoted(layer.fields().get(i)))
          .append(!numeric.get(i) ? " TEXT" : whole ? " INTEGER" : " REAL");
    }
    try (Connection database = Sqlite.toWrite(file);
        Statement statement = database.createStatement()) {
      database.setAutoCommit(false);
      for (String sql : SCHEMA) {
        statement.execute(sql);
      }
      statement.execute(
          "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ("
              + literal
              + ", 'features', 4326)");
      statement.execute(
          "INSERT INTO gpkg_geometry_columns VALUES ("
              + literal
              + ", '"
              + geometry
              + "', 'GEOMETRY', 4326, 0, 0)");
      statement.execute("CREATE TABLE " + Sqlite.quoted(table) + " (" + columns + ")");
      insert(database, layer, table);
      database.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static String unused(String name, Layer layer) {
    return layer.fields().stream().noneMatch(name::equalsIgnoreCase)
        ? name
        : unused(name + "_", layer);
  }

  /** Values go in as text, which SQLite converts to each column's type. */
  private static void insert(Connection database, Layer layer, String table) throws SQLException {
    try (PreparedStatement row =
        database.prepareStatement(
            "INSERT INTO "
                + Sqlite.quoted(table)
                + " VALUES (NULL, ?"
                + ", ?".repeat(layer.fields().size())
                + ")")) {
      for (Feature feature : layer.features()) {
        Geometry shape = feature.geometry();
        row.setBytes(1, shape == null ? null : blob(new WKBWriter().write(shape)));
        for (int i = 0; i < layer.fields().size(); i++) {
          row.setString(i + 2, feature.text(i).orElse(null));
        }
        row.executeUpdate();
      }
    }
  }

  private static byte[] blob(byte[] wkb) {
    return ByteBuffer.allocate(BLOB_HEADER.length + wkb.length).put(BLOB_HEADER).put(wkb).array();
  }
}
