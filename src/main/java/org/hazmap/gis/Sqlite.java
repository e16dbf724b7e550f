package org.hazmap.gis;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** Opens the SQLite database behind a GeoPackage. */
final class Sqlite {
  private Sqlite() {}

  static Connection open(Path file, boolean readOnly) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(readOnly);
    // As a URI, so that a question mark in the name is not taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }
}
