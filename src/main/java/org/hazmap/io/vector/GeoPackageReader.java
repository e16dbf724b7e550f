package org.hazmap.io.vector;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** Reads one table of a GeoPackage (OGC 12-128). Views are left out: a view is a program. */
final class GeoPackageReader {
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private GeoPackageReader() {}

  static void read(LayerBuilder layer) {
    try (Connection database = Sqlite.toRead(layer.file, layer.diagnostics);
        Statement statement = database.createStatement()) {
      String table =
          LayerChoice.pick(
              layer.file, tables(statement, layer.options.layer() != null), layer.options.layer());
      layer.member(table);
      String geometryColumn = describe(database, table, layer);
      try (ResultSet rows =
          statement.executeQuery("SELECT * FROM " + Sqlite.quoted(table) + " NOT INDEXED")) {
        copy(rows, geometryColumn, layer);
      }
    } catch (SQLException e) {
      throw new InputException(layer.file.toString(), FileMessage.GEOPACKAGE_DAMAGED.of());
    }
  }

  private static List<String> tables(Statement statement, boolean alsoWithoutGeometry)
      throws SQLException {
    try (ResultSet views =
        statement.executeQuery(
            "SELECT 1 FROM sqlite_master WHERE type = 'view' AND lower(name) IN ('gpkg_contents',"
                + " 'gpkg_geometry_columns', 'gpkg_spatial_ref_sys')")) {
      if (views.next()) {
        throw new SQLException("a view in place of a table");
      }
    }
    List<String> tables = new ArrayList<>();
    try (ResultSet rows =
        statement.executeQuery(
            "SELECT table_name, data_type FROM gpkg_contents JOIN sqlite_master ON name ="
                + " table_name WHERE type = 'table' AND data_type IN ('features', 'attributes')"
                + " ORDER BY 1")) {
      while (rows.next()) {
        if (alsoWithoutGeometry || rows.getString(2).equals("features")) {
          tables.add(rows.getString(1));
        }
      }
    }
    return tables;
  }

  /** Notes the table's reference system, and returns its geometry column or "". */
  private static String describe(Connection database, String table, LayerBuilder layer)
      throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT column_name, organization, organization_coordsys_id, definition, * FROM"
                + " gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE"
                + " table_name = ?")) {
      query.setString(1, table);
      try (ResultSet row = query.executeQuery()) {
        if (!row.next()) {
          return "";
        }
        String definition = row.getString(4);
        // What the older WKT cannot express is in a column of an extension.
        for (int i = 5; i <= row.getMetaData().getColumnCount(); i++) {
          if (row.getMetaData().getColumnName(i).equals("definition_12_063")
              && !String.valueOf(definition).contains("[")) {
            definition = row.getString(i);
          }
        }
        if ("EPSG".equalsIgnoreCase(row.getString(2))) {
          layer.crs("EPSG:" + row.getInt(3));
        } else if (definition != null
            && definition.contains("[")
            && !definition.contains("Undefined")) {
          layer.crs(definition);
        } else if (layer.options.crs() == null) {
          layer.diagnostics.warn(FileMessage.GEOPACKAGE_WITHOUT_CRS.of().at(layer.file));
        }
        return String.valueOf(row.getString(1));
      }
    }
  }

  private static void copy(ResultSet rows, String geometryColumn, LayerBuilder layer)
      throws SQLException {
    ResultSetMetaData columns = rows.getMetaData();
    List<Integer> attributes = new ArrayList<>();
    int shapes = 0;
    for (int column = 1; column <= columns.getColumnCount(); column++) {
      if (columns.getColumnName(column).equalsIgnoreCase(geometryColumn)) {
        shapes = column;
      } else {
        layer.field(columns.getColumnName(column));
        attributes.add(column);
      }
    }
    for (int number = 1; rows.next(); number++) {
      String[] values = new String[attributes.size()];
      for (int i = 0; i < values.length; i++) {
        Object value = rows.getObject(attributes.get(i));
        if (value instanceof String text) {
          layer.declareText(i);
          values[i] = Names.trimmed(text);
        } else {
          values[i] =
              value instanceof Double real
                  ? Numbers.exact(real)
                  : value instanceof Number ? value.toString() : "";
        }
      }
      byte[] blob = shapes == 0 ? null : rows.getBytes(shapes);
      layer.add(
          number,
          0,
          values,
          blob == null ? null : geometry(blob, layer.file + ", feature " + number));
    }
  }

  private static Geometry geometry(byte[] blob, String where) {
    try {
      byte[] wkb = Arrays.copyOfRange(blob, 8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7], blob.length);
      return new WKBReader(Shapes.FACTORY).read(wkb);
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      throw new InputException(where, FileMessage.GEOPACKAGE_GEOMETRY.of());
    }
  }
}
