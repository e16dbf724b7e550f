package org.hazmap.io.vector;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.sqlite.SQLiteConfig;

/** Opens the SQLite database behind a GeoPackage. */
public final class Sqlite {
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

  public static Connection toWrite(Path file) throws SQLException {
    return open(file, new SQLiteConfig(), "");
  }

  /**
   * While a GIS has the file open, saved edits are in a write-ahead log beside it, which is then an
   * input too. With no log, SQLite is kept from leaving an empty one in the user's folder.
   */
  public static Connection toRead(Path file, Diagnostics diagnostics) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      Path target = Files.isSymbolicLink(file) ? file.toRealPath() : file;
      Path log = Path.of(target + "-wal");
      if (Files.exists(log) && Files.size(log) > 0) {
        if (!target.equals(file)) {
          throw new InputException(file.toString(), FileMessage.WAL_BEHIND_LINK.of(target));
        }
        InputFiles.admit(log, Limits.FILE_BYTES, diagnostics);
      }
      boolean idle = !Files.exists(log) && !Files.exists(Path.of(target + "-journal"));
      return open(file, config, idle ? "?immutable=1" : "");
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private static Connection open(Path file, SQLiteConfig config, String options)
      throws SQLException {
    // As a URI, so that a question mark in the name is not taken for an option.
    return config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri() + options);
  }

  public static String quoted(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }
}
