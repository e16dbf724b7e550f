package org.hazmap.io;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Keeps the logs of GeoTools and what it bundles off the terminal; faults come as exceptions. */
public final class GeoToolsLog {
  // Held here because the log manager forgets the level of a logger that nobody refers to.
  private static final List<Logger> LOGGERS =
      Stream.of("org.geotools", "hsqldb", "it.geosolutions", "javax.media.jai", "java.util.prefs")
          .map(Logger::getLogger)
          .toList();

  private GeoToolsLog() {}

  public static void silence() {
    LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    System.setProperty("com.sun.media.jai.disableMediaLib", "true");
    System.setProperty("hsqldb.reconfig_logging", "false");
    org.geotools.util.logging.Logging.ALL.setLoggerFactory(
        org.geotools.util.logging.DefaultLoggerFactory.getInstance());
  }
}
