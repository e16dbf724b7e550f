package org.hazmap.io.vector;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;

/** Opens the SQLite database behind a GeoPackage. */
final class Sqlite {
  static {
    // The driver logs through the SLF4J that GeoTools bundles, which announces on its first use
    // that it has nowhere to log to, and has no setting to keep quiet.
    PrintStream terminal = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      org.slf4j.LoggerFactory.getILoggerFactory();
    } finally {
      System.setErr(terminal);
    }
  }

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
